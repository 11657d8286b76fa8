package org.tortrix.core.sheet;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row that names the columns, or that might. */
public final class Header {
    private final List<String> names;
    private final List<String> keys;
    private final List<String> keysWithoutUnit;

    Header(List<String> names) {
        this.names = List.copyOf(names);
        this.keys = names.stream().map(Heading::key).toList();
        this.keysWithoutUnit = names.stream().map(Heading::keyWithoutUnit).toList();
    }

    /** The cells as they were written. */
    public List<String> names() {
        return names;
    }

    public boolean has(Heading heading) {
        return !matches(heading).isEmpty();
    }

    public boolean hasAll(Heading... headings) {
        return Stream.of(headings).allMatch(this::has);
    }

    /** The positions of the columns that bear the best of the heading's names. */
    List<Integer> matches(Heading heading) {
        for (String key : heading.keys()) {
            for (List<String> among : List.of(keys, keysWithoutUnit)) {
                if (!key.isEmpty() && among.contains(key)) {
                    return IntStream.range(0, among.size())
                            .filter(i -> among.get(i).equals(key))
                            .boxed()
                            .toList();
                }
            }
        }
        return List.of();
    }
}
