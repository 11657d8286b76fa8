package org.tortrix.core.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tortrix.core.Internal;

/** The units that stand in a header, under it or after a number. Those of one kind can be mistaken for one another. */
@Internal
public enum Unit {
    MM("length", "(in)?(mm|millimet(er|re)s?|kgm2|lm2)" + Unit.DAILY),
    CM("length", "(in)?(cm|centimet(er|re)s?)" + Unit.DAILY),
    M("length", "(m|met(er|re)s?|masl)(ofwater(equivalent)?)?" + Unit.DAILY),
    KM("length", "km|kilomet(er|re)s?"),
    INCH("length", "(in)?(in|inch|inches)" + Unit.DAILY),
    FOOT("length", "ft|foot|feet"),
    HUNDRED_FEET("length", "100ft"),
    MILE("length", "mi|miles?"),
    HECTARE("area", "ha|hectares?"),
    ACRE("area", "ac|acres?"),
    M2("area", "m2|sqm"),
    KM2("area", "km2|sqkm"),
    FT2("area", "ft2|sqft"),
    CELSIUS("temperature", "(in)?" + Unit.DEGREES + "(c|celsius|centigrade)"),
    FAHRENHEIT("temperature", "(in)?" + Unit.DEGREES + "(f|fahrenheit)"),
    KELVIN("temperature", "(in)?(deg(rees?)?)?(k|kelvins?)"),
    TENTHS_CELSIUS("tenths", Unit.TENTHS + Unit.DEGREES + "(c|celsius)"),
    TENTHS_MM("tenths", Unit.TENTHS + "(mm|millimet(er|re)s?)" + Unit.DAILY),
    MM_PER_SECOND("rate", "(mm|kgm2)(per)?(s|sec|second)1?"),
    PRESSURE("pressure", "[hk]?pa|mb|mbar|inhg|mmhg"),
    PERCENT("share", "pct|percent"),
    DEGREE("share", "deg|degrees?"),
    FRACTION("share", "fraction|proportion");

    /** An "a" is what remains of a degree sign that was saved in the wrong encoding. */
    private static final String DEGREES = "(a?deg(rees?|res?)?|a?o|grad(en)?)?";

    private static final String TENTHS = "(in)?(tenths?(of)?a?|01|110)";
    private static final String DAILY = "((per)?(day|d|j|jour)1?)?";

    /** Other words of which units are made, as in {@code egg masses per 1000 in²}. */
    private static final Pattern PART = Pattern.compile(
            "\\d++|per|of|sq|square|cu|tenths?|g|kg|t|lbs?|[cm]?m[23]|in2|ft3|s|h|d|days?|yrs?|years?|a|n|no|nr"
                    + "|count|trees?|stems?|eggs?|mass|masses|larvae|moths?|buds?|shoots?|branch|branches|foliage|female|plot");

    /** What a row of units has under a column without one. */
    private static final Pattern NO_UNIT = Pattern.compile(
            "|na|none|units?|unitless|text|string|name|code|id|file|date|number|numeric|integer|class|yyyy.*|(dd|mm|tt|jj)(mm|dd)(yy|jj|aa).*");

    private static final Pattern BRACKETED = Pattern.compile("[(\\[](?![-+]?[\\d.,]++[)\\]]).*[)\\]]");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++\\.?\\d*+");
    private static final Pattern DIGITS_ALONE = Pattern.compile("[^\\p{L}]*\\d[^\\p{L}]*+|\\d{4}-.*");
    private static final int LONGEST = 60;
    /** In any spelling, as in {@code 1/10 mm day-1}. */
    private static final int MOST_DIGITS = 4;

    private final String kind;
    private final Pattern spellings;

    Unit(String kind, String spellings) {
        this.kind = kind;
        this.spellings = Pattern.compile(spellings);
    }

    /** The unit that the whole text names. */
    public static Optional<Unit> of(String text) {
        String key = key(text);
        // This spares the patterns for most lines of data that are cut at the wrong separator.
        if (key.chars().filter(Character::isDigit).count() > MOST_DIGITS) {
            return Optional.empty();
        }
        return Stream.of(values())
                .filter(unit -> unit.spellings.matcher(key).matches())
                .findFirst();
    }

    public boolean isNamedBy(String text) {
        return spellings.matcher(key(text)).matches();
    }

    /** Whether the cells are a row of units. A row with a number is data; so is one with other words, unless it has two plain units. */
    static boolean isRowOfUnits(List<String> cells) {
        for (String cell : cells) {
            if (NUMBER.matcher(cell).matches()) {
                return false;
            }
        }
        return cells.stream().allMatch(cell -> isNoUnit(cell) || isUnit(cell))
                || (cells.stream()
                                .noneMatch(cell -> cell.length() > LONGEST
                                        || DIGITS_ALONE.matcher(cell).matches())
                        && cells.stream()
                                        .filter(cell -> cell.length() > 1 && of(cell).isPresent())
                                        .count()
                                >= 2);
    }

    static boolean isNoUnit(String cell) {
        return NO_UNIT.matcher(key(cell)).matches();
    }

    /** Whether both are known, and are different units of one kind, as cm and inches are. */
    static boolean differ(String one, String other) {
        return of(one).flatMap(a -> of(other).filter(b -> a.kind.equals(b.kind) && a != b))
                .isPresent();
    }

    static boolean same(String one, String other) {
        return of(one).isPresent() && of(one).equals(of(other));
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
                        || of(cell).isPresent()
                        || (!key(cell).chars().allMatch(Character::isDigit)
                                && Stream.of(cell.split("[\\h/.·*^_-]+", -1))
                                        .map(Unit::key)
                                        .allMatch(word -> word.isEmpty()
                                                || PART.matcher(word).matches()
                                                || of(word).isPresent())));
    }

    private static String key(String text) {
        return Heading.key(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace("%", "pct")
                .replace("°", "deg"));
    }
}
