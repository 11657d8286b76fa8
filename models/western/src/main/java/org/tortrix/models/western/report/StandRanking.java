package org.tortrix.models.western.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.model.Outcome;
import org.tortrix.core.model.Sample;
import org.tortrix.core.model.Site;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.report.Display;
import org.tortrix.core.report.Spread;
import org.tortrix.core.report.TextTable;

/**
 * The stands by their defoliation in the first two years, under the first alternative. A mean of all years would put
 * the worst last: a stand that is stripped early starves its budworm, and moths even out the rest.
 */
final class StandRanking {
    private static final int MOST_ROWS = 200;
    private static final int MOST_ALTERNATIVES = 3;

    private final Outcome outcome;
    private final StandCourses reference;
    private final Map<String, Spread> firstPct;
    private final Map<String, Spread> secondPct;
    private final Map<String, Double> counted;
    private final List<Site> worstFirst;

    private record Ranked(Site stand, long earlyPct, double eggMassesPerM2) {}

    StandRanking(Outcome outcome) {
        this.outcome = outcome;
        reference = new StandCourses(outcome.reference());
        List<Map<String, Spread>> early = reference.of(course -> course.firstPct, course -> course.secondPct);
        firstPct = early.get(0);
        secondPct = early.get(1);
        counted = reference.countedEggMassesPerM2();
        worstFirst = reference.stands().stream()
                .map(stand -> new Ranked(
                        stand,
                        Math.round(of(firstPct, stand).median())
                                + Math.round(of(secondPct, stand).median()),
                        of(counted, stand)))
                .sorted(Comparator.comparingLong(Ranked::earlyPct)
                        .thenComparingDouble(Ranked::eggMassesPerM2)
                        .reversed()
                        .thenComparing(ranked -> ranked.stand.id()))
                .map(Ranked::stand)
                .toList();
    }

    private static <T> T of(Map<String, T> byStand, Site stand) {
        return Objects.requireNonNull(byStand.get(stand.id()));
    }

    /** So many of the worst stands, the worst first. */
    List<String> worst(int count) {
        return worstFirst.stream().limit(count).map(Site::id).toList();
    }

    TextTable table(Display display) {
        YearRange years = outcome.reference().simulation().years();
        boolean compares = outcome.alternatives().size() > 1;
        Map<String, Function<Site, String>> columns = new LinkedHashMap<>();
        columns.put("Stand", Site::id);
        if (reference.haveAreas()) {
            columns.put(
                    "Area (" + display.area().name() + ")",
                    stand -> Numbers.brief(display.area().of(stand.weight())));
        }
        columns.put("Egg masses per m²", stand -> Numbers.brief(of(counted, stand)));
        columns.put(years.from() + " (%)", cell(firstPct));
        if (years.count() > 1) {
            columns.put(years.from() + 1 + " (%)", cell(secondPct));
        }
        for (Sample sample :
                outcome.alternatives().stream().limit(MOST_ALTERNATIVES).toList()) {
            StandCourses courses = sample == outcome.reference() ? reference : new StandCourses(sample);
            String with = compares ? ", " + sample.name() : "";
            List<Map<String, Spread>> worst = courses.of(course -> course.peakPct, course -> course.heavyYears);
            columns.put("Peak (%)" + with, cell(worst.get(0)));
            columns.put("Years above 50%" + with, cell(worst.get(1)));
        }
        return new TextTable(
                "Defoliation, ranked by the first " + (years.count() > 1 ? "two years" : "year")
                        + (compares
                                ? " with " + Spelling.quote(outcome.reference().name())
                                : "")
                        + ". Egg masses are those with which the first replicate starts."
                        + (outcome.replicates() > 1 ? " Medians, with the likely range." : "")
                        + (worstFirst.size() > MOST_ROWS ? " Only the worst " + MOST_ROWS + " stands are listed." : ""),
                List.copyOf(columns.keySet()),
                worstFirst.stream()
                        .limit(MOST_ROWS)
                        .map(stand -> columns.values().stream()
                                .map(column -> column.apply(stand))
                                .toList())
                        .toList());
    }

    private static Function<Site, String> cell(Map<String, Spread> byStand) {
        return stand -> Optional.ofNullable(byStand.get(stand.id()))
                .map(spread -> spread.describe(Answer::whole))
                .orElse("-");
    }
}
