package org.tortrix.forest.foliage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.math.Units;
import org.tortrix.core.schema.Bounds;

/**
 * Reads the foliage file of the Budworm Modeling System. The layout is inferred from listings 3-5 of Crookston 1991. Its
 * exact columns are lost, so numbers are taken as they come, whatever blanks and line breaks lie between them.
 */
public final class FoliageReader {
    /** The hosts, then larch, which the format reserves a place for, then all other species. */
    static final int GROUPS = 7;

    static final int NON_HOST = 6;
    static final double M_PER_ELEVATION_UNIT = 100 * Units.M_PER_FOOT;

    private static final int MAX_BYTES = 1 << 20;
    private static final int LARCH = 5;
    private static final int LENGTH_ROW = 2 * Needles.AGES;
    private static final int RETAINED_ROW = LENGTH_ROW + 2;
    private static final int HOST_ROWS = RETAINED_ROW + Needles.AGES;
    private static final Bounds MASS_G = Bounds.between(0, 1e7);
    private static final Bounds HEIGHT_M = Bounds.between(0, 150);
    private static final Pattern HEADER = Pattern.compile(
            "(\\S+)\\s+(?:(\\S+)\\s+)?(\\d{1,4})\\s+([01]{7})\\s+(\\d{1,3})\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)");

    private final InputFile file;
    private final FoliageTokens tokens;
    private final String flags;
    /** By size class, then group. */
    private final double[][] treesPerHa = new double[SizeClass.COUNT][GROUPS];

    private final List<List<double[]>> rows =
            Stream.<List<double[]>>generate(ArrayList::new).limit(GROUPS).toList();

    private FoliageReader(InputFile file, FoliageTokens tokens, String flags) {
        this.file = file;
        this.tokens = tokens;
        this.flags = flags;
    }

    /** Whether the text begins as a foliage file does. */
    public static boolean looksLikeOne(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .filter(line -> header(line).matches())
                .isPresent();
    }

    public static StandFoliage read(InputFile file) {
        List<String> lines = file.text(MAX_BYTES).lines().toList();
        int first = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .findFirst()
                .orElseThrow(() -> new InputException(file.place(), "is empty; expected a foliage file"));
        Place place = file.line(first + 1);
        Matcher fields = header(lines.get(first));
        if (!fields.matches()) {
            throw new InputException(
                    place,
                    "found " + Spelling.quote(lines.get(first).strip())
                            + "; a foliage file begins with stand, management, year, seven host flags, habitat, elevation and two"
                            + " basal areas, as in \"BEAR01 NONE 1986 0100001 310 51 117. 310.\"");
        }
        int titleAt = first + 1;
        while (titleAt < lines.size() && lines.get(titleAt).isBlank()) {
            titleAt++;
        }
        boolean titled = titleAt < lines.size() && !FoliageTokens.isRowOfNumbers(lines.get(titleAt));
        Bounds basalArea = Bounds.between(0, 5000);
        StandHeader header = new StandHeader(
                fields.group(1),
                Objects.requireNonNullElse(fields.group(2), "NONE"),
                titled ? lines.get(titleAt).strip() : "",
                Integer.parseInt(fields.group(3)),
                Integer.parseInt(fields.group(5)),
                M_PER_ELEVATION_UNIT
                        * FoliageTokens.number(
                                fields.group(6), place, "the elevation in hundreds of feet", Bounds.between(0, 150)),
                Units.M2_HA_PER_FT2_ACRE
                        * FoliageTokens.number(
                                fields.group(7), place, "the basal area in square feet per acre", basalArea),
                Units.M2_HA_PER_FT2_ACRE
                        * FoliageTokens.number(fields.group(8), place, "the maximum basal area", basalArea));
        return new FoliageReader(file, new FoliageTokens(file, lines, titled ? titleAt + 1 : titleAt), fields.group(4))
                .body(header, place);
    }

    private static Matcher header(String line) {
        return HEADER.matcher(line.replace('\u00a0', ' ').strip());
    }

    private StandFoliage body(StandHeader header, Place headerPlace) {
        double[] nonHostG = tokens.row("the non-host foliage in grams per tree", MASS_G, CrownLevels.COUNT);
        for (SizeClass size : SizeClass.ALL) {
            treesPerHa[size.index()] =
                    tokens.row("the " + size.label() + " trees per hectare", Bounds.between(0, 1e7), GROUPS);
        }
        checkFlags(headerPlace);
        for (int group = nextUnfinished(); group >= 0; group = nextUnfinished()) {
            readRow(group);
        }
        tokens.expectEnd();
        List<ModelTree> hosts = new ArrayList<>();
        List<NonHostTree> nonHosts = new ArrayList<>();
        for (SizeClass size : SizeClass.ALL) {
            double[] trees = treesPerHa[size.index()];
            Host.ALL.stream().filter(host -> trees[host.index()] > 0).forEach(host -> hosts.add(modelTree(host, size)));
            if (trees[NON_HOST] > 0) {
                List<double[]> geometry = rows.get(NON_HOST);
                nonHosts.add(new NonHostTree(
                        size,
                        trees[NON_HOST],
                        levels(size)
                                .mapToObj(level -> new NonHostTree.Third(
                                        geometry.get(0)[level], geometry.get(1)[level], nonHostG[level]))
                                .toList()));
            }
        }
        return new StandFoliage(header, hosts, nonHosts, Optional.empty());
    }

    private void checkFlags(Place headerPlace) {
        for (int group = 0; group < GROUPS; group++) {
            double trees = treesPerHa[0][group] + treesPerHa[1][group] + treesPerHa[2][group];
            if (trees > 0 && group == LARCH) {
                throw new InputException(
                        file.place(),
                        "has trees of host 6, western larch, which is not simulated; count them as non-host (7)");
            }
            if (trees > 0 && flags.charAt(group) == '0') {
                throw new InputException(
                        headerPlace,
                        "the host flags " + flags + " leave out " + name(group) + ", but the file gives it "
                                + Numbers.brief(trees) + " trees per hectare");
            }
        }
    }

    private int rowsExpected(int group) {
        if (flags.charAt(group) == '0') {
            return 0;
        }
        return group == NON_HOST ? 2 : HOST_ROWS;
    }

    private int nextUnfinished() {
        return IntStream.range(0, GROUPS)
                .filter(group -> rows.get(group).size() < rowsExpected(group))
                .findFirst()
                .orElse(-1);
    }

    /** Rows are counted for each leading host number, so hosts may come in any order. */
    private void readRow(int due) {
        String expected = "the host number " + (due + 1) + " that begins a row of " + name(due);
        int group = (int) tokens.next(expected, Bounds.whole(1, GROUPS)) - 1;
        int row = rows.get(group).size();
        if (row >= rowsExpected(group)) {
            throw new InputException(
                    tokens.lastPlace(),
                    "found " + (group + 1) + "; expected " + expected
                            + ". Is a number or a line missing or doubled before this?");
        }
        int kind = group == NON_HOST ? LENGTH_ROW + row : row;
        String of = " of " + name(group);
        double[] values;
        if (kind < LENGTH_ROW) {
            values = tokens.row(
                    "the " + (kind < Needles.AGES ? "" : "adjusted ") + "potential foliage" + of,
                    MASS_G,
                    CrownLevels.COUNT);
        } else if (kind < RETAINED_ROW) {
            values = tokens.row(
                    "the crown " + (kind == LENGTH_ROW ? "lengths" : "heights") + " in metres" + of,
                    HEIGHT_M,
                    CrownLevels.COUNT);
        } else {
            values = tokens.row("the shares of foliage retained" + of, Bounds.SHARE, CrownLevels.COUNT);
        }
        rows.get(group).add(values);
    }

    private ModelTree modelTree(Host host, SizeClass size) {
        List<double[]> table = rows.get(host.index());
        return new ModelTree(
                host,
                size,
                treesPerHa[size.index()][host.index()],
                levels(size)
                        .mapToObj(level -> new ModelTree.Third(
                                table.get(LENGTH_ROW)[level],
                                table.get(LENGTH_ROW + 1)[level],
                                Needles.of(age -> table.get(age)[level]),
                                Needles.of(age -> table.get(Needles.AGES + age)[level]),
                                Needles.of(age -> table.get(RETAINED_ROW + age)[level])))
                        .toList());
    }

    private static IntStream levels(SizeClass size) {
        return IntStream.range(0, CrownLevels.THIRDS).map(third -> CrownLevels.of(size, third));
    }

    private static String name(int group) {
        if (group < Host.COUNT) {
            return Host.ALL.get(group).commonName();
        }
        return group == LARCH ? "western larch" : "non-host";
    }
}
