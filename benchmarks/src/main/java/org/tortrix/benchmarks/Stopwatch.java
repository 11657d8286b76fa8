package org.tortrix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Times whole processes by the clock on the wall. It owns a scratch folder, which it removes at the end. */
final class Stopwatch implements AutoCloseable {
    static final Path SCRATCH = Path.of("benchmarks", "target", "scratch");
    private static final Path PRINTED = SCRATCH.resolve("printed.txt");
    private static final Path PEAK = SCRATCH.resolve("peak.txt");
    private static final List<String> GNU_TIME = List.of("/usr/bin/time", "-f", "%M", "-o", PEAK.toString());

    private final int rounds;
    private final List<String> pinning;
    private final boolean seesMemory;

    Stopwatch(int rounds) throws IOException, InterruptedException {
        this.rounds = rounds;
        Files.createDirectories(SCRATCH);
        List<String> taskset = List.of("taskset", "-c", firstCore());
        pinning = works(taskset, "true") ? taskset : List.of();
        seesMemory = works(GNU_TIME, "true");
    }

    int rounds() {
        return rounds;
    }

    boolean canPin() {
        return !pinning.isEmpty();
    }

    /** The median of the rounds. */
    Timing median(Invocation invocation) throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            timings.add(once(invocation));
        }
        return Timing.median(timings);
    }

    /** Runs it once. If it fails, so does the benchmark. */
    Timing once(Invocation invocation) throws IOException, InterruptedException {
        remove(Invocation.RESULTS);
        List<String> words = new ArrayList<>(seesMemory ? GNU_TIME : List.of());
        words.addAll(invocation.isOnOneCore() ? pinning : List.of());
        words.addAll(invocation.words());
        ProcessBuilder builder =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(PRINTED.toFile());
        builder.environment().merge("JAVA_OPTS", invocation.javaOptions(), (users, own) -> users + " " + own);
        long startNanos = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        if (status != 0) {
            throw new IOException(
                    String.join(" ", invocation.words()) + " ended with status " + status + ":\n" + printed());
        }
        return new Timing(
                seconds, seesMemory ? Double.parseDouble(Files.readString(PEAK).strip()) / 1024 : Double.NaN);
    }

    /** What the last process printed, on both streams. */
    String printed() throws IOException {
        return Files.readString(PRINTED);
    }

    /** Whether a program is there, and ends well. */
    static boolean works(List<String> program, String argument) throws InterruptedException {
        try {
            return new ProcessBuilder(Stream.concat(program.stream(), Stream.of(argument))
                                    .toList())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    /** A container may be kept off core 0. */
    private static String firstCore() throws IOException {
        Path status = Path.of("/proc/self/status");
        Matcher allowed = Pattern.compile("Cpus_allowed_list:\\s*(\\d+)")
                .matcher(Files.isReadable(status) ? Files.readString(status) : "");
        return allowed.find() ? allowed.group(1) : "0";
    }

    private static void remove(Path folder) throws IOException {
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Override
    public void close() throws IOException {
        remove(SCRATCH);
    }
}
