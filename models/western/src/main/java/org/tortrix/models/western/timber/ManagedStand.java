package org.tortrix.models.western.timber;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.growth.Planting;
import org.tortrix.models.western.outbreak.Stand;
import org.tortrix.models.western.outbreak.StandCrowns;

/** A growing stand as all replicates of an alternative share it. Nothing here is changed by a run. */
final class ManagedStand {
    private final int index;
    private final Stand stand;
    private final Supplier<GrowingStand> startAgain;
    private final Cycles cycles;
    /** By the year in which a cycle starts, only where something is done. */
    private final Map<Integer, Silviculture.Work> work;

    private final Yield firstYield;
    private final DamagedStand opened;
    private final StandCrowns firstCrowns;
    private @Nullable WithoutBudworm withoutBudworm;

    /** The same stand under the same cuts and plantings, had it never been defoliated. The classes are those at the end. */
    record WithoutBudworm(Map<Integer, Yield> byYear, ClassVolumes byClass) {
        Yield in(int year) {
            return Objects.requireNonNull(byYear.get(year));
        }
    }

    /** Takes over the trees, which must be in the spring of the first year. */
    ManagedStand(
            int index,
            Stand stand,
            GrowingStand start,
            Supplier<GrowingStand> startAgain,
            Silviculture silviculture,
            TimberSimulation.Damage damage,
            Market market) {
        this.index = index;
        this.stand = stand;
        this.startAgain = startAgain;
        cycles = silviculture.cycles(stand);
        work = silviculture.work(stand);
        opened = new DamagedStand(start, stand.crowns().canopy(), damage, market);
        firstYield = opened.yieldSoFar();
        opened.startCycle(cycles.lengthFrom(start.year()), workIn(start.year()));
        firstCrowns = new StandCrowns(opened.forest.foliage().canopy());
    }

    /** Its place among the plan's stands. */
    int index() {
        return index;
    }

    Stand stand() {
        return stand;
    }

    Cycles cycles() {
        return cycles;
    }

    /** The trees in the spring of the first year, before any cut. Few runs need them, so they are not kept but made again. */
    GrowingStand start() {
        return startAgain.get();
    }

    Yield firstYield() {
        return firstYield;
    }

    /** With its first cycle started, up to which all replicates are alike. A run takes a copy. */
    DamagedStand opened() {
        return opened;
    }

    /** Those of the first cycle. */
    StandCrowns firstCrowns() {
        return firstCrowns;
    }

    /** It is grown when the first run needs it. */
    synchronized WithoutBudworm withoutBudworm() {
        if (withoutBudworm == null) {
            Map<Integer, Yield> yields = new HashMap<>();
            GrowingStand trees = opened.forest.trees().copy();
            Harvest harvest = new Harvest(opened.harvest);
            yields.put(trees.year(), firstYield);
            harvest.spend(trees.year(), workIn(trees.year()).costPerHa());
            trees.endCycle();
            while (trees.year() < cycles.end()) {
                int year = trees.year();
                yields.put(year, harvest.yieldWith(trees));
                trees.startCycle(
                        cycles.lengthFrom(year),
                        workIn(year).operations(),
                        (tree, felled) -> harvest.add(year, tree, felled));
                harvest.spend(year, workIn(year).costPerHa());
                trees.endCycle();
            }
            yields.put(cycles.end(), harvest.yieldWith(trees));
            withoutBudworm = new WithoutBudworm(Map.copyOf(yields), harvest.byClassWith(trees));
        }
        return withoutBudworm;
    }

    Silviculture.Work workIn(int cycleStart) {
        return work.getOrDefault(cycleStart, Silviculture.Work.NONE);
    }

    boolean plantsHosts() {
        return work.values().stream()
                .flatMap(due -> due.operations().stream())
                .anyMatch(each -> each instanceof Planting planting
                        && planting.species().host().isPresent());
    }
}
