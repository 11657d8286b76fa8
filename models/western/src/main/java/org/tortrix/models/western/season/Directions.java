package org.tortrix.models.western.season;

import org.tortrix.models.western.equations.DispersalEquations;
import org.tortrix.models.western.parameters.DispersalParameters;

/** Where the larvae of one instar go by direction in version 3.1 (Crookston 1991, equation 3). */
final class Directions extends InLanes {
    /** In place of zero, so that an origin without any preferred destination sends to all alike. */
    private static final double LEAST_PREFERENCE = 1e-7;

    /** By origin: CRWNWT times the share for a preference of 1. */
    final double[] perPreference = array();
    /** By destination: the numerator for an origin that is higher, and what one that is lower adds to it. */
    final double[] downTo = array();

    final double[] upTo = array();
    /** What it adds to those two if the destination is lateral, for an origin that is not lower and for one that is. */
    final double[] acrossToLower = array();

    final double[] acrossToUpper = array();

    /** CPREF. */
    private final double[] down;

    private final double[] lateral;
    private final double[] up;
    private final double[] directionWeight;

    Directions(CrownCells cells, int instar, double[] directionWeight) {
        super(cells.lanes);
        down = preference(cells, instar, LarvalDispersal.DOWN);
        lateral = preference(cells, instar, LarvalDispersal.LATERAL);
        up = preference(cells, instar, LarvalDispersal.UP);
        this.directionWeight = directionWeight;
    }

    /** Takes what each cell counts for, and the sums of that by direction. */
    void weigh(double[] room, double[] below, double[] beside, double[] above) {
        normalize(below, beside, above);
        weighDestinations(room);
    }

    private void normalize(double[] below, double[] beside, double[] above) {
        for (int at = 0; at < lanes.size; at++) {
            double sum = up[at] * above[at];
            sum += lateral[at] * beside[at];
            perPreference[at] = DispersalEquations.preferenceShare(directionWeight[at], sum + down[at] * below[at]);
        }
    }

    private void weighDestinations(double[] room) {
        for (int at = 0; at < lanes.size; at++) {
            double fromAbove = room[at] * down[at];
            double fromBeside = room[at] * lateral[at];
            double fromBelow = room[at] * up[at];
            downTo[at] = fromAbove;
            upTo[at] = fromBelow - fromAbove;
            acrossToLower[at] = fromBeside - fromAbove;
            acrossToUpper[at] = fromBeside - fromBelow;
        }
    }

    private static double[] preference(CrownCells cells, int instar, int direction) {
        return cells.byHost.of((rules, host) ->
                Math.max(LEAST_PREFERENCE, rules.values.get(DispersalParameters.PREFERENCE, instar, direction)));
    }
}
