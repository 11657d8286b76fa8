package org.tortrix.weather.generator;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Fits the chain of wet and dry days, and the amounts, month by month. */
final class RainFit {
    private RainFit() {}

    /** Each month's parameters; none for any month unless all have {@code fewestDays} pairs of successive days. */
    static List<Optional<Climate.Rain>> fit(double[] amountsMm, int[] monthOfDay, int fewestDays) {
        List<Optional<Climate.Rain>> months = IntStream.range(0, 12)
                .mapToObj(month -> month(amountsMm, monthOfDay, month, fewestDays))
                .toList();
        return months.contains(Optional.<Climate.Rain>empty()) ? Collections.nCopies(12, Optional.empty()) : months;
    }

    private static Optional<Climate.Rain> month(double[] amountsMm, int[] monthOfDay, int month, int fewestDays) {
        // Counted by whether the day before was dry (0) or wet (1).
        int[] days = new int[2];
        int[] wetDays = new int[2];
        SummaryStatistics wetMm = new SummaryStatistics();
        for (int day = 1; day < amountsMm.length; day++) {
            if (monthOfDay[day] != month || Double.isNaN(amountsMm[day - 1] + amountsMm[day])) {
                continue;
            }
            int before = amountsMm[day - 1] >= Generator.WET_DAY_MM ? 1 : 0;
            days[before]++;
            if (amountsMm[day] >= Generator.WET_DAY_MM) {
                wetDays[before]++;
                wetMm.addValue(amountsMm[day]);
            }
        }
        if (days[0] + days[1] < fewestDays) {
            return Optional.empty();
        }
        double wetShare = (double) wetMm.getN() / (days[0] + days[1]);
        return Optional.of(new Climate.Rain(
                days[0] == 0 ? wetShare : (double) wetDays[0] / days[0],
                days[1] == 0 ? wetShare : (double) wetDays[1] / days[1],
                wetMm.getN() == 0 ? 0 : wetMm.getMean(),
                wetMm.getN() == 0 ? 0 : wetMm.getStandardDeviation()));
    }
}
