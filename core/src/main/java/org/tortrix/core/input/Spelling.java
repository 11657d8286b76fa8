package org.tortrix.core.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a name that is not among the valid ones. */
public final class Spelling {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** For example {@code unknown key "yeras"; did you mean "years"?}, or a list of the valid names if none is near. */
    public static String unknown(String kind, String found, Collection<String> valid) {
        String start = "unknown " + kind + " " + quote(found);
        Optional<String> near = nearest(found, valid);
        if (near.isPresent()) {
            return start + "; did you mean " + quote(near.get()) + "?";
        }
        if (valid.isEmpty()) {
            return start + "; there are none";
        }
        String listed = valid.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return start + "; expected one of: " + listed + (valid.size() > MOST_LISTED ? ", ..." : "");
    }

    /** The valid name that a misspelt or shortened one most likely stands for. */
    public static Optional<String> nearest(String found, Collection<String> valid) {
        String typed = found.toLowerCase(Locale.ROOT);
        LevenshteinDistance edits = new LevenshteinDistance(Math.min(6, Math.max(2, typed.length() / 3)));
        ToIntFunction<String> distance = name -> edits.apply(typed, name.toLowerCase(Locale.ROOT));
        return valid.stream()
                .filter(name -> distance.applyAsInt(name) >= 0 && distance.applyAsInt(name) < typed.length())
                .min(Comparator.comparingInt(distance))
                .or(() -> valid.stream()
                        .filter(name -> typed.length() >= 3
                                && name.toLowerCase(Locale.ROOT).contains(typed))
                        .min(Comparator.comparingInt(String::length)));
    }

    /** The user's text in quotes, shortened and without control characters, for a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }
}
