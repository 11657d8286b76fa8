package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tortrix.studies.experiment.CsvFile;
import org.tortrix.studies.experiment.Factor;

/**
 * All that a calibration found.
 *
 * @param draws equally likely values of the factors
 */
record Fit(List<FittedFactor> factors, List<double[]> draws, Predictions predictions, List<Score> scores) {
    /** How well it met the observations. */
    List<String> verdicts() {
        List<String> sentences =
                new ArrayList<>(scores.stream().map(Score::describe).toList());
        if (scores.stream().noneMatch(Score::isHeldOut)) {
            sentences.add("No years were held out, so this flatters the fit.");
        }
        return sentences;
    }

    /** What the observations leave open; nothing if they fix every factor. */
    List<String> reservations() {
        List<String> sentences = new ArrayList<>();
        names(FittedFactor::isUnpinned)
                .ifPresent(names -> sentences.add("The observations cannot pin down " + names + "."));
        names(FittedFactor::pressesOnRange)
                .ifPresent(
                        names -> sentences.add("The best fit lies at the end of the range given for " + names + "."));
        return sentences;
    }

    /** For the preset to record. */
    String fared(String file) {
        return "It was fitted to " + file + ". " + String.join(" ", CsvFile.join(verdicts(), reservations()));
    }

    List<Factor> varied() {
        return factors.stream().map(FittedFactor::factor).toList();
    }

    private Optional<String> names(Predicate<FittedFactor> test) {
        return factors.stream().filter(test).map(each -> each.factor().name()).reduce((a, b) -> a + ", " + b);
    }
}
