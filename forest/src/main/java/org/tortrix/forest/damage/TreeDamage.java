package org.tortrix.forest.damage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.parameter.Dimension;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.schema.Bounds;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.growth.Tree;

/** Alters the predicted growth and deaths of host trees at the end of a cycle (BWEPDM). Immutable, and shared by threads. */
public final class TreeDamage {
    private static final Parameter VARIANCE = Parameter.named("damage_variance")
            .about(
                    "The greatest variance among trees about their class's top defoliation, growth loss and cumulative defoliation; 0 makes them all alike")
            .bounds(Bounds.between(0, 0.1))
            .by(Dimension.of("of", "top", "growth", "mortality"))
            .assumed("FVS budworm extension, routine BWEPDM")
            .value(0.06, 0.03, 0.03);

    public static final List<Parameter> PARAMETERS = Stream.of(
                    TopKill.PARAMETERS, DefoliationMortality.PARAMETERS, List.of(VARIANCE))
            .flatMap(List::stream)
            .toList();

    private static final double MOST_TOP_KILL = 0.9;
    private static final double MOST_DYING = 0.98;
    private static final double HARDLY_HARMED = 0.99;
    private static final double MOST_CUMULATIVE_PCT = 100.0 * DamageIndices.PERIOD_YEARS;

    private final DamageVariant variant;
    private final TopKill topKill;
    private final DefoliationMortality mortality;
    private final double topVariance;
    private final double growthVariance;
    private final double mortalityVariance;

    /** What one host and size class went through in the cycle, and what it lacked in the last year. */
    public record Exposure(Damage damage, MissingFoliage missing) {}

    /** The trees on a stockable acre that lost their tops, and that died beyond the ordinary, with the volume of those. */
    public record Toll(double topKilledPerAcre, double killedPerAcre, double killedFt3PerAcre) {
        public static final Toll NONE = new Toll(0, 0, 0);
    }

    public TreeDamage(ParameterValues values, DamageVariant variant) {
        this.variant = variant;
        topKill = new TopKill(values);
        mortality = new DefoliationMortality(values);
        topVariance = values.get(VARIANCE, 0);
        growthVariance = values.get(VARIANCE, 1);
        mortalityVariance = values.get(VARIANCE, 2);
    }

    /** Damages every host record of a stand whose cycle has been started. */
    public Toll apply(
            GrowingStand stand, BiFunction<Host, SizeClass, Exposure> exposures, UniformRandomProvider random) {
        Variation variation = new Variation(random, variant == DamageVariant.FVS);
        Map<String, Plot> plots = variant == DamageVariant.FVS ? plots(stand) : Map.of();
        double topKilled = 0;
        double killed = 0;
        double killedFt3 = 0;
        @Nullable Draws[] byClass = new Draws[ModelTree.CLASSES];
        for (Tree tree : hostByHost(stand.trees())) {
            Host host = tree.species().host().orElseThrow();
            int classIndex = ModelTree.classIndex(host, tree.size());
            Draws draws = byClass[classIndex];
            if (draws == null) {
                draws = new Draws(host, exposures.apply(host, tree.size()), variation);
                byClass[classIndex] = draws;
            }
            double volumeFt3 = tree.volumeFt3();
            double ordinary = tree.dyingShare();
            topKilled += killTop(stand, tree, draws, variation) ? tree.treesPerAcre() : 0;
            slowGrowth(tree, draws);
            double survival = variant == DamageVariant.FVS
                    ? fvsSurvival(
                            stand,
                            tree,
                            draws,
                            Objects.requireNonNull(plots.get(tree.origin().plot())))
                    : originalSurvival(stand, tree, draws);
            tree.raiseDeathsTo(Math.min(MOST_DYING, 1 - survival));
            double more = tree.treesPerAcre() * (tree.dyingShare() - ordinary);
            killed += more;
            killedFt3 += more * volumeFt3;
        }
        return new Toll(topKilled, killed, killedFt3);
    }

    /** The host records, in the order in which they draw their random numbers. */
    private static Tree[] hostByHost(List<Tree> trees) {
        int[] next = new int[Host.COUNT + 1];
        for (Tree tree : trees) {
            Optional<Host> host = tree.species().host();
            if (host.isPresent()) {
                next[host.get().index() + 1]++;
            }
        }
        for (int host = 0; host < Host.COUNT; host++) {
            next[host + 1] += next[host];
        }
        Tree[] ordered = new Tree[next[Host.COUNT]];
        for (Tree tree : trees) {
            Optional<Host> host = tree.species().host();
            if (host.isPresent()) {
                ordered[next[host.get().index()]++] = tree;
            }
        }
        return ordered;
    }

    /** How the trees of one class vary about its damage. Each draw is a share of the most that there can be. */
    private final class Draws {
        final Host host;
        final Exposure exposure;
        final DoubleSupplier topDefoliation;
        final DoubleSupplier diameterGrowth;
        /** Drawn only where diameters are hardly harmed. */
        final DoubleSupplier heightGrowth;
        /** Drawn only in the original variant. */
        final DoubleSupplier cumulativeDefoliation;
        /** In the FVS variant, the survival of the trees with sound tops on the plot last met. */
        double soundSurvival;

        @Nullable
        Plot soundPlot;

        Draws(Host host, Exposure exposure, Variation variation) {
            this.host = host;
            this.exposure = exposure;
            Damage damage = exposure.damage();
            topDefoliation = variation.around(damage.maxTopDefoliation(), topVariance);
            diameterGrowth = variation.around(damage.diameterGrowthShare(), growthVariance);
            heightGrowth = variation.around(
                    damage.heightGrowthShare(), damage.diameterGrowthShare() < HARDLY_HARMED ? 0 : growthVariance);
            cumulativeDefoliation = variation.around(
                    damage.maxCumulativeDefoliationPct() / MOST_CUMULATIVE_PCT,
                    variant == DamageVariant.FVS ? 0 : mortalityVariance);
        }
    }

    private boolean killTop(GrowingStand stand, Tree tree, Draws draws, Variation variation) {
        double defoliation = draws.topDefoliation.getAsDouble();
        if (variation.uniform() >= topKill.chance(draws.host, tree.heightFt(), tree.crownPct(), defoliation)) {
            return false;
        }
        double share = Math.min(
                MOST_TOP_KILL,
                variant == DamageVariant.FVS
                        ? draws.exposure
                                .missing()
                                .topKillShare(draws.host, stand.site().elevationHundredsFt())
                        : topKill.shareOfHeight(draws.host, tree.size(), defoliation, variation));
        tree.killTop(share, TopKill.breaksStem(tree, share));
        return true;
    }

    /** A tree that fares better than its class in diameter does so in height too. */
    private static void slowGrowth(Tree tree, Draws draws) {
        Damage damage = draws.exposure.damage();
        double meanDiameter = damage.diameterGrowthShare();
        double meanHeight = damage.heightGrowthShare();
        double diameter = draws.diameterGrowth.getAsDouble();
        double height = 0;
        if (tree.heightGrowthFt() > 0) {
            height = meanDiameter < HARDLY_HARMED
                    ? meanHeight + (diameter - meanDiameter) * (1 - meanHeight) / (1 - meanDiameter)
                    : draws.heightGrowth.getAsDouble();
        }
        tree.slowGrowth(diameter, height);
    }

    /** Over the cycle, and likewise the next. */
    private double originalSurvival(GrowingStand stand, Tree tree, Draws draws) {
        double suppression =
                stand.density().basalAreaFt2() * (1 - tree.percentile() / 100) / stand.maxBasalAreaFt2PerAcre();
        double cumulativePct = MOST_CUMULATIVE_PCT * draws.cumulativeDefoliation.getAsDouble();
        return Math.pow(1 - mortality.inTenYears(tree.dbhIn(), suppression, cumulativePct), stand.cycleYears() / 10.0);
    }

    private static double fvsSurvival(GrowingStand stand, Tree tree, Draws draws, Plot plot) {
        if (tree.breakHeightFt() > 0) {
            return fvsSurvival(stand, draws, plot, MissingFoliage.score(tree.breakHeightFt() / tree.normalHeightFt()));
        }
        if (draws.soundPlot != plot) {
            draws.soundPlot = plot;
            draws.soundSurvival = fvsSurvival(stand, draws, plot, 0);
        }
        return draws.soundSurvival;
    }

    private static double fvsSurvival(GrowingStand stand, Draws draws, Plot plot, int lostTop) {
        double yearly = draws.exposure
                .missing()
                .yearlyMortality(draws.host, stand.site().elevationHundredsFt(), plot.allFt2, plot.hostFt2, lostTop);
        return Math.pow(1 - yearly, stand.cycleYears());
    }

    private static Map<String, Plot> plots(GrowingStand stand) {
        Map<String, Plot> plots = new HashMap<>();
        for (Tree tree : stand.trees()) {
            Plot plot = plots.get(tree.origin().plot());
            if (plot == null) {
                plot = new Plot();
                plots.put(tree.origin().plot(), plot);
            }
            plot.allFt2 += tree.basalAreaFt2();
            plot.hostFt2 += tree.species().host().isPresent() ? tree.basalAreaFt2() : 0;
        }
        return plots;
    }

    private static final class Plot {
        double allFt2;
        double hostFt2;
    }
}
