package org.tortrix.forest.inventory;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a stand's identifier even after a spreadsheet has dropped its leading zeros, or someone has changed its case, its spaces or how its accents are stored. */
public final class StandNames {
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    private final Set<String> exact;
    private final Map<String, List<String>> loose;

    public StandNames(Collection<String> ids) {
        exact = new HashSet<>(ids);
        loose = ids.stream().collect(Collectors.groupingBy(StandNames::loosened));
    }

    /** The identifier that is meant; nothing if none fits, or several do. */
    public Optional<String> match(String id) {
        if (exact.contains(id)) {
            return Optional.of(id);
        }
        List<String> near = loose.getOrDefault(loosened(id), List.of());
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    private static String loosened(String id) {
        String plain = BLANKS.matcher(Normalizer.normalize(id.strip(), Normalizer.Form.NFC))
                .replaceAll(" ");
        return LEADING_ZEROS.matcher(plain.toLowerCase(Locale.ROOT)).replaceFirst("");
    }
}
