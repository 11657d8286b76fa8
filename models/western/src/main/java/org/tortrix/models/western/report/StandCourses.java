package org.tortrix.models.western.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tortrix.core.model.Sample;
import org.tortrix.core.model.Site;
import org.tortrix.core.report.Spread;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.models.western.tables.YearsTable;

/** How each stand fares in each replicate of one alternative, which a mean over the area would hide. */
final class StandCourses {
    private final List<Site> stands;
    private final Map<String, Integer> places = new HashMap<>();
    private final Sample sample;

    /** One stand in one replicate. */
    static final class Course {
        double firstEggMassesPerM2;
        double firstPct;
        double secondPct;
        double peakPct;
        int heavyYears;
    }

    StandCourses(Sample sample) {
        stands = sample.simulation().sites();
        stands.forEach(stand -> places.put(stand.id(), places.size()));
        this.sample = sample;
    }

    private Course[] read(Results run) {
        Table years = run.years();
        int firstYear = sample.simulation().years().from();
        Course[] byStand = new Course[stands.size()];
        Arrays.setAll(byStand, unused -> new Course());
        int defoliation = years.spec().indexOf(YearsTable.DEFOLIATION);
        int eggMasses = years.spec().indexOf(YearsTable.EGG_MASSES);
        for (int row = 0; row < years.rowCount(); row++) {
            Course course = byStand[place(years.site(row))];
            double pct = years.value(row, defoliation);
            if (years.year(row) == firstYear) {
                course.firstEggMassesPerM2 = years.value(row, eggMasses);
                course.firstPct = pct;
            } else if (years.year(row) == firstYear + 1) {
                course.secondPct = pct;
            }
            course.peakPct = Math.max(course.peakPct, pct);
            course.heavyYears += pct > Answer.HEAVY_PCT ? 1 : 0;
        }
        return byStand;
    }

    List<Site> stands() {
        return stands;
    }

    /** A stand without an area counts as one hectare. */
    boolean haveAreas() {
        return stands.stream().anyMatch(stand -> stand.weight() != 1);
    }

    /** Two measures for each stand of the alternative, from one reading of the replicates. */
    List<Map<String, Spread>> of(ToDoubleFunction<Course> first, ToDoubleFunction<Course> second) {
        List<Spread> spreads = sample.spreads(2 * stands.size(), run -> {
            Course[] courses = read(run);
            double[] both = new double[2 * courses.length];
            for (int i = 0; i < courses.length; i++) {
                both[i] = first.applyAsDouble(courses[i]);
                both[courses.length + i] = second.applyAsDouble(courses[i]);
            }
            return both;
        });
        return List.of(byStand(spreads), byStand(spreads.subList(stands.size(), spreads.size())));
    }

    private Map<String, Spread> byStand(List<Spread> spreads) {
        return stands.stream().collect(Collectors.toMap(Site::id, stand -> spreads.get(place(stand.id()))));
    }

    /** By stand, in the first replicate, which takes a count as it was given. */
    Map<String, Double> countedEggMassesPerM2() {
        Course[] first = read(sample.showcase());
        return stands.stream()
                .collect(Collectors.toMap(Site::id, stand -> first[place(stand.id())].firstEggMassesPerM2));
    }

    private int place(String stand) {
        return Objects.requireNonNull(places.get(stand), stand);
    }

    /**
     * Over the replicates.
     *
     * @param stands the number that are heavily defoliated in at least one year
     * @param worstPct the highest defoliation of any stand in any year
     */
    record Heavy(Spread stands, Spread areaHa, Spread worstPct) {}

    Heavy heavy() {
        List<Spread> spreads = sample.spreads(3, run -> {
            Course[] courses = read(run);
            DoubleSummaryStatistics heavyHa = new DoubleSummaryStatistics();
            double worstPct = 0;
            for (int i = 0; i < courses.length; i++) {
                if (courses[i].heavyYears > 0) {
                    heavyHa.accept(stands.get(i).weight());
                }
                worstPct = Math.max(worstPct, courses[i].peakPct);
            }
            return new double[] {(double) heavyHa.getCount(), heavyHa.getSum(), worstPct};
        });
        return new Heavy(spreads.get(0), spreads.get(1), spreads.get(2));
    }
}
