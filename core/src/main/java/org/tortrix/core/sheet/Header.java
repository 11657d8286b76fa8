package org.tortrix.core.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A row that names the columns, or that might. */
public final class Header {
    private final List<String> names;
    private final List<String> keys = new ArrayList<>();
    private final List<String> keysWithoutUnit = new ArrayList<>();

    Header(List<String> names) {
        this.names = List.copyOf(names);
        for (String name : names) {
            String key = Heading.key(name);
            String withoutUnit = Heading.withoutUnit(name);
            keys.add(key);
            keysWithoutUnit.add(withoutUnit.length() == name.length() ? key : Heading.key(withoutUnit));
        }
    }

    /** The cells as they were written. */
    public List<String> names() {
        return names;
    }

    public boolean has(Heading heading) {
        return !matches(heading).isEmpty();
    }

    public boolean hasAll(Heading... headings) {
        for (Heading heading : headings) {
            if (!has(heading)) {
                return false;
            }
        }
        return true;
    }

    /** The positions of the columns that bear the best of the heading's names. */
    List<Integer> matches(Heading heading) {
        for (String key : heading.keys()) {
            List<String> among = keys.contains(key) ? keys : keysWithoutUnit;
            if (!key.isEmpty() && among.contains(key)) {
                return IntStream.range(0, among.size())
                        .filter(i -> among.get(i).equals(key))
                        .boxed()
                        .toList();
            }
        }
        return List.of();
    }
}
