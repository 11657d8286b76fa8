package org.tortrix.forest.stand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.schema.Bounds;
import org.tortrix.forest.Synthetic;
import org.tortrix.forest.damage.DamageVariant;
import org.tortrix.forest.damage.Defoliation;
import org.tortrix.forest.damage.TreeDamage;
import org.tortrix.forest.foliage.Ageing;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.growth.Density;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.growth.Operation;
import org.tortrix.forest.growth.Planting;
import org.tortrix.forest.growth.Thinning;
import org.tortrix.forest.growth.Tree;
import org.tortrix.forest.inventory.InventoryTree;
import org.tortrix.forest.inventory.SiteDescription;
import org.tortrix.forest.inventory.Species;

class ForestStandTest {
    private static final ParameterValues VALUES = ParameterValues.defaults("");
    private static final Ageing AGEING = new Ageing(VALUES);

    private static TreeDamage.Toll cycle(
            ForestStand stand, int years, DoubleSupplier removedPct, UniformRandomProvider random) {
        stand.startCycle(years, List.of(), (tree, felled) -> {});
        feed(stand, years, removedPct);
        return stand.endCycle(random);
    }

    private static void feed(ForestStand stand, int years, DoubleSupplier removedPct) {
        for (int year = 0; year < years; year++) {
            stand.beforeFeeding();
            Defoliation.everywhere(0, Needles.of(age -> removedPct.getAsDouble()))
                    .applyTo(stand.foliage());
            stand.afterFeeding();
            AGEING.age(stand.foliage());
        }
    }

    private static GrowingStand mixed() {
        return Synthetic.stand(
                Synthetic.tree("DF", 80, 12, 70, 50),
                Synthetic.tree("GF", 300, 2, 14, 60),
                Synthetic.tree("PP", 30, 18, 90, 40));
    }

    @Test
    void withoutDefoliationGrowthIsExactlyThatOfTheGrowthModel() {
        ForestStand stand = new ForestStand(mixed(), ForestStand.Rules.of(VALUES, DamageVariant.ORIGINAL, 10));
        UniformRandomProvider random = new RandomStreams(1, 1).stream("damage");
        IntStream.range(0, 10).forEach(unused -> cycle(stand, 10, () -> 0, random));
        GrowingStand alone = mixed();
        alone.growTo(2100, 10);
        assertThat(stand.trees().density()).isEqualTo(alone.density());
    }

    @Test
    void damageLagsIntoTheNextCycleAndThenEnds() {
        ForestStand stand = new ForestStand(mixed(), ForestStand.Rules.of(VALUES, DamageVariant.ORIGINAL, 10));
        UniformRandomProvider random = new RandomStreams(1, 1).stream("damage");
        assertThat(cycle(stand, 10, () -> 60, random).killedPerAcre()).isPositive();
        GrowingStand alone = mixed();
        alone.growTo(2010, 10);
        assertThat(stand.trees().trees().get(0).dbhIn())
                .isLessThan(alone.trees().get(0).dbhIn());
        assertThat(stand.trees().trees().get(2).dbhIn())
                .as("the pine is no host")
                .isEqualTo(alone.trees().get(2).dbhIn());

        cycle(stand, 10, () -> 0, random);
        assertThat(stand.indices().of(Host.DF, SizeClass.LARGE).diameterGrowthShare())
                .isLessThan(0.9);
        assertThat(cycle(stand, 10, () -> 0, random)).isEqualTo(TreeDamage.Toll.NONE);
    }

    @Test
    void aCopyGoesOnAsAStandOfItsOwnWould() {
        ForestStand original = sixYearsOn(DamageVariant.ORIGINAL);
        ForestStand copy = original.copy(ForestStand.Rules.of(VALUES, DamageVariant.FVS, 10));
        Density ofOriginal = twoCyclesOn(original);
        assertThat(ofOriginal).isEqualTo(twoCyclesOn(sixYearsOn(DamageVariant.ORIGINAL)));
        assertThat(twoCyclesOn(copy))
                .isEqualTo(twoCyclesOn(sixYearsOn(DamageVariant.FVS)))
                .isNotEqualTo(ofOriginal);
    }

    @ParameterizedTest
    @EnumSource(DamageVariant.class)
    void theVolumeUnderAVariantIsThatOfAStandOfThatVariant(DamageVariant variant) {
        ForestStand asked = sixYearsOn(DamageVariant.ORIGINAL);
        ForestStand own = sixYearsOn(variant);
        feed(asked, 4, () -> 80);
        feed(own, 4, () -> 80);
        double before = asked.trees().volumeM3PerHa();
        GrowingStand grown =
                asked.grownUnder(new TreeDamage(VALUES, variant), new RandomStreams(1, 1).stream("damage"));
        assertThat(own.endCycle(new RandomStreams(1, 1).stream("damage")).killedPerAcre())
                .isPositive();
        assertThat(grown.volumeM3PerHa()).isEqualTo(own.trees().volumeM3PerHa());
        assertThat(grown.year()).isEqualTo(own.trees().year());
        assertThat(asked.trees().volumeM3PerHa()).isEqualTo(before);
    }

    @Test
    void theLastFoliageIsThatOfAWholeCycle() {
        List<Operation> work = List.of(
                Thinning.to(Thinning.From.BELOW, Thinning.Measure.TREES, 120), new Planting(Species.of("ES"), 200, 1));
        ForestStand last = sixYearsOn(DamageVariant.ORIGINAL);
        ForestStand whole = sixYearsOn(DamageVariant.ORIGINAL);
        twoCyclesOn(last);
        twoCyclesOn(whole);
        whole.startCycle(7, work, (tree, felled) -> {});
        assertThat(last.lastFoliage(7, work, (tree, felled) -> {}).canopy().stand())
                .isEqualTo(whole.foliage().canopy().stand());
    }

    @Test
    void theFoliageBetweenCyclesIsThatOfTheNextCycle() {
        ForestStand stand = new ForestStand(mixed(), ForestStand.Rules.of(VALUES, DamageVariant.ORIGINAL, 10));
        stand.startCycle(7, List.of(), (tree, felled) -> {});
        assertThat(TreeListFoliage.of(mixed(), 7))
                .isEqualTo(stand.foliage().canopy().stand());
    }

    @Test
    void anUndamagedCycleLeavesNoTraceInTheNextOnesRecord() {
        ForestStand.Rules rules = ForestStand.Rules.of(VALUES, DamageVariant.ORIGINAL, 10);
        UniformRandomProvider random = new RandomStreams(1, 1).stream("damage");
        ForestStand seasoned = new ForestStand(mixed(), rules);
        cycle(seasoned, 10, () -> 0, random);
        ForestStand fresh = new ForestStand(seasoned.trees().copy(), rules);
        cycle(seasoned, 3, () -> 40, random);
        cycle(fresh, 3, () -> 40, random);
        assertThat(seasoned.indices().of(Host.DF, SizeClass.LARGE))
                .isEqualTo(fresh.indices().of(Host.DF, SizeClass.LARGE));
    }

    private static ForestStand sixYearsOn(DamageVariant variant) {
        ForestStand stand = new ForestStand(mixed(), ForestStand.Rules.of(VALUES, variant, 10));
        stand.startCycle(10, List.of(), (tree, felled) -> {});
        feed(stand, 6, () -> 50);
        return stand;
    }

    private static Density twoCyclesOn(ForestStand stand) {
        UniformRandomProvider random = new RandomStreams(1, 1).stream("damage");
        feed(stand, 4, () -> 30);
        stand.endCycle(random);
        cycle(stand, 10, () -> 20, random);
        return stand.trees().density();
    }

    /** Any species, site, cycle and defoliation, from bare ground to stripped giants. */
    @Property(tries = 150, seed = "5")
    void treesStayFiniteAndPositive(@ForAll long seed) {
        UniformRandomProvider random = new RandomStreams(seed, 1).stream("stand");
        List<String> forests = List.of("103", "104", "105", "106", "621", "110", "113", "114", "116", "117", "118");
        SiteDescription site = new SiteDescription(
                2000,
                Integer.toString(random.nextInt(10, 1000)),
                forests.get(random.nextInt(forests.size())),
                random.nextDouble(1000, 9000),
                random.nextDouble(0, 100),
                random.nextDouble(0, 360),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                "");
        List<InventoryTree> trees = IntStream.range(0, random.nextInt(12))
                .mapToObj(unused -> {
                    double dbhIn = Math.exp(random.nextDouble(-2.4, 4));
                    return Synthetic.tree(
                            Species.ALL
                                    .get(random.nextInt(random.nextBoolean() ? 9 : Species.ALL.size()))
                                    .code(),
                            random.nextDouble(0.01, 3000) / (1 + dbhIn),
                            dbhIn,
                            random.nextBoolean() ? 0 : 1 + dbhIn * random.nextDouble(2, 7),
                            random.nextBoolean() ? 0 : random.nextInt(1, 100));
                })
                .toList();
        ForestStand stand = new ForestStand(
                Synthetic.stand(site, trees),
                ForestStand.Rules.of(VALUES, random.nextBoolean() ? DamageVariant.FVS : DamageVariant.ORIGINAL, 10));
        double before = stand.trees().density().treesPerAcre();
        for (int n = 0; n < 8; n++) {
            double severity = random.nextDouble(-100, 300);
            cycle(
                    stand,
                    random.nextInt(1, GrowingStand.MAX_CYCLE_YEARS + 1),
                    () -> Bounds.PERCENT.clamp(severity * random.nextDouble()),
                    random);
            assertThat(stand.trees().density().treesPerAcre()).isBetween(0.0, before * (1 + 1e-12));
            before = stand.trees().density().treesPerAcre();
            for (Tree tree : stand.trees().trees()) {
                assertThat(DoubleStream.of(tree.dbhIn(), tree.heightFt(), tree.volumeFt3(), tree.crownPct()))
                        .allMatch(value -> value > 0 && Double.isFinite(value));
            }
            assertThat(stand.foliage().foliageGPerTree()).isFinite().isNotNegative();
        }
    }
}
