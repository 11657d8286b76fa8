package org.tortrix.studies.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The outbreaks of one series, in order. */
public record Outbreaks(List<Outbreak> list) {
    public Outbreaks {
        list = List.copyOf(list);
    }

    /** The lengths of those that were seen from start to end. */
    public int[] durationsYears() {
        return list.stream()
                .filter(Outbreak::isComplete)
                .mapToInt(Outbreak::durationYears)
                .toArray();
    }

    /** The years from each start to the next, where both were seen. */
    public int[] intervalsYears() {
        return IntStream.range(1, list.size())
                .filter(i -> !list.get(i - 1).startUnseen() && !list.get(i).startUnseen())
                .map(i -> list.get(i).start() - list.get(i - 1).start())
                .toArray();
    }

    /** NaN without a complete outbreak. */
    public double meanDurationYears() {
        return Arrays.stream(durationsYears()).average().orElse(Double.NaN);
    }

    /** NaN without two starts. */
    public double meanIntervalYears() {
        return Arrays.stream(intervalsYears()).average().orElse(Double.NaN);
    }
}
