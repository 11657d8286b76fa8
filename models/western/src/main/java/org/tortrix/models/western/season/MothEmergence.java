package org.tortrix.models.western.season;

import org.tortrix.models.western.equations.FeedingEquations;
import org.tortrix.models.western.equations.MothEquations;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.MothParameters;
import org.tortrix.models.western.parameters.Stage;

/** Adults leave their cells, and each female carries eggs by her weight (equations 35 and 36). */
final class MothEmergence extends InLanes {
    /** POTEGG, if all females mate. */
    final double[] potentialEggs = array();

    /** The dry weight of a female that never went hungry. */
    private final double[] wellFedG;

    private final double[] freshWeight;
    private final double[] intercept;
    private final double[] eggsPerG;
    private final StageGroup adults;
    private final FoliageQuality quality;

    MothEmergence(CrownCells cells, Budworms population, FoliageQuality quality) {
        super(cells.lanes);
        wellFedG = cells.byHost.of(MothEmergence::wellFedG);
        freshWeight = cells.byHost.byKind(MothParameters.FRESH_WEIGHT);
        intercept = cells.byHost.byKind(MothParameters.EGGS_INTERCEPT);
        eggsPerG = cells.byHost.byKind(MothParameters.EGGS_SLOPE);
        this.quality = quality;
        adults = population.adults();
    }

    void begin() {
        lanes.clear(potentialEggs);
    }

    void emerge() {
        while (adults.size > 0) {
            Brood brood = adults.broods[--adults.size];
            adults.count(brood);
            if (brood.hasFemales()) {
                addEggs(brood.budworms, brood.femaleShare(), brood.missedG);
            }
        }
    }

    private void addEggs(double[] moths, double[] femaleShare, double[] missedG) {
        for (int at = 0; at < lanes.size; at++) {
            double dryG = FeedingEquations.femaleWeightG(wellFedG[at], missedG[at], quality.weightFactor[at]);
            double eggs = MothEquations.potentialEggs(
                    moths[at] * femaleShare[at], intercept[at], eggsPerG[at], dryG, freshWeight[at]);
            potentialEggs[at] = MothEquations.withPotentialEggs(potentialEggs[at], eggs);
        }
    }

    private static double wellFedG(SeasonRules rules, int host) {
        double grams = 0;
        for (int instar = 0; instar < Stage.INSTARS; instar++) {
            grams += rules.values.get(FeedingParameters.FEMALE_RATION, host, instar)
                    * rules.values.get(FeedingParameters.EFFICIENCY, host, instar);
        }
        return grams;
    }
}
