package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.List;
import org.tortrix.studies.experiment.CsvFile;

/** All that a calibration to yearly observations found. */
record Fit(Estimates estimates, Predictions predictions, List<Score> scores) {
    /** How well it met the observations. */
    List<String> verdicts() {
        List<String> sentences =
                new ArrayList<>(scores.stream().map(Score::describe).toList());
        if (scores.stream().noneMatch(Score::isHeldOut)) {
            sentences.add("No years were held out, so this flatters the fit.");
        }
        return sentences;
    }

    /** For the preset to record. */
    String fared(String file) {
        return "It was fitted to " + file + ". " + String.join(" ", CsvFile.join(verdicts(), estimates.reservations()));
    }
}
