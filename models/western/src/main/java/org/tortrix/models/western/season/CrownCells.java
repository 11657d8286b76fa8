package org.tortrix.models.western.season;

import java.util.List;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.models.western.equations.BudEquations;
import org.tortrix.models.western.equations.FeedingEquations;
import org.tortrix.models.western.equations.Shares;
import org.tortrix.models.western.parameters.BudParameters;

/** The cells of the running seasons: their buds and needles, and what the processes note of them. */
final class CrownCells extends InLanes {
    final Surroundings around = new Surroundings(lanes);
    final CellConstants byHost = new CellConstants(lanes, Host.COUNT);
    final CellConstants byHostAndThird = new CellConstants(lanes, Host.COUNT * CrownLevels.THIRDS);

    /** BUDMAS. */
    final double[] budMassG = byHostAndThird.byKind(BudParameters.BUD_MASS);
    /** BWTPHA. */
    final double[] treesPerHa = array();
    /** BUDSG, the new foliage that all buds would grow. */
    final double[] cropG = array();
    /** BUDS. */
    final double[] liveBuds = array();
    /** BUDSK. */
    final double[] killedBuds = array();
    /** FNEW. */
    final double[] newG = array();
    /** FOLIVE, the new foliage that has grown, eaten or not. */
    final double[] grownG = array();
    /** FOLD1, FOLD2 and FREM. */
    final double[] oneYearG = array();

    final double[] twoYearG = array();
    final double[] olderG = array();
    /** The share of their final length that shoots have. */
    final double[] lengthShare = array();
    /** PEXPAN. */
    final double[] expansionPct = array();

    /** DESTROY: the new foliage that this step's larvae would destroy. */
    final double[] demandG = array();
    /** Positive where larvae that land find open buds in spring, or new foliage to spare later. */
    final double[] spareFood = array();

    /** The larvae that counting by model tree has created, less those destroyed. Only its sum over a stand has meaning. */
    final double[] created = array();

    private final double[][] dead = arrays(Cause.ALL.size());

    CrownCells(int mostCells) {
        super(new Lanes(mostCells));
    }

    /** Takes the stands' spring foliage, and turns the bud crop into buds (equation 1). */
    void begin(List<Lane> seasons) {
        lanes.begin(seasons.toArray(new Lane[0]), seasons.get(0).crowns.cells);
        around.begin();
        byHost.load(lane -> lane.crowns.host);
        byHostAndThird.load(lane -> lane.crowns.hostThird);
        for (Lane lane : seasons) {
            load(lane);
        }
        lanes.clear(created);
        lanes.clear(killedBuds);
        lanes.clear(newG);
        lanes.clear(grownG);
        lanes.clear(lengthShare);
        for (double[] ofCause : dead) {
            lanes.clear(ofCause);
        }
    }

    /** Hands back what is left in autumn. */
    void end(Lane lane) {
        FoliageState autumn = lane.year.needles();
        for (int cell = 0; cell < lanes.cells; cell++) {
            int at = lane.at(cell);
            int inCanopy = lane.crowns.inCanopy[cell];
            // Rounding must not leave more than the crop, which would read as negative defoliation.
            autumn.actualGPerHa(Needles.CURRENT)[inCanopy] = Math.min(newG[at], cropG[at]);
            autumn.actualGPerHa(Needles.ONE_YEAR)[inCanopy] = oneYearG[at];
            autumn.actualGPerHa(Needles.TWO_YEAR)[inCanopy] = twoYearG[at];
            autumn.actualGPerHa(Needles.OLDER)[inCanopy] = olderG[at];
        }
    }

    /** The budworms that have died of a cause. */
    double[] dead(Cause cause) {
        return dead[cause.index()];
    }

    double springBuds(int at) {
        return BudEquations.buds(cropG[at], budMassG[at]);
    }

    double oldG(int at) {
        return oneYearG[at] + twoYearG[at] + olderG[at];
    }

    double directDefoliationPct(int at) {
        return FeedingEquations.directDefoliationPct(newG[at], grownG[at]);
    }

    double defoliationPct(int at) {
        return FeedingEquations.defoliationPct(newG[at], cropG[at] * lengthShare[at]);
    }

    void killBuds(double[] share) {
        lanes.transfer(liveBuds, share, killedBuds);
    }

    /** Destroys old needles, the youngest first, as far as there are any. */
    void destroyOld(double[] grams) {
        for (int at = 0; at < lanes.size; at++) {
            double oneYearLeftG = oneYearG[at] - grams[at];
            double twoYearLeftG = twoYearG[at] - Shares.lacking(oneYearLeftG);
            double olderLeftG = olderG[at] - Shares.lacking(twoYearLeftG);
            oneYearG[at] = Shares.atLeastNone(oneYearLeftG);
            twoYearG[at] = Shares.atLeastNone(twoYearLeftG);
            olderG[at] = Shares.atLeastNone(olderLeftG);
        }
    }

    private void load(Lane lane) {
        FoliageState spring = lane.year.needles();
        for (int cell = 0; cell < lanes.cells; cell++) {
            int at = lane.at(cell);
            int inCanopy = lane.crowns.inCanopy[cell];
            cropG[at] = spring.actualGPerHa(Needles.CURRENT)[inCanopy];
            oneYearG[at] = spring.actualGPerHa(Needles.ONE_YEAR)[inCanopy];
            twoYearG[at] = spring.actualGPerHa(Needles.TWO_YEAR)[inCanopy];
            olderG[at] = spring.actualGPerHa(Needles.OLDER)[inCanopy];
            liveBuds[at] = springBuds(at);
            treesPerHa[at] = lane.crowns.canopy().treesPerHa(inCanopy);
        }
    }
}
