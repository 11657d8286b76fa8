package org.tortrix.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real Spark master and its workers, each a process of its own on the loopback address. */
final class StandaloneCluster implements AutoCloseable {
    private static final Path SPARK_HOME = Path.of("spark/target/spark").toAbsolutePath();
    static final Path JAR = Path.of("spark/target/tortrix-spark.jar").toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private final String url;

    StandaloneCluster(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        int port = freePort();
        this.url = "spark://127.0.0.1:" + port;
        spark(
                "master",
                folder,
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                port,
                "--webui-port",
                0);
        await("master", "elected leader");
    }

    String url() {
        return url;
    }

    /** Starts a worker in a folder of its own, from which no scenario's files can be found by their names. */
    Process worker(String name) throws IOException, InterruptedException {
        Path own = Files.createDirectory(folder.resolve(name));
        Process worker = spark(
                name,
                own,
                "org.apache.spark.deploy.worker.Worker",
                "--host",
                "127.0.0.1",
                "--webui-port",
                0,
                "--cores",
                1,
                "--memory",
                "1g",
                "--work-dir",
                own,
                url);
        await(name, "Successfully registered");
        return worker;
    }

    /** Whether the worker's latest executor has finished a task. */
    boolean isWorking(String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(name), 3)) {
            Optional<Path> latest =
                    files.filter(file -> file.endsWith("stderr")).max(Comparator.naturalOrder());
            return latest.isPresent()
                    && Files.readString(latest.get(), StandardCharsets.ISO_8859_1)
                            .contains("Finished task");
        }
    }

    /** Starts one of Spark's own programs. */
    Process spark(String name, Path directory, Object... mainAndArguments) throws IOException {
        return java(name, directory, SPARK_HOME.resolve("jars") + "/*", mainAndArguments);
    }

    /** Starts the command line with the class path that the launcher gives it for {@code --master}. */
    Process tortrix(String name, Path directory, Object... arguments) throws IOException {
        return java(
                name,
                directory,
                SPARK_HOME.resolve("jars") + "/*" + File.pathSeparator + JAR,
                Stream.concat(Stream.of("org.tortrix.app.cli.Main"), Stream.of(arguments))
                        .toArray());
    }

    private Process java(String name, Path directory, String classPath, Object... mainAndArguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx768m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dspark.master.rest.enabled=false",
                "@" + Path.of("config/spark.options").toAbsolutePath(),
                "-cp",
                classPath));
        Stream.of(mainAndArguments).map(Object::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1",
                        "SPARK_LOCAL_DIRS",
                        folder.toString()));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    /** Waits for a process to end with this status, and returns what it printed. */
    String finish(String name, Process process, int status) throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(log(name))
                .isTrue();
        assertThat(process.exitValue()).as(log(name)).isEqualTo(status);
        return log(name);
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
    }

    private void await(String name, String text) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!log(name).contains(text)
                && Instant.now().isBefore(deadline)
                && started.get(started.size() - 1).isAlive()) {
            Thread.sleep(100);
        }
        assertThat(log(name)).contains(text);
    }

    /** Kills a process and the executors that it started, as a crash of its machine would. */
    static void kill(Process process) {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        started.forEach(StandaloneCluster::kill);
    }
}
