package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.models.western.equations.BirdEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.EnemyParameters;

/** Birds and ants take larvae and pupae at the same time, each by its layers of the canopy (equation 34). */
final class Predators extends InLanes {

    private final double[] upperBirdShare;
    private final double[] mostTaken;
    private final double[] birdHeightM;
    private final double[] upperAntHeightM;
    private final double[] lowerAntHeightM;
    /** By layer, from the highest. */
    private final double[][] antSurvival = new double[3][];

    private final BirdGuilds birds = new BirdGuilds();
    private final CrownCells cells;
    private final Budworms population;
    /** By lane. */
    private final double[] branchAreaM2 = new double[Lanes.MOST];

    /** 1 for the cells in that layer of the birds, and otherwise 0. */
    private final double[] isLower = array();

    private final double[] isUpper = array();
    private final double[] antShare = array();
    private final double[] budworms = array();
    private final double[] inLower = array();
    private final double[] inUpper = array();
    /** The shares that the birds would take of the two layers. */
    private final double[] ofLower = array();

    private final double[] ofUpper = array();
    private final double[] takenShare = array();

    Predators(CrownCells cells, Budworms population) {
        super(cells.lanes);
        upperBirdShare = cells.byHost.of(EnemyParameters.UPPER_BIRD_SHARE);
        mostTaken = cells.byHost.restOf(EnemyParameters.HIDDEN_BUDWORMS);
        birdHeightM = cells.byHost.of(EnemyParameters.BIRD_HEIGHT);
        upperAntHeightM = cells.byHost.of(EnemyParameters.UPPER_ANT_HEIGHT);
        lowerAntHeightM = cells.byHost.of(EnemyParameters.LOWER_ANT_HEIGHT);
        Arrays.setAll(
                antSurvival,
                layer -> cells.byHost.of((rules, host) -> rules.values.get(EnemyParameters.ANT_SURVIVAL, layer)));
        this.cells = cells;
        this.population = population;
    }

    void begin() {
        birds.begin(lanes.all);
        for (Lane lane : lanes.all) {
            begin(lane);
        }
    }

    void attack(int step) {
        population.count(budworms);
        lanes.sumEarlier(inLower, inUpper, budworms, isLower, isUpper);
        for (int lane = 0; lane < lanes.width; lane++) {
            birds.budwormsPerM2[lane] = (inLower[lanes.size + lane] + inUpper[lanes.size + lane]) / branchAreaM2[lane];
        }
        birds.hunt();
        for (int lane = 0; lane < lanes.width; lane++) {
            divide(lane, birds.eaten(lane, lanes.all[lane].calendar.daysSinceLastStep(step)));
        }
        lanes.spread(ofLower);
        lanes.spread(ofUpper);
        take(cells.dead(Cause.BIRDS), cells.dead(Cause.ANTS));
        population.reduce(takenShare);
    }

    private void begin(Lane lane) {
        branchAreaM2[lane.index] = lane.hatch.allBranchAreaM2();
        double ants = lane.year.conditions().enemies().ants();
        for (int cell = 0; cell < lanes.cells; cell++) {
            int at = lane.at(cell);
            double heightM = lane.crowns.midpointM[cell];
            isLower[at] = heightM < birdHeightM[at] ? 1 : 0;
            isUpper[at] = 1 - isLower[at];
            int layer = heightM < lowerAntHeightM[at] ? 2 : heightM < upperAntHeightM[at] ? 1 : 0;
            antShare[at] = (1 - antSurvival[layer][at]) * ants;
        }
    }

    private void divide(int lane, double eaten) {
        double upperShare = upperBirdShare[lane];
        ofLower[lane] = BirdEquations.eatenShare(eaten, 1 - upperShare, inLower[lanes.size + lane]);
        ofUpper[lane] = BirdEquations.eatenShare(eaten, upperShare, inUpper[lanes.size + lane]);
    }

    /** Both are scaled down where together they would take hidden budworms too. */
    private void take(double[] birdsTook, double[] antsTook) {
        for (int at = 0; at < lanes.size; at++) {
            double byBird = isLower[at] * ofLower[at] + (1 - isLower[at]) * ofUpper[at];
            double byAnt = antShare[at];
            double taken = Math.min(byBird + byAnt, mostTaken[at]);
            double exposed = budworms[at] * Shares.of(taken, byBird + byAnt);
            birdsTook[at] += exposed * byBird;
            antsTook[at] += exposed * byAnt;
            takenShare[at] = taken;
        }
    }
}
