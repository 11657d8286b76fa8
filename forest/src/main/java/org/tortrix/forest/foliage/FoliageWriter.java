package org.tortrix.forest.foliage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.math.Units;

/** Writes the file that {@link FoliageReader} reads, as the keyword WRITEFOL of the Prognosis-Budworm Model did. */
public final class FoliageWriter {
    private static final int PER_LINE = 5;

    private final StringBuilder out = new StringBuilder();

    private FoliageWriter() {}

    /** The file's text. Blanks in an identifier become underscores, since blanks separate the fields. */
    public static String write(StandFoliage stand) {
        FoliageWriter writer = new FoliageWriter();
        writer.header(stand);
        writer.wide("   ", nonHost(stand, NonHostTree.Third::foliageG));
        double[] treesPerHa = new double[SizeClass.COUNT * FoliageReader.GROUPS];
        stand.hosts()
                .forEach(tree -> treesPerHa[
                                tree.size().index() * FoliageReader.GROUPS
                                        + tree.host().index()] =
                        tree.treesPerHa());
        stand.nonHosts()
                .forEach(tree -> treesPerHa[tree.size().index() * FoliageReader.GROUPS + FoliageReader.NON_HOST] =
                        tree.treesPerHa());
        writer.wide("   ", treesPerHa);
        Host.ALL.stream().filter(host -> has(stand, host)).forEach(host -> writer.host(stand, host));
        if (!stand.nonHosts().isEmpty()) {
            writer.narrow(" 7", nonHost(stand, NonHostTree.Third::lengthM));
            writer.narrow(" 7", nonHost(stand, NonHostTree.Third::midpointM));
        }
        return writer.out.toString();
    }

    private void header(StandFoliage stand) {
        StandHeader header = stand.header();
        String flags =
                Host.ALL.stream().map(host -> has(stand, host) ? "1" : "0").collect(Collectors.joining())
                        + (stand.nonHosts().isEmpty() ? "00" : "01");
        out.append(String.format(
                Locale.ROOT,
                " %-7s %-4s %d %s %d %s %.0f. %.0f.\n %s\n",
                word(header.id()),
                word(header.managementId()),
                header.year(),
                flags,
                header.habitatCode(),
                Numbers.exact(Math.round(100 * header.elevationM() / FoliageReader.M_PER_ELEVATION_UNIT) / 100.0),
                header.basalAreaM2PerHa() / Units.M2_HA_PER_FT2_ACRE,
                header.maxBasalAreaM2PerHa() / Units.M2_HA_PER_FT2_ACRE,
                header.title().replaceAll("\\s+", " ")));
    }

    private void host(StandFoliage stand, Host host) {
        String number = " " + (host.index() + 1);
        IntStream.range(0, Needles.AGES)
                .forEach(age -> wide(
                        number + " ",
                        byLevel(stand, host, third -> third.potentialG().get(age))));
        IntStream.range(0, Needles.AGES)
                .forEach(age -> wide(
                        number + " ",
                        byLevel(stand, host, third -> third.adjustedG().get(age))));
        narrow(number, byLevel(stand, host, ModelTree.Third::lengthM));
        narrow(number, byLevel(stand, host, ModelTree.Third::midpointM));
        IntStream.range(0, Needles.AGES)
                .forEach(age -> narrow(
                        number, byLevel(stand, host, third -> third.retained().get(age))));
    }

    /** Five to a line, as Fortran's E13.7 writes them. */
    private void wide(String lead, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (i % PER_LINE == 0) {
                out.append(i == 0 ? lead : "\n  ");
            }
            BigDecimal rounded = BigDecimal.valueOf(values[i]).round(new MathContext(7));
            int exponent = values[i] == 0 ? 0 : rounded.precision() - rounded.scale();
            out.append(String.format(
                    Locale.ROOT,
                    "%s.%07dE%+03d",
                    i == 0 ? " " : "  ",
                    rounded.movePointRight(7 - exponent).intValue(),
                    exponent));
        }
        out.append('\n');
    }

    private void narrow(String lead, double[] values) {
        out.append(lead);
        for (double value : values) {
            out.append(String.format(Locale.ROOT, " %7.4f", value).replace(" 0.", "  ."));
        }
        out.append('\n');
    }

    private static boolean has(StandFoliage stand, Host host) {
        return stand.hosts().stream().anyMatch(tree -> tree.host() == host);
    }

    private static double[] byLevel(StandFoliage stand, Host host, ToDoubleFunction<ModelTree.Third> value) {
        double[] values = new double[CrownLevels.COUNT];
        stand.hosts().stream()
                .filter(tree -> tree.host() == host)
                .forEach(tree -> fill(values, tree.size(), tree.thirds(), value));
        return values;
    }

    private static double[] nonHost(StandFoliage stand, ToDoubleFunction<NonHostTree.Third> value) {
        double[] values = new double[CrownLevels.COUNT];
        stand.nonHosts().forEach(tree -> fill(values, tree.size(), tree.thirds(), value));
        return values;
    }

    private static <T> void fill(double[] values, SizeClass size, List<T> thirds, ToDoubleFunction<T> value) {
        for (int third = 0; third < CrownLevels.THIRDS; third++) {
            values[CrownLevels.of(size, third)] = value.applyAsDouble(thirds.get(third));
        }
    }

    private static String word(String text) {
        return text.isBlank() ? "NONE" : text.strip().replaceAll("[\\s\\u00a0]+", "_");
    }
}
