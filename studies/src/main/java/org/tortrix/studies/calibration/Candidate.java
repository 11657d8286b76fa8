package org.tortrix.studies.calibration;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A point of the unit cube, with its misfit. */
record Candidate(double[] shares, double misfit) implements Serializable {
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::misfit);

    static List<Candidate> of(double[][] shares, double[] misfits) {
        return IntStream.range(0, shares.length)
                .mapToObj(i -> new Candidate(shares[i], misfits[i]))
                .toList();
    }

    boolean isRuledOut() {
        return !Double.isFinite(misfit);
    }
}
