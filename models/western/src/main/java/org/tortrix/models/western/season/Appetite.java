package org.tortrix.models.western.season;

import org.tortrix.core.parameter.Parameter;
import org.tortrix.models.western.equations.FeedingEquations;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.FeedingParameters;

/** The foliage that a larva of one instar destroys in a step, eaten or wasted (equation 19), and what it gains. */
final class Appetite {
    /** For a male, and what a female destroys beyond that. */
    final double[] maleNewG;

    final double[] femaleExtraNewG;
    /** If no larva had new foliage, and the share {@link #backfeeding} turned to old. */
    final double[] maleOldG;

    final double[] femaleExtraOldG;
    /** BACKFD. */
    final double[] backfeeding;
    /** The weight that a female puts on with new foliage (EATF · ECIF). */
    final double[] gainG;

    /** A step's gain on old foliage over that on new. */
    final double[] oldGain;

    private final int instar;

    Appetite(CellConstants byHost, int instar) {
        this.instar = instar;
        maleNewG = byHost.of((rules, host) -> destroyedG(rules, host, Axes.MALE, FeedingParameters.MALE_WASTE));
        femaleExtraNewG = byHost.of(
                (rules, host) -> extraG(rules, host, FeedingParameters.FEMALE_WASTE, FeedingParameters.MALE_WASTE));
        maleOldG = byHost.of((rules, host) ->
                oldRations(rules, host) * destroyedG(rules, host, Axes.MALE, FeedingParameters.MALE_OLD_WASTE));
        femaleExtraOldG = byHost.of((rules, host) -> oldRations(rules, host)
                * extraG(rules, host, FeedingParameters.FEMALE_OLD_WASTE, FeedingParameters.MALE_OLD_WASTE));
        backfeeding = byHost.of((rules, host) -> rules.values.get(FeedingParameters.BACKFEEDING, host, instar));
        gainG = byHost.of((rules, host) ->
                eatenG(rules, host, Axes.FEMALE) * rules.values.get(FeedingParameters.EFFICIENCY, host, instar));
        oldGain = byHost.of((rules, host) -> rules.values.get(FeedingParameters.OLD_RATION, host, instar)
                * rules.values.get(FeedingParameters.OLD_EFFICIENCY, host, instar));
    }

    /** From table 17's totals, since its own columns per step have misprints. */
    private double eatenG(SeasonRules rules, int host, int sex) {
        Parameter ration = sex == Axes.FEMALE ? FeedingParameters.FEMALE_RATION : FeedingParameters.MALE_RATION;
        return rules.values.get(ration, host, instar) / rules.life.steps(sex, instar);
    }

    private double destroyedG(SeasonRules rules, int host, int sex, Parameter waste) {
        return FeedingEquations.destroyedG(eatenG(rules, host, sex), rules.values.get(waste, host, instar));
    }

    private double extraG(SeasonRules rules, int host, Parameter femaleWaste, Parameter maleWaste) {
        return destroyedG(rules, host, Axes.FEMALE, femaleWaste) - destroyedG(rules, host, Axes.MALE, maleWaste);
    }

    private double oldRations(SeasonRules rules, int host) {
        return rules.values.get(FeedingParameters.BACKFEEDING, host, instar)
                * rules.values.get(FeedingParameters.OLD_RATION, host, instar);
    }
}
