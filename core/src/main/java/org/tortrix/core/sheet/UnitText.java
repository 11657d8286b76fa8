package org.tortrix.core.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which people write a unit, in a header, in a row under it or after a number. */
final class UnitText {
    /** Units that can be mistaken for one another. Each is given by its spellings as {@link #key} leaves them. */
    private static final List<List<String>> KINDS = List.of(
            List.of(
                    "mm|millimet(er|re)s?",
                    "cm|centimet(er|re)s?",
                    "m|met(er|re)s?|masl",
                    "km|kilomet(er|re)s?",
                    "in|inch|inches",
                    "ft|foot|feet",
                    "100ft",
                    "mi|miles?"),
            List.of("ha|hectares?", "ac|acres?", "m2|sqm", "km2|sqkm", "ft2|sqft"),
            List.of("(deg(rees?)?|o)?(c|celsius)", "(deg(rees?)?|o)?(f|fahrenheit)"),
            List.of("pct|percent", "deg|degrees?", "fraction|proportion"));

    private static final List<Unit> UNITS = KINDS.stream()
            .flatMap(kind -> kind.stream().map(spellings -> new Unit(KINDS.indexOf(kind), Pattern.compile(spellings))))
            .toList();

    /** Other words of which units are made, as in {@code egg masses per 1000 in²}. */
    private static final Pattern PART = Pattern.compile(
            "\\d++|per|of|sq|square|cu|tenths?|k|kelvin|g|kg|t|lbs?|[cm]?m[23]|in2|ft3|s|h|d|days?|yrs?|years?|a|n|no|nr"
                    + "|count|trees?|stems?|eggs?|mass|masses|larvae|moths?|buds?|shoots?|branch|branches|foliage|female|plot");

    /** What a row of units has under a column without one. */
    private static final Pattern NO_UNIT = Pattern.compile(
            "|na|none|units?|unitless|text|string|name|code|id|file|date|number|numeric|integer|class|yyyy.*|(dd|mm|tt|jj)(mm|dd)(yy|jj|aa).*");

    private static final Pattern BRACKETED = Pattern.compile("[(\\[](?![-+]?[\\d.,]++[)\\]]).*[)\\]]");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++\\.?\\d*+");
    private static final int LONGEST = 60;

    private UnitText() {}

    /** Whether the cells are a row of units. A row with a number, or with any other word, is data. */
    static boolean isRowOfUnits(List<String> cells) {
        return cells.stream().noneMatch(cell -> NUMBER.matcher(cell).matches())
                && cells.stream().allMatch(cell -> isNoUnit(cell) || isUnit(cell));
    }

    static boolean isNoUnit(String cell) {
        return NO_UNIT.matcher(key(cell)).matches();
    }

    /** Whether both are known, and are different units of one kind, as cm and inches are. */
    static boolean differ(String one, String other) {
        return find(one)
                .flatMap(a -> find(other).filter(b -> a.kind() == b.kind() && !a.equals(b)))
                .isPresent();
    }

    static boolean same(String one, String other) {
        return find(one).isPresent() && find(one).equals(find(other));
    }

    /** The last word of a name like {@code dbh_cm} or {@code dbh_cm (cm)}; empty if the name is one word. */
    static String suffix(String name) {
        String stem = Heading.withoutUnit(name).strip();
        int cut = Math.max(stem.lastIndexOf('_'), stem.lastIndexOf(' '));
        return cut < 0 ? "" : stem.substring(cut + 1);
    }

    private static boolean isUnit(String cell) {
        return cell.length() <= LONGEST
                && (BRACKETED.matcher(cell).matches()
                        || find(cell).isPresent()
                        || (!key(cell).chars().allMatch(Character::isDigit)
                                && Stream.of(cell.split("[\\h/.·*^_-]+", -1))
                                        .map(UnitText::key)
                                        .allMatch(word -> word.isEmpty()
                                                || PART.matcher(word).matches()
                                                || find(word).isPresent())));
    }

    private static Optional<Unit> find(String text) {
        String key = key(text);
        return UNITS.stream()
                .filter(unit -> unit.spellings().matcher(key).matches())
                .findFirst();
    }

    private static String key(String text) {
        return Heading.key(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace("%", "pct")
                .replace("°", "deg"));
    }

    private record Unit(int kind, Pattern spellings) {}
}
