package org.tortrix.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.model.Models;
import org.tortrix.core.result.RunFailure;
import org.tortrix.studies.ensemble.Cluster;
import org.tortrix.studies.ensemble.Runner;

/** Connects to Spark, and fails with a plain message where Spark itself would wait or print a stack trace. */
public final class SparkCluster implements Cluster {
    private static final String STANDALONE = "spark://";
    private static final int KNOCK_MILLIS = 5_000;
    private static final Place OPTION = Place.of("--master");

    @Override
    public Runner connect(String masterUrl, Duration patience, int localThreads) {
        boolean submitted = System.getProperty("spark.submit.deployMode") != null;
        if (!submitted && System.getProperty("log4j2.configurationFile") == null) {
            System.setProperty("log4j2.configurationFile", "classpath:org/tortrix/spark/quiet.properties");
        }
        boolean isOnThisMachine = masterUrl.startsWith(STANDALONE)
                ? knock(masterUrl).getAddress().isLoopbackAddress()
                : masterUrl.startsWith("local");
        SparkConf conf = new SparkConf()
                .setMaster(masterUrl)
                .setIfMissing("spark.app.name", "Tortrix")
                // As in config/java.options: without them, the stand model's larger loops are not vectorized.
                .setIfMissing("spark.executor.defaultJavaOptions", "-XX:LoopUnrollLimit=100 -XX:LoopUnrollMin=8")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (isOnThisMachine) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        if (!submitted) {
            conf.setJars(jars());
        }
        return new SparkRunner(start(conf, masterUrl, patience), patience, localThreads);
    }

    /** The first of a standalone cluster's masters that accepts a connection. */
    private static InetSocketAddress knock(String masterUrl) {
        String reason = "";
        for (String master : masterUrl.substring(STANDALONE.length()).split(",")) {
            InetSocketAddress address = address(master, masterUrl);
            try (Socket socket = new Socket()) {
                socket.connect(address, KNOCK_MILLIS);
                return address;
            } catch (IOException e) {
                reason = address.isUnresolved() ? "its host is unknown" : String.valueOf(e.getMessage());
            }
        }
        throw new RunFailure("cannot reach the Spark master at " + masterUrl + ": " + reason);
    }

    private static InetSocketAddress address(String hostAndPort, String masterUrl) {
        try {
            URI uri = new URI(STANDALONE + hostAndPort);
            return new InetSocketAddress(uri.getHost(), uri.getPort());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new InputException(OPTION, "found " + Spelling.quote(masterUrl) + "; expected spark://HOST:PORT");
        }
    }

    private static JavaSparkContext start(SparkConf conf, String masterUrl, Duration patience) {
        FutureTask<JavaSparkContext> starting = new FutureTask<>(() -> new JavaSparkContext(conf));
        Thread thread = new Thread(starting, "tortrix-spark-start");
        thread.setDaemon(true);
        thread.start();
        try {
            return starting.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new RunFailure(
                    "the Spark master at " + masterUrl + " did not answer within " + patience.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was cancelled");
        } catch (ExecutionException e) {
            String reason = SparkRunner.firstLine(e);
            if (reason.startsWith("Could not parse Master URL")) {
                throw new InputException(
                        OPTION, "found " + Spelling.quote(masterUrl) + "; expected spark://HOST:PORT, or local[N]");
            }
            throw new RunFailure("cannot start Spark at " + masterUrl + ": " + reason, e);
        }
    }

    /** The jars that the workers need: this one, and those of models from elsewhere. */
    private static String[] jars() {
        return Stream.concat(
                        Stream.of(SparkCluster.class), Models.all().stream().map(Object::getClass))
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().toString())
                .filter(location -> location.endsWith(".jar"))
                .distinct()
                .toArray(String[]::new);
    }
}
