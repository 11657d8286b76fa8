package org.tortrix.forest.foliage;

import java.util.Arrays;
import java.util.List;
import org.tortrix.core.math.Polyline;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.schema.Bounds;

/** Turns the needles left in autumn into those of the next spring (BWEAGE). Immutable, and shared by threads. */
public final class Ageing {
    private static final String SOURCE = "FVS budworm extension, routine BWEAGE";

    static final Parameter STRESS_BELOW = Parameter.named("needle_stress_below")
            .about("A crown third that keeps less than this share of its new needles holds on to its oldest ones")
            .bounds(Bounds.SHARE)
            .assumed(SOURCE)
            .value(0.8);
    static final Parameter FULL_STRESS_AT = Parameter.named("needle_full_stress_at")
            .about("Share of new needles kept at which the most old needles are held on")
            .bounds(Bounds.SHARE)
            .assumed(SOURCE)
            .value(0.2);
    static final Parameter MOST_HELD = Parameter.named("old_needles_held_max")
            .about("Share of the ageing two-year-old needles that a fully stressed tree holds on to")
            .bounds(Bounds.SHARE)
            .assumed(SOURCE)
            .value(0.6);
    static final Parameter HOLDING = Parameter.named("old_needles_held_by_host")
            .about("Multiplies the old needles held on by a tree that is not yet weakened")
            .bounds(Bounds.SHARE)
            .by(Host.DIMENSION)
            .assumed(SOURCE)
            .value(0.5, 1, 0.5, 0.5, 1);
    static final Parameter WEAKENED_FROM = Parameter.named("weakened_tree_defoliation_pct")
            .about("Last year's whole-tree defoliation from which a stressed tree begins to lose its oldest needles")
            .unit("%")
            .bounds(Bounds.PERCENT)
            .assumed(SOURCE)
            .value(40);
    static final Parameter WEAKENED_KEEPS = Parameter.named("weakened_tree_keeps")
            .about("Share of its oldest needles that a weakened tree keeps for another year")
            .bounds(Bounds.SHARE)
            .assumed(SOURCE)
            .value(0.85);
    static final Parameter SURPLUS_SHED = Parameter.named("surplus_needles_shed")
            .about("Share of its surplus of old needles that a recovering tree sheds in a year")
            .bounds(Bounds.SHARE)
            .assumed(SOURCE)
            .value(0.4);
    static final Parameter SURPLUS_IGNORED = Parameter.named("surplus_needles_shed_at_once")
            .about("A surplus of old needles up to this share of their potential is shed in one year")
            .bounds(Bounds.SHARE)
            .assumed(SOURCE)
            .value(0.1);
    static final Parameter VIGOUR_WEIGHT = Parameter.named("bud_crop_one_year_weight")
            .about(
                    "Weight of the one-year-old needles, against the new ones, in the vigour that sets the next bud crop")
            .bounds(Bounds.SHARE)
            .assumed(SOURCE)
            .value(0.6);
    static final Parameter LOW_VIGOUR = byLevel(
                    "bud_crop_low_vigour", "Vigour at and below which the bud crop is least")
            .value(0.04, 0.04, 0.04, 0.04, 0.12, 0.15, 0.04, 0.12, 0.15);
    static final Parameter FULL_VIGOUR = byLevel("bud_crop_full_vigour", "Vigour from which the bud crop is full")
            .value(0.95, 0.95, 0.95, 0.70, 0.80, 0.90, 0.70, 0.80, 0.90);
    static final Parameter LEAST_CROP = byLevel("bud_crop_least", "The least bud crop, as a share of its potential")
            .value(0.05, 0.05, 0.05, 0.05, 0.15, 0.20, 0.05, 0.15, 0.20);

    /** For a model that ages foliage to list among its own. */
    public static final List<Parameter> PARAMETERS = List.of(
            STRESS_BELOW,
            FULL_STRESS_AT,
            MOST_HELD,
            HOLDING,
            WEAKENED_FROM,
            WEAKENED_KEEPS,
            SURPLUS_SHED,
            SURPLUS_IGNORED,
            VIGOUR_WEIGHT,
            LOW_VIGOUR,
            FULL_VIGOUR,
            LEAST_CROP);

    private final double stressBelow;
    private final Polyline held;
    private final double[] holding;
    private final double weakenedFromPct;
    private final double weakenedKeeps;
    private final double surplusShed;
    private final double surplusIgnored;
    private final double vigourWeight;
    private final Polyline[] budCrop = new Polyline[CrownLevels.COUNT];

    public Ageing(ParameterValues values) {
        stressBelow = values.get(STRESS_BELOW);
        held = Polyline.ramp(values.get(FULL_STRESS_AT), values.get(MOST_HELD), stressBelow, 0);
        holding = values.all(HOLDING);
        weakenedFromPct = values.get(WEAKENED_FROM);
        weakenedKeeps = values.get(WEAKENED_KEEPS);
        surplusShed = values.get(SURPLUS_SHED);
        surplusIgnored = values.get(SURPLUS_IGNORED);
        vigourWeight = values.get(VIGOUR_WEIGHT);
        double[] low = values.all(LOW_VIGOUR);
        double[] least = values.all(LEAST_CROP);
        double[] full = values.all(FULL_VIGOUR);
        Arrays.setAll(budCrop, level -> Polyline.ramp(low[level], least[level], full[level], 1));
    }

    private static Parameter.Builder byLevel(String name, String about) {
        return Parameter.named(name)
                .about(about)
                .bounds(Bounds.SHARE)
                .by(SizeClass.DIMENSION, CrownLevels.THIRD)
                .assumed(SOURCE);
    }

    /** Ends the year. Call it once a year after feeding, also where nothing fed. */
    public void age(FoliageState state) {
        for (int tree = 0; tree < state.lastDefoliationPct.length; tree++) {
            boolean weakened = state.lastDefoliationPct[tree] >= weakenedFromPct;
            double leftGPerHa = 0;
            for (int cell = CrownLevels.THIRDS * tree; cell < CrownLevels.THIRDS * (tree + 1); cell++) {
                leftGPerHa += ageCell(state, cell, weakened);
            }
            state.lastDefoliationPct[tree] = state.missingPct(tree, leftGPerHa);
            state.fixReference(tree);
        }
    }

    /** Ages one cell, and returns the foliage that it had in autumn. */
    private double ageCell(FoliageState state, int cell, boolean weakened) {
        Canopy canopy = state.canopy();
        double[][] actual = state.actual;
        double[] adjusted = state.adjusted;
        int at = Canopy.at(0, cell);
        double current = state.withoutTrace(actual[Needles.CURRENT][cell], cell);
        double oneYear = state.withoutTrace(actual[Needles.ONE_YEAR][cell], cell);
        double twoYear = state.withoutTrace(actual[Needles.TWO_YEAR][cell], cell);
        double older = state.withoutTrace(actual[Needles.OLDER][cell], cell);

        double newKept = ratio(current, adjusted[at + Needles.CURRENT]);
        double entering = twoYear * canopy.survival(Needles.TWO_YEAR, cell);
        double potentialOlder = canopy.potential[at + Needles.OLDER];
        double nextOlder = newKept >= stressBelow
                ? recovering(older, entering, potentialOlder)
                : stressed(canopy, cell, older, held.at(newKept) * entering, weakened);

        double potentialNew = canopy.potential[at + Needles.CURRENT];
        double vigour = vigourWeight * ratio(oneYear, adjusted[at + Needles.ONE_YEAR])
                + (1 - vigourWeight) * ratio(current, potentialNew);
        double nextCrop = potentialNew * budCrop[canopy.level(cell)].at(vigour);

        double toOneYear = canopy.survival(Needles.CURRENT, cell);
        double toTwoYear = canopy.survival(Needles.ONE_YEAR, cell);
        double grownOlder = adjusted[at + Needles.OLDER] + adjusted[at + Needles.TWO_YEAR];
        adjusted[at + Needles.OLDER] = Math.max(Math.min(grownOlder, potentialOlder), nextOlder);
        adjusted[at + Needles.TWO_YEAR] = adjusted[at + Needles.ONE_YEAR] * toTwoYear;
        adjusted[at + Needles.ONE_YEAR] = adjusted[at + Needles.CURRENT] * toOneYear;
        adjusted[at + Needles.CURRENT] = nextCrop;
        actual[Needles.OLDER][cell] = nextOlder;
        actual[Needles.TWO_YEAR][cell] = oneYear * toTwoYear;
        actual[Needles.ONE_YEAR][cell] = current * toOneYear;
        actual[Needles.CURRENT][cell] = nextCrop;
        return current + oneYear + twoYear + older;
    }

    /** Without stress the oldest needles return to their potential, from below or from above. */
    private double recovering(double older, double entering, double potential) {
        if (older < potential) {
            return Math.min(older + entering, potential);
        }
        return older - potential <= surplusIgnored * potential ? potential : older - surplusShed * (older - potential);
    }

    /** Under stress the oldest needles build up, to at most the cell's whole potential. */
    private double stressed(Canopy canopy, int cell, double older, double heldOn, boolean weakened) {
        double[] potential = canopy.potential;
        int at = Canopy.at(0, cell);
        double limit = potential[at] + potential[at + 1] + potential[at + 2] + potential[at + 3];
        return Math.min(
                limit, weakened ? weakenedKeeps * (older + heldOn) : older + holding[canopy.hostIndex(cell)] * heldOn);
    }

    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
