package org.tortrix.models.western.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.model.Outcome;
import org.tortrix.core.model.Sample;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.report.Display;
import org.tortrix.core.report.Spread;
import org.tortrix.core.report.TextTable;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.models.western.tables.YearsTable;

/** The forecast in words and in one table. The sentences quote the numbers of the table. */
final class Answer {
    /** The defoliation above which the 1991 report's rule sprays. */
    static final double HEAVY_PCT = 50;

    private static final int MOST_SENTENCES = 3;
    /** With less than this share of the first alternative's eggs at the end, a sprayed population counts as wiped out. */
    private static final double WIPED_OUT_SHARE = 1e-3;

    private Answer() {}

    static List<String> sentences(Outcome outcome, Display display) {
        List<Sample> all = outcome.alternatives();
        String first = outlook(all.get(0), all.size() > 1, display);
        if (all.size() <= MOST_SENTENCES) {
            return Stream.concat(
                            Stream.of(first),
                            all.stream().skip(1).map(sample -> comparison(sample, all.get(0), display)))
                    .toList();
        }
        List<Sample> ranked = all.stream()
                .sorted(Comparator.comparingDouble(sample -> mean(sample).median()))
                .toList();
        Sample least = ranked.get(0);
        Sample most = ranked.get(ranked.size() - 1);
        return List.of(
                first,
                "Over the " + all.size() + " alternatives, mean defoliation runs from "
                        + percent(mean(least).median()) + " (" + least.name() + ") to "
                        + percent(mean(most).median()) + " (" + most.name() + ")."
                        + (hasSeveralStands(least) ? " " + opening(least, true, heavyStands(least, display)) : ""));
    }

    static String outlook(Sample sample, boolean named, Display display) {
        return opening(
                sample,
                named,
                hasSeveralStands(sample)
                        ? heavyStands(sample, display) + " Over the whole area, " + course(sample)
                        : course(sample));
    }

    private static String opening(Sample sample, boolean named, String text) {
        return named
                ? "With " + Spelling.quote(sample.name()) + ", " + text
                : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static boolean hasSeveralStands(Sample sample) {
        return sample.simulation().sites().size() > 1;
    }

    private static String heavyStands(Sample sample, Display display) {
        StandCourses courses = new StandCourses(sample);
        StandCourses.Heavy all = courses.heavy();
        Spread heavy = all.stands();
        long count = Math.round(heavy.median());
        return (count == 0 ? "none" : Numbers.fixed((double) count, 0)) + " of the "
                + Numbers.count(courses.stands().size(), "stand") + range(heavy)
                + (count > 0 && courses.haveAreas()
                        ? ", on " + display.area().text(all.areaHa().median()) + ","
                        : "")
                + (count > 1 ? " lose" : " loses") + " over " + percent(HEAVY_PCT)
                + " of the new needles in some year; the worst reaches "
                + percent(all.worstPct().median()) + ".";
    }

    private static String course(Sample sample) {
        YearRange years = sample.simulation().years();
        double peakPct = peak(sample).median();
        if (peakPct < 1) {
            return "defoliation stays below 1% in " + years + ".";
        }
        Spread when = yearly(sample, YearsTable.DEFOLIATION, Answer::peakYear);
        long year = years.from() + Math.round(when.median());
        double[] median = sample.band(YearsTable.DEFOLIATION).y();
        return "defoliation peaks at " + percent(peakPct) + (when.low() == when.high() ? " in " : " around ") + year
                + " and " + heavyCourse(sample) + "."
                + (year == years.to()
                        ? ""
                        : " By " + years.to() + " it is " + percent(median[median.length - 1]) + ".");
    }

    /** The first year, counted from 0, that prints as the highest. */
    private static double peakYear(double[] pct) {
        long highest = Math.round(Spread.summary(pct).getMax());
        return IntStream.range(0, pct.length)
                .filter(year -> Math.round(pct[year]) == highest)
                .findFirst()
                .orElseThrow();
    }

    private static String heavyCourse(Sample sample) {
        Spread heavy = heavyYears(sample);
        if (heavy.high() == 0) {
            return (heavy.mean() == 0 ? "never exceeds " : "is unlikely to exceed ") + percent(HEAVY_PCT);
        }
        return "exceeds " + percent(HEAVY_PCT) + " in " + whole(heavy.median()) + " of "
                + Numbers.count(sample.simulation().years().count(), "year") + range(heavy);
    }

    private static String comparison(Sample sample, Sample reference, Display display) {
        double sprays = sprays(sample).median();
        double costPerHa = cost(sample).median();
        String average = "averages " + percent(mean(sample).median()) + ", against "
                + percent(mean(reference).median()) + ".";
        return opening(
                        sample,
                        true,
                        hasSeveralStands(sample)
                                ? heavyStands(sample, display) + " Over the whole area and all years, defoliation "
                                        + average
                                : "it " + heavyCourse(sample) + " and " + average)
                + (sprays > 0
                        ? " That takes " + tenths(sprays) + (tenths(sprays).equals("1") ? " spray" : " sprays")
                                + (hasSeveralStands(sample) ? " of the whole area" : "")
                                + (costPerHa > 0
                                        ? ", and costs " + money(costPerHa, display) + " "
                                                + display.perArea().name()
                                        : "")
                                + "."
                        : "")
                + (sprays > 0 && !Trust.isSurrounded(sample) && lastEggs(sample) < WIPED_OUT_SHARE * lastEggs(reference)
                        ? " The budworm stays away only because no moths arrive from outside these stands."
                        : "");
    }

    private static String money(double perHa, Display display) {
        double amount = display.perArea().of(perHa);
        return display.money(amount < 10 ? amount : Math.rint(amount));
    }

    private static double lastEggs(Sample sample) {
        return yearly(sample, YearsTable.EGGS, values -> values[values.length - 1])
                .median();
    }

    private static String range(Spread years) {
        long low = Math.round(years.low());
        long high = Math.round(years.high());
        return low == high ? "" : " (likely " + low + " to " + high + ")";
    }

    static TextTable table(Outcome outcome, Display display) {
        Map<String, Function<Sample, String>> columns = new LinkedHashMap<>();
        columns.put("Alternative", Sample::name);
        boolean counts = outcome.alternatives().stream().anyMatch(Answer::hasSeveralStands);
        if (counts) {
            Map<Sample, StandCourses.Heavy> known = new HashMap<>();
            Function<Sample, StandCourses.Heavy> heavy =
                    sample -> known.computeIfAbsent(sample, each -> new StandCourses(each).heavy());
            columns.put(
                    "Stands above " + percent(HEAVY_PCT),
                    sample -> heavy.apply(sample).stands().describe(Answer::whole));
            columns.put(
                    "Worst stand (%)", sample -> heavy.apply(sample).worstPct().describe(Answer::whole));
        }
        columns.put("Peak (%)", sample -> peak(sample).describe(Answer::whole));
        columns.put("Mean (%)", sample -> mean(sample).describe(Answer::whole));
        columns.put(
                "Years above " + percent(HEAVY_PCT),
                sample -> heavyYears(sample).describe(Answer::whole));
        columns.put(
                "Lowest foliage (%)",
                sample -> yearly(
                                sample,
                                YearsTable.FOLIAGE,
                                values -> 100 * Spread.summary(values).getMin() / values[0])
                        .describe(Answer::whole));
        if (outcome.alternatives().stream().anyMatch(sample -> sprays(sample).mean() > 0)) {
            columns.put("Sprays", sample -> sprays(sample).describe(Answer::tenths));
        }
        if (outcome.alternatives().stream().anyMatch(sample -> cost(sample).mean() > 0)) {
            columns.put(
                    "Cost " + display.perArea().name(),
                    sample -> cost(sample).describe(perHa -> money(perHa, display)));
        }
        String caption = (counts ? "From the peak on, the columns are for the whole area. " : "")
                + "Peak and mean are the loss of new needles; the lowest foliage is against the first year's"
                + (outcome.replicates() > 1 ? ". Medians, with the likely range: the middle 80% of replicates." : ".");
        return new TextTable(
                caption,
                List.copyOf(columns.keySet()),
                outcome.alternatives().stream()
                        .map(sample -> columns.values().stream()
                                .map(column -> column.apply(sample))
                                .toList())
                        .toList());
    }

    /** For each year, the share of the area that is sprayed. */
    static double[] sprayedShare(Sample sample, Results run) {
        Table years = run.years();
        double[] shares = new double[sample.simulation().years().count()];
        int spray = years.spec().indexOf(YearsTable.SPRAY);
        int firstYear = sample.simulation().years().from();
        double total = 0;
        for (int row = 0; row < years.rowCount(); row++) {
            int year = years.year(row) - firstYear;
            if (year == 0) {
                total += sample.weight(years.site(row));
            }
            if (!Double.isNaN(years.value(row, spray))) {
                shares[year] += sample.weight(years.site(row));
            }
        }
        for (int year = 0; year < shares.length; year++) {
            shares[year] /= total;
        }
        return shares;
    }

    private static Spread sprays(Sample sample) {
        return sample.spread(run -> Spread.summary(sprayedShare(sample, run)).getSum());
    }

    private static Spread cost(Sample sample) {
        return yearly(sample, YearsTable.COST, values -> Spread.summary(values).getSum());
    }

    private static Spread peak(Sample sample) {
        return yearly(
                sample, YearsTable.DEFOLIATION, values -> Spread.summary(values).getMax());
    }

    private static Spread mean(Sample sample) {
        return yearly(
                sample, YearsTable.DEFOLIATION, values -> Spread.summary(values).getAverage());
    }

    private static Spread heavyYears(Sample sample) {
        return yearly(sample, YearsTable.DEFOLIATION, Answer::heavyYears);
    }

    static double heavyYears(double[] defoliationPct) {
        int count = 0;
        for (double pct : defoliationPct) {
            count += pct > HEAVY_PCT ? 1 : 0;
        }
        return count;
    }

    private static Spread yearly(Sample sample, Column column, ToDoubleFunction<double[]> reduce) {
        return Spread.of(sample.means(column).stream().mapToDouble(reduce).toArray());
    }

    static String whole(double value) {
        return Long.toString(Math.round(value));
    }

    private static String tenths(double value) {
        return Numbers.exact(Math.round(10 * value) / 10.0);
    }

    private static String percent(double value) {
        return (value > 0 && value < 0.5 ? "under 1" : whole(value)) + "%";
    }
}
