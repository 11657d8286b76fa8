package org.tortrix.models.western.timber;

import org.apache.commons.rng.UniformRandomProvider;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.forest.damage.DamageVariant;
import org.tortrix.forest.damage.TreeDamage;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.stand.ForestStand;

/** The trees of one stand in one replicate under one damage variant, and their account. */
final class DamagedStand {
    final ForestStand forest;
    final Harvest harvest;
    private TreeDamage.Toll lastToll = TreeDamage.Toll.NONE;

    /** Before its first cycle, with the crowns that earlier defoliation has left. It takes over the trees. */
    DamagedStand(GrowingStand start, Canopy crowns, TimberSimulation.Damage damage, Market market) {
        forest = new ForestStand(start, damage.rules(damage.variant()));
        harvest = new Harvest(start, market);
        if (isDefoliated(crowns)) {
            forest.startDefoliated(crowns);
        }
    }

    private static boolean isDefoliated(Canopy crowns) {
        for (ModelTree tree : crowns.stand().hosts()) {
            for (ModelTree.Third third : tree.thirds()) {
                for (int age = 0; age < Needles.AGES; age++) {
                    if (third.retained().get(age) != 1) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A copy within a cycle, which goes on under this variant. */
    DamagedStand(DamagedStand original, DamageVariant variant, TimberSimulation.Damage damage) {
        forest = original.forest.copy(damage.rules(variant));
        harvest = new Harvest(original.harvest);
        lastToll = original.lastToll;
    }

    void startCycle(int years, Silviculture.Work work) {
        int year = forest.trees().year();
        forest.startCycle(years, work.operations(), (tree, felled) -> harvest.add(year, tree, felled));
    }

    /** In place of a cycle that would only give the run's last year its foliage. */
    FoliageState lastFoliage(int years, Silviculture.Work work) {
        int year = forest.trees().year();
        return forest.lastFoliage(years, work.operations(), (tree, felled) -> harvest.add(year, tree, felled));
    }

    void endCycle(RandomStreams random, String id) {
        lastToll = forest.endCycle(stream(random, id));
    }

    /** The yield with which this cycle would end under some rules of damage. The stand stays as it is. */
    Yield yieldUnder(ForestStand.Rules rules, RandomStreams random, String id) {
        return harvest.totalAndValueWith(forest.grownUnder(rules.damage(), stream(random, id)));
    }

    private UniformRandomProvider stream(RandomStreams random, String id) {
        return random.stream("tree damage", id, forest.trees().year());
    }

    Yield yieldSoFar() {
        return harvest.yieldWith(forest.trees());
    }

    TreeDamage.Toll lastToll() {
        return lastToll;
    }
}
