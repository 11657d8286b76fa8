package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tortrix.core.input.Numbers;

/**
 * Root mean square errors on a column's scale, over the fitted or the held-out observations, beside two naive forecasts.
 *
 * @param inBand how many observations lie in the 90% band
 * @param last the error of repeating the site's latest earlier observation
 * @param average the error of the mean of the fitted observations
 */
record Score(
        ErrorScale scale,
        boolean isHeldOut,
        int count,
        int inBand,
        double fitted,
        double unfitted,
        double last,
        double average) {

    /** For each column, the fitted years and then any held out. */
    static List<Score> of(Predictions predictions) {
        Target target = predictions.target();
        List<Score> scores = new ArrayList<>();
        Map<Integer, Double> latest = latestByCell(target);
        for (int scale = 0; scale < target.scales().size(); scale++) {
            double mean = target.part(scale, false).stream()
                    .mapToDouble(Target.Datum::scaled)
                    .average()
                    .orElseThrow();
            for (boolean heldOut : List.of(false, true)) {
                List<Target.Datum> part = target.part(scale, heldOut);
                if (!part.isEmpty()) {
                    scores.add(new Score(
                            target.scales().get(scale),
                            heldOut,
                            part.size(),
                            (int) part.stream().filter(predictions::covers).count(),
                            Target.error(part, datum -> predictions.best()[datum.cell()]),
                            Target.error(part, datum -> predictions.unfitted()[datum.cell()]),
                            Target.error(part, datum -> latest.getOrDefault(datum.cell(), Double.NaN)),
                            Target.error(part, datum -> mean)));
                }
            }
        }
        return scores;
    }

    private static Map<Integer, Double> latestByCell(Target target) {
        Map<Integer, Double> latest = new HashMap<>();
        for (int i = 1; i < target.data().size(); i++) {
            Target.Datum before = target.data().get(i - 1);
            Target.Datum next = target.data().get(i);
            if (next.series() == before.series() && next.year() > before.year()) {
                latest.put(next.cell(), before.scaled());
            }
        }
        return latest;
    }

    /** In a sentence or two, which go into the preset as well. */
    String describe() {
        String start = (isHeldOut
                        ? "On " + Numbers.count(count, "held-out observation")
                        : "On the " + count + " fitted observations")
                + " of " + scale.column().name() + " the typical error is " + scale.describe(fitted);
        String before = Double.isNaN(unfitted) ? "" : " (" + scale.describe(unfitted) + " before fitting)";
        if (!isHeldOut) {
            return start + before + (fitted >= average ? ", which is no better than their plain mean." : ".");
        }
        String naive = last < average
                ? "repeating the last observation (" + scale.describe(last) + ")"
                : "the mean of the fitted years (" + scale.describe(average) + ")";
        boolean isBetter = fitted < (last < average ? last : average);
        return start + before + ", which is " + (isBetter ? "better" : "no better") + " than " + naive + ".";
    }
}
