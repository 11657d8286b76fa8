package org.tortrix.core.parameter;

import java.util.List;
import java.util.stream.IntStream;

/** One direction of a table of constants, such as the hosts. Labels hold no dots, and differ between a table's dimensions. */
public record Dimension(String name, List<String> labels) {
    public Dimension {
        labels = List.copyOf(labels);
    }

    public static Dimension of(String name, String... labels) {
        return new Dimension(name, List.of(labels));
    }

    /** Labels that are the numbers from {@code first} to {@code last}. */
    public static Dimension numbered(String name, int first, int last) {
        return new Dimension(
                name,
                IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList());
    }

    public int size() {
        return labels.size();
    }
}
