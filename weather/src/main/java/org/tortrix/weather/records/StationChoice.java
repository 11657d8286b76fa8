package org.tortrix.weather.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.sheet.Heading;

/** Picks one station's readings from those of a file or folder. */
final class StationChoice {
    private static final int MOST_LISTED = 12;

    private StationChoice() {}

    static List<Readings> choose(InputFile file, List<Readings> parts, ReadOptions options) {
        List<Readings> chosen =
                options.station().map(wanted -> matching(parts, wanted)).orElse(parts);
        if (chosen.isEmpty()) {
            List<String> labels = labels(parts);
            throw new InputException(
                    file.place(),
                    "has no station " + Spelling.quote(options.station().orElse(""))
                            + (labels.isEmpty() ? "; it names no stations" : "; it has " + list(labels)));
        }
        List<String> labels = labels(chosen);
        if (labels.size() > 1) {
            String example = chosen.stream()
                    .map(part -> part.station.id())
                    .filter(id -> !id.isEmpty())
                    .findFirst()
                    .orElse("");
            throw new InputException(
                    file.place(),
                    "holds " + labels.size() + " stations: " + list(labels) + ". To choose one, "
                            + options.say("station_id", example.contains(" ") ? "'" + example + "'" : example));
        }
        return chosen;
    }

    /** By the whole identifier or name; failing that, by a part of either. */
    private static List<Readings> matching(List<Readings> parts, String wanted) {
        String key = Heading.key(wanted);
        List<Readings> exact = parts.stream()
                .filter(part -> part.station.id().equalsIgnoreCase(wanted)
                        || part.station.name().equalsIgnoreCase(wanted))
                .toList();
        return exact.isEmpty() && !key.isEmpty()
                ? parts.stream()
                        .filter(part -> Heading.key(part.station.label()).contains(key))
                        .toList()
                : exact;
    }

    /** One for each identifier. Readings without any belong to whichever station the others name. */
    private static List<String> labels(List<Readings> parts) {
        Map<String, String> labels = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> !part.station.id().isEmpty())
                .forEach(part -> labels.putIfAbsent(part.station.id().toUpperCase(Locale.ROOT), part.station.label()));
        return List.copyOf(labels.values());
    }

    private static String list(List<String> labels) {
        return labels.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
                + (labels.size() > MOST_LISTED ? "; ..." : "");
    }
}
