package org.tortrix.app.evidence.papers;

import java.util.List;
import java.util.stream.IntStream;
import org.tortrix.app.evidence.Claim;
import org.tortrix.app.evidence.Expectation;
import org.tortrix.app.evidence.Experiments;
import org.tortrix.app.evidence.Source;
import org.tortrix.app.evidence.Topic;
import org.tortrix.core.result.Results;

/** The papers on the scorecard. */
public final class Papers {
    private Papers() {}

    public static List<Source> all() {
        return List.of(new Source("crookston-1991", "Crookston 1991", List.of(Papers::startingEggs), List.of()));
    }

    private static Topic startingEggs() {
        Results results = Experiments.run(Experiments.example("bear-gulch/1991-versions"));
        List<String> stands = results.years().sites();
        List<String> printed = List.of("8.5", "5.9", "7.1");
        return Topic.of(
                "the start",
                "Five egg masses per m² of branches.",
                IntStream.range(0, stands.size())
                        .mapToObj(i -> Claim.of(
                                "examples",
                                "Million eggs per hectare in " + stands.get(i),
                                Expectation.rounded(printed.get(i)),
                                Experiments.series(results.years(), stands.get(i), "eggs_per_ha")[0] / 1e6))
                        .toList());
    }
}
