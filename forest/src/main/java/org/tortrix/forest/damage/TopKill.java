package org.tortrix.forest.damage;

import java.util.List;
import org.tortrix.core.parameter.Dimension;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.schema.Bounds;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.growth.Tree;

/** The chance that a tree's top dies in a cycle, and how much of its height goes in the original variant (BWEPDM). */
final class TopKill {
    private static final String OPINION = "expert opinion, in the FVS budworm extension, routine BWEPDM";
    private static final String FERGUSON = "Ferguson 1988, as in the FVS budworm extension, routine BWEPDM";
    private static final Dimension GROUP = Dimension.of("hosts", "true_firs", "DF_ES");
    private static final Dimension CURVE = Dimension.of("term", "most", "scale", "shape");

    static final Parameter CHANCE = Parameter.named("top_kill_chance")
            .about(
                    "Chance of top-kill in a medium or large tree = most * (1 - exp(-(scale * (1 + defoliation of the top))^shape))")
            .bounds(Bounds.between(0, 50))
            .by(GROUP, CURVE)
            .assumed(OPINION)
            .value(0.96, 0.65, 14, 0.90, 0.60, 11);
    static final Parameter AMOUNT = Parameter.named("top_kill_amount")
            .about("Share of its height that a top-killed medium or large tree loses, in the form of top_kill_chance")
            .bounds(Bounds.between(0, 50))
            .by(GROUP, CURVE)
            .assumed("FVS budworm extension, the original equations that routine BWEPDM keeps disabled")
            .value(0.0960, 0.717, 7.92, 0.2545, 0.641, 6.60);
    static final Parameter SMALL_CHANCE = Parameter.named("small_tree_top_kill_chance")
            .about(
                    "Log odds of top-kill in a small tree: a constant, and terms in crown percent, the root of top defoliation, and height up to 10 ft")
            .bounds(Bounds.between(-50, 50))
            .by(Dimension.of("term", "constant", "crown", "defoliation", "height"))
            .fitted(FERGUSON)
            .value(-2.5817, -0.027635, 3.709, 0.0488);
    static final Parameter SMALL_AMOUNT = Parameter.named("small_tree_top_kill_amount")
            .about("Share of its height that a top-killed small tree loses = scale * (-ln uniform)^power")
            .bounds(Bounds.between(0, 10))
            .by(Dimension.of("term", "scale", "power"))
            .fitted(FERGUSON)
            .value(0.05684, 1.7036);
    static final List<Parameter> PARAMETERS = List.of(CHANCE, AMOUNT, SMALL_CHANCE, SMALL_AMOUNT);

    private final double[] chance;
    private final double[] amount;
    private final double[] smallChance;
    private final double[] smallAmount;

    TopKill(ParameterValues values) {
        chance = values.all(CHANCE);
        amount = values.all(AMOUNT);
        smallChance = values.all(SMALL_CHANCE);
        smallAmount = values.all(SMALL_AMOUNT);
    }

    double chance(Host host, double heightFt, int crownPct, double topDefoliation) {
        if (SizeClass.ofHeightFt(heightFt) != SizeClass.SMALL) {
            return curve(chance, host, topDefoliation);
        }
        double logOdds = smallChance[0]
                + smallChance[1] * crownPct
                + smallChance[2] * Math.sqrt(topDefoliation)
                + smallChance[3] * Math.min(heightFt, 10);
        return 1 / (1 + Math.exp(-logOdds));
    }

    double shareOfHeight(Host host, SizeClass size, double topDefoliation, Variation variation) {
        return size == SizeClass.SMALL
                ? smallAmount[0] * Math.pow(-Math.log(1 - variation.uniform()), smallAmount[1])
                : curve(amount, host, topDefoliation);
    }

    /** Whether the stem is over 4 in thick where the top dies, by a taper that follows from the tree's form factor. */
    static boolean breaksStem(Tree tree, double shareOfHeight) {
        double insideIn = tree.insideBarkDbhIn();
        if (tree.heightFt() < 25 || insideIn < 6) {
            return false;
        }
        double form = tree.volumeFt3() / (0.00545415 * insideIn * insideIn * tree.heightFt());
        double taper =
                0.44244 - 0.99167 / form - 1.43237 * Math.log(form) + 1.68581 * Math.sqrt(form) - 0.13611 * form * form;
        return insideIn * shareOfHeight / (taper * shareOfHeight + 1 - taper) > 4;
    }

    private static double curve(double[] terms, Host host, double topDefoliation) {
        int at = host.isTrueFir() ? 0 : CURVE.size();
        return terms[at] * (1 - Math.exp(-Math.pow(terms[at + 1] * (1 + topDefoliation), terms[at + 2])));
    }
}
