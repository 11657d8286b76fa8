package org.tortrix.studies.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;

/** Gathers the values of one replicate, in any order, keeping those that were chosen. */
final class SeriesBuilder {
    private static final int MOST_VALUES = 20_000_000;

    private final SeriesChoice choice;
    private final Map<String, Points> bySite = new TreeMap<>(SeriesBuilder::compareNames);
    private final Set<String> passedOver = new TreeSet<>();
    private int firstYear = Integer.MAX_VALUE;
    private int lastYear = Integer.MIN_VALUE;

    SeriesBuilder(SeriesChoice choice) {
        this.choice = choice;
    }

    /** Returns false if the site already has this year. NaN is a year without a value. */
    boolean add(String site, int year, double value) {
        if (!choice.sites().isEmpty() && !choice.sites().contains(site)) {
            passedOver.add(site);
            return true;
        }
        Points points = bySite.computeIfAbsent(site, unused -> new Points());
        if (year < choice.fromYear() || year > choice.toYear() || Double.isNaN(value)) {
            return true;
        }
        firstYear = Math.min(firstYear, year);
        lastYear = Math.max(lastYear, year);
        return points.add(year, value);
    }

    /** Nothing if no value was kept. */
    Optional<SiteSeries> build(String alternative, int replicate, String quantity, boolean shareUnit, Place place) {
        for (String site : choice.sites()) {
            if (!bySite.containsKey(site)) {
                throw new InputException(Place.of("--site"), Spelling.unknown("site", site, passedOver));
            }
        }
        bySite.values().removeIf(points -> points.count == 0);
        if (bySite.isEmpty()) {
            return Optional.empty();
        }
        int years = lastYear - firstYear + 1;
        if ((long) years * bySite.size() > MOST_VALUES) {
            throw new InputException(
                    place,
                    Numbers.count(bySite.size(), "site") + " over the years " + firstYear + " to " + lastYear
                            + " pass the limit of " + Numbers.count(MOST_VALUES, "value")
                            + " in one replicate; choose fewer with --site, --from or --to");
        }
        List<double[]> values = bySite.values().stream()
                .map(points -> points.spread(firstYear, years))
                .toList();
        return Optional.of(new SiteSeries(
                alternative, replicate, quantity, firstYear, List.copyOf(bySite.keySet()), values, shareUnit));
    }

    /** Site 2 comes before site 10, so that a numbered chain keeps its order. */
    private static int compareNames(String a, String b) {
        int stemA = stemLength(a);
        int stemB = stemLength(b);
        int byStem = a.substring(0, stemA).compareTo(b.substring(0, stemB));
        return byStem != 0 ? byStem : a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);
    }

    private static int stemLength(String name) {
        int length = name.length();
        while (length > 0 && Character.isDigit(name.charAt(length - 1))) {
            length--;
        }
        return length;
    }

    private static final class Points {
        private int[] years = new int[16];
        private double[] values = new double[16];
        private int count;
        private int earliest = Integer.MAX_VALUE;
        private int latest = Integer.MIN_VALUE;

        boolean add(int year, double value) {
            if (year >= earliest
                    && year <= latest
                    && Arrays.stream(years, 0, count).anyMatch(known -> known == year)) {
                return false;
            }
            if (count == years.length) {
                years = Arrays.copyOf(years, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            earliest = Math.min(earliest, year);
            latest = Math.max(latest, year);
            years[count] = year;
            values[count++] = value;
            return true;
        }

        double[] spread(int firstYear, int yearCount) {
            double[] byYear = new double[yearCount];
            Arrays.fill(byYear, Double.NaN);
            for (int i = 0; i < count; i++) {
                byYear[years[i] - firstYear] = values[i];
            }
            return byYear;
        }
    }
}
