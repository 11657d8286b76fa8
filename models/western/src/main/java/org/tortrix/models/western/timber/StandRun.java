package org.tortrix.models.western.timber;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.forest.damage.DamageVariant;
import org.tortrix.forest.foliage.Ageing;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.growth.Density;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.stand.ForestStand;
import org.tortrix.models.western.outbreak.StandCrowns;
import org.tortrix.models.western.outbreak.StandState;

/** One growing stand in one replicate: the steps of Sheehan et al. 1989, fig. 3, around the insects' season. */
final class StandRun {
    private final ManagedStand managed;
    private final StandState insects;
    private final Cycles cycles;
    private final Replicate replicate;
    private final Results results;
    private final Optional<Survey> survey;
    private final Ageing ageing;
    private final TimberSimulation.Damage damage;
    /** None after it has been measured for the last time. */
    private @Nullable DamagedStand stand;

    /**
     * The same under the other damage variants, from its first damage on. They lose the same shares of foliage, but feed no
     * insects.
     */
    private final List<DamagedStand> twins = new ArrayList<>();

    private final Optional<DefolRecord> handOver;
    /** Where the twins or the record need it. */
    private Optional<Feeding> feeding = Optional.empty();

    private boolean hasBeenDamaged;
    private boolean hasCostOfControl;
    private boolean hasGrowthStopped;

    StandRun(
            TimberSimulation simulation,
            ManagedStand managed,
            StandState insects,
            Ageing ageing,
            Replicate replicate,
            Results results) {
        this.managed = managed;
        this.insects = insects;
        this.ageing = ageing;
        this.replicate = replicate;
        this.results = results;
        cycles = managed.cycles();
        survey = simulation.survey();
        damage = simulation.damage();
        stand = new DamagedStand(managed.opened(), damage.variant(), damage);
        handOver = damage.writesDefol() && replicate.isShowcase() ? Optional.of(new DefolRecord()) : Optional.empty();
    }

    /** Between two cycles the stand grows, is measured, cut and planted, and gets new foliage. */
    void spring(int year) {
        if (year == cycles.years().from()) {
            GrowingStand trees = stand().forest.trees();
            if (replicate.wants(TreesTable.SPEC)) {
                TreesTable.add(results.table(TreesTable.SPEC), id(), managed.start());
            }
            describe(trees, trees.densityBeforeCutting(), managed.firstYield(), managed.firstYield())
                    .set(GrowthTable.CUT, stand().harvest.m3PerHa());
            insects.replaceFoliage(stand().forest.foliage(), managed.firstCrowns());
        } else if (cycles.startsIn(year)) {
            startCycle(year);
        }
        if (stand != null) {
            stand.forest.beforeFeeding();
        }
        for (int i = 0; i < twins.size(); i++) {
            twins.get(i).forest.beforeFeeding();
        }
        feeding =
                twins.isEmpty() && handOver.isEmpty() ? Optional.empty() : Optional.of(new Feeding(insects.foliage()));
    }

    private void startCycle(int year) {
        DamagedStand own = stand();
        Table row = endCycle(year);
        double before = own.harvest.m3PerHa();
        FoliageState foliage;
        if (year == cycles.end()) {
            foliage = own.lastFoliage(cycles.lengthFrom(year), managed.workIn(year));
            stand = null;
        } else {
            own.startCycle(cycles.lengthFrom(year), managed.workIn(year));
            for (DamagedStand twin : twins) {
                twin.startCycle(cycles.lengthFrom(year), managed.workIn(year));
            }
            foliage = own.forest.foliage();
        }
        row.set(GrowthTable.CUT, own.harvest.m3PerHa() - before);
        insects.replaceFoliage(foliage, new StandCrowns(foliage.canopy()));
    }

    /** After feeding, and before the needles age. */
    void autumn(int year) {
        if (handOver.isPresent()) {
            handOver.get().add(year, feeding.orElseThrow());
        }
        hasCostOfControl |= insects.costPerHa() != 0;
        if (cycles.startsIn(year)) {
            insects.spend(managed.workIn(year).costPerHa());
        }
        if (stand != null) {
            stand.harvest.spend(year, insects.costPerHa());
            stand.forest.afterFeeding();
        }
        for (int i = 0; i < twins.size(); i++) {
            twins.get(i).harvest.spend(year, insects.costPerHa());
            follow(year, twins.get(i).forest);
        }
    }

    private void follow(int year, ForestStand twin) {
        survey.ifPresentOrElse(
                given -> given.apply(year, managed.stand().listedId(), twin.foliage()),
                () -> feeding.orElseThrow().repeatOn(twin.foliage()));
        twin.afterFeeding();
        ageing.age(twin.foliage());
    }

    /** The trees take their damage, grow and are measured. Returns the table of growth, whose last row is this year's. */
    private Table endCycle(int year) {
        DamagedStand own = stand();
        boolean isLast = year == cycles.end();
        if (own.forest.isDamaged()) {
            handOver.ifPresent(record -> record.damagedCycle(own.forest.trees().year()));
            if (!hasBeenDamaged && !isLast) {
                others().forEach(variant -> twins.add(new DamagedStand(own, variant, damage)));
            }
            hasBeenDamaged = true;
        }
        Map<DamageVariant, Yield> ofOthers = isLast && hasBeenDamaged ? endOthers() : Map.of();
        own.endCycle(replicate.random(), id());
        for (DamagedStand twin : twins) {
            twin.endCycle(replicate.random(), id());
        }
        hasGrowthStopped = own.forest.hasGrowthEverStopped();
        Yield yield = own.yieldSoFar();
        Yield without =
                hasBeenDamaged || hasCostOfControl ? managed.withoutBudworm().in(year) : yield;
        if (isLast) {
            addLosses(year);
            addVariants(year, yield, ofOthers, without);
        }
        GrowingStand trees = own.forest.trees();
        if (replicate.wants(TreesTable.SPEC)) {
            TreesTable.add(results.table(TreesTable.SPEC), id(), trees);
        }
        return describe(trees, trees.density(), yield, without);
    }

    /** The other damage variants, if they are shown. */
    private List<DamageVariant> others() {
        return replicate.wants(VariantsTable.SPEC) ? damage.others() : List.of();
    }

    /** Their yields at the end of the last cycle. A stand that was first damaged in that cycle needs no twins for them. */
    private Map<DamageVariant, Yield> endOthers() {
        Map<DamageVariant, Yield> yields = new EnumMap<>(DamageVariant.class);
        for (int i = 0; i < others().size(); i++) {
            DamageVariant variant = others().get(i);
            DamagedStand from = twins.isEmpty() ? stand() : twins.get(i);
            yields.put(variant, from.yieldUnder(damage.rules(variant), replicate.random(), id()));
        }
        twins.clear();
        return yields;
    }

    private void addLosses(int year) {
        ClassVolumes byClass = stand().harvest.byClassWith(stand().forest.trees());
        LossTable.add(
                results.table(LossTable.SPEC),
                id(),
                year,
                byClass,
                hasBeenDamaged ? managed.withoutBudworm().byClass() : byClass);
    }

    private void addVariants(int year, Yield own, Map<DamageVariant, Yield> ofOthers, Yield without) {
        if (replicate.wants(VariantsTable.SPEC)) {
            for (DamageVariant variant : DamageVariant.values()) {
                VariantsTable.add(
                        results.table(VariantsTable.SPEC),
                        id(),
                        year,
                        variant,
                        ofOthers.getOrDefault(variant, own),
                        without);
            }
        }
    }

    /** Takes the names of the files that other stands have attached, and adds its own. */
    void finish(Set<String> fileNames) {
        if (stand != null) {
            endCycle(cycles.end()).set(GrowthTable.CUT, 0);
            stand = null;
        }
        if (hasGrowthStopped) {
            results.note(
                    Note.warning(
                            "Some trees kept no new foliage at all. The damage equations then hold their growth at zero until a cycle passes without damage."));
        }
        handOver.ifPresent(record -> {
            String name = id().replaceAll("[^A-Za-z0-9_-]", "_");
            name = name.substring(0, Math.min(name.length(), 100));
            while (!fileNames.add(name.toLowerCase(Locale.ROOT))) {
                name += "_";
            }
            results.attach(
                    "defol/" + name + ".kcp",
                    out -> out.write(record.keywords(id(), cycles).getBytes(StandardCharsets.US_ASCII)));
        });
    }

    private Table describe(GrowingStand trees, Density density, Yield yield, Yield without) {
        return GrowthTable.add(
                results.table(GrowthTable.SPEC), id(), trees, density, yield, without, stand().lastToll());
    }

    private DamagedStand stand() {
        return Objects.requireNonNull(stand);
    }

    private String id() {
        return managed.stand().id();
    }
}
