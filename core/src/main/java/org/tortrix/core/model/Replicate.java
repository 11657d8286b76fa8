package org.tortrix.core.model;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.TableSpec;

/**
 * What is asked of one run.
 *
 * @param tables the names of the tables that someone will read. A model may leave out all others.
 * @param isShowcase whether this run supplies the attachments, and the detail that only the report needs. It is true
 *     for the first replicate of a plain run.
 * @param threads how many threads this run may use itself; more than 1 only where there are too few runs to go round
 */
public record Replicate(RandomStreams random, Set<String> tables, boolean isShowcase, int threads) {
    public Replicate {
        tables = Set.copyOf(tables);
    }

    /** The replicate's number, from 1. */
    public int number() {
        return random.replicate();
    }

    public boolean wants(TableSpec table) {
        return tables.contains(table.name());
    }

    /** Ends the run if it was cancelled. A long simulation calls this once a year. */
    public void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was cancelled");
        }
    }

    /**
     * Does independent work, such as one season of many stands, on this run's threads. The pieces must write to separate
     * places, and the result must not depend on how the work is cut.
     */
    public void inParallel(int count, Piece piece) {
        int workers = Math.min(threads, count);
        if (workers <= 1) {
            piece.run(0, 0, count);
            return;
        }
        int size = Math.max(1, count / (16 * workers));
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            for (int from = next.getAndAdd(size); from < count; from = next.getAndAdd(size)) {
                piece.run(worker, from, Math.min(count, from + size));
            }
        });
    }

    /** Work on the items from {@code from} up to, but not including, {@code to}. */
    @FunctionalInterface
    public interface Piece {
        /** {@code worker} is below {@link #threads}, and picks scratch space that no other thread is using. */
        void run(int worker, int from, int to);
    }
}
