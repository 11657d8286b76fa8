package org.tortrix.models.western.timber;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Problems;
import org.tortrix.core.model.Setup;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Section;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.growth.Calibration;
import org.tortrix.forest.growth.Correction;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.growth.GrowthFactors;
import org.tortrix.forest.growth.SiteLimits;
import org.tortrix.forest.inventory.Inventory;
import org.tortrix.forest.inventory.InventoryTree;
import org.tortrix.forest.inventory.Species;
import org.tortrix.forest.stand.TreeListFoliage;
import org.tortrix.models.western.outbreak.Plan;
import org.tortrix.models.western.outbreak.Stand;
import org.tortrix.models.western.outbreak.StandCrowns;
import org.tortrix.models.western.scenario.InitialKeys;
import org.tortrix.models.western.scenario.PlanNotes;
import org.tortrix.models.western.scenario.PlanReader;
import org.tortrix.models.western.scenario.ScopeKeys;
import org.tortrix.models.western.scenario.StandKeys;
import org.tortrix.models.western.season.Eggs;

/** Turns a checked scenario that has inventories into a simulation. */
final class TimberReader {
    private static final int USUAL_YEARS = 100;
    private static final int MOST_YEARS = 500;
    private static final int MOST_CALIBRATIONS_TOLD = 10;

    private final Setup setup;
    private final Section inputs;
    private final PlanReader planReader;
    private final int cycleYears;
    private final List<Note> notes = new ArrayList<>();
    private final List<String> calibrations = new ArrayList<>();
    private final Problems problems = new Problems();
    private boolean isHeldToLimits;

    TimberReader(Setup setup, PlanReader planReader, List<Note> earlierNotes) {
        notes.addAll(earlierNotes);
        this.setup = setup;
        this.inputs = setup.inputs();
        this.planReader = planReader;
        cycleYears = inputs.group(TimberKeys.GROWTH).get(TimberKeys.CYCLE_YEARS);
    }

    TimberSimulation read() {
        List<Section> entries =
                planReader.entries().stream().filter(InventoryKeys::isInventory).toList();
        List<Inventory> inventories = new ArrayList<>();
        entries.forEach(entry -> problems.check(() -> inventories.add(InventoryKeys.read(setup, entry))));
        problems.throwIfAny();
        Cycles cycles = cycles(years(inventories, entries.get(0)));
        IdentityHashMap<Section, Start> starts = new IdentityHashMap<>();
        IntStream.range(0, entries.size())
                .forEach(i -> problems.check(
                        () -> starts.put(entries.get(i), start(entries.get(i), inventories.get(i), cycles.years()))));
        problems.throwIfAny();

        Plan plan = planReader.read(
                entry -> {
                    Start start = starts.get(entry);
                    return start == null
                            ? StandKeys.fromFile(setup, entry)
                            : new StandCrowns(new Canopy(TreeListFoliage.of(start.trees, cycleYears)));
                },
                USUAL_YEARS);
        if (!plan.years().equals(cycles.years())) {
            throw inputs.error(
                    YearRange.KEY,
                    "a foliage file is older than the inventories; say when the run starts, as in years: {from: "
                            + cycles.years().from() + "}");
        }
        Set<String> ids = plan.stands().stream().map(Stand::id).collect(Collectors.toCollection(TreeSet::new));
        Silviculture silviculture = new Silviculture(
                planReader.treatments(),
                inputs.group(TimberKeys.GROWTH),
                new ScopeKeys(ids, cycles.years(), notes),
                cycles,
                notes,
                problems);
        Optional<Survey> survey = Optional.of(inputs)
                .filter(all -> all.has(Survey.KEY))
                .map(unused -> new Survey(setup, ids, cycles.years(), notes, problems));
        Optional<OutbreakSchedule> schedule =
                problems.attempt(() -> new OutbreakSchedule(inputs, cycles.years(), setup.parameters()));
        problems.throwIfAny();

        Market market = Market.read(inputs, cycles.years().from());
        TimberSimulation.Damage damage =
                TimberSimulation.Damage.read(inputs.group(TimberKeys.DAMAGE), setup.parameters());
        List<ManagedStand> stands = managed(plan, starts.values(), silviculture, damage, market);
        noteCalibrations();
        noteInsects(plan, stands, schedule.orElseThrow());

        return new TimberSimulation(
                plan,
                isHeldToLimits,
                stands,
                damage,
                market,
                schedule.orElseThrow(),
                Set.copyOf(planReader.withoutEggs()),
                survey,
                notes.stream().distinct().toList());
    }

    private List<ManagedStand> managed(
            Plan plan,
            Collection<Start> starts,
            Silviculture silviculture,
            TimberSimulation.Damage damage,
            Market market) {
        Map<String, Start> byId = starts.stream()
                .collect(Collectors.toMap(start -> start.trees.inventory().id(), start -> start));
        List<ManagedStand> stands = new ArrayList<>();
        for (int i = 0; i < plan.stands().size(); i++) {
            Stand stand = plan.stands().get(i);
            Start start = byId.get(stand.id());
            if (start != null) {
                stands.add(new ManagedStand(i, stand, start.trees, start.again, silviculture, damage, market));
            } else {
                notes.add(Note.warning("Stand " + stand.id()
                        + " comes from a foliage file, so it neither grows nor is cut, and counts for no timber."));
            }
        }
        return stands;
    }

    private Cycles cycles(YearRange years) {
        Section growth = inputs.group(TimberKeys.GROWTH);
        List<Integer> further = growth.list(TimberKeys.CYCLE_STARTS);
        if (!further.stream().allMatch(years::contains)) {
            notes.add(Note.warning(growth.place(TimberKeys.CYCLE_STARTS) + ": cycle starts outside the run (" + years
                    + ") have no effect."));
        }
        return new Cycles(years, cycleYears, Set.copyOf(further));
    }

    /** By default a century from the latest inventory. */
    private YearRange years(List<Inventory> inventories, Section firstEntry) {
        int unknown = -YearRange.MAX_YEARS;
        int latest = inventories.stream()
                .mapToDouble(inventory -> inventory.site().year())
                .filter(Double::isFinite)
                .mapToInt(year -> (int) year)
                .max()
                .orElse(unknown);
        YearRange years = YearRange.read(inputs, new YearRange(latest, latest + USUAL_YEARS - 1));
        if (years.from() == unknown) {
            throw firstEntry.error("the inventory does not give its year; add it, as in inventory_year: 2024");
        }
        if (years.count() > MOST_YEARS) {
            throw inputs.error(
                    YearRange.KEY,
                    "found " + Numbers.count(years.count(), "year") + "; stands are grown for at most " + MOST_YEARS
                            + ", since no new trees seed in");
        }
        return years;
    }

    /** A stand in the spring of the first year, and the way to make it again. */
    private record Start(GrowingStand trees, Supplier<GrowingStand> again) {}

    private Start start(Section entry, Inventory read, YearRange years) {
        Inventory inventory = read;
        String stand = "Stand " + read.id() + ": ";
        if (Double.isNaN(read.site().year())) {
            inventory = read.withSite(read.site().inYear(years.from()));
            notes.add(Note.info(stand + "its inventory gives no year, and is taken as that of " + years.from() + "."));
        }
        int year = (int) inventory.site().year();
        if (year > years.from() || year < years.from() - MOST_YEARS) {
            throw entry.error("the inventory is of " + year + ", but the run starts in " + years.from()
                    + "; start it in " + year + " or later, or set inventory_year");
        }
        Supplier<GrowingStand> maker = maker(inventory, years.from(), cycleYears);
        GrowingStand start = maker.get();
        notes.addAll(start.notes());
        if (inventory.trees().stream().noneMatch(InventoryTree::isAlive)) {
            notes.add(Note.warning(stand + "its inventory has no living trees."));
        }
        String corrected = start.corrections().entrySet().stream()
                .flatMap(TimberReader::inWords)
                .collect(Collectors.joining(", "));
        if (!corrected.isEmpty()) {
            calibrations.add(stand + "its measured growth calibrates the equations to " + corrected + ".");
        }
        if (year < years.from()) {
            notes.add(Note.info(
                    stand + "it is grown without budworm from its inventory in " + year + " to " + years.from() + "."));
        }
        return new Start(start, maker);
    }

    /** What it returns does not hold on to this reader. */
    private Supplier<GrowingStand> maker(Inventory inventory, int firstYear, int longestCycleYears) {
        Calibration calibration = TimberKeys.calibration(inputs);
        SiteLimits limits = limits(inventory);
        GrowthFactors factors = GrowthFactors.of(setup.parameters());
        return () -> {
            GrowingStand start = GrowingStand.of(inventory, calibration, limits, factors);
            start.growTo(firstYear, longestCycleYears);
            return start;
        };
    }

    private SiteLimits limits(Inventory inventory) {
        SiteLimits limits = SiteLimits.of(setup.parameters());
        if (limits.excludes(inventory.site())) {
            isHeldToLimits = inputs.group(TimberKeys.GROWTH).get(TimberKeys.SITE_LIMITS);
            return isHeldToLimits ? limits : limits.notHeld();
        }
        return limits;
    }

    private static Stream<String> inWords(Map.Entry<Species, Correction> found) {
        String species = found.getKey().name();
        return Stream.concat(
                percentOf(found.getValue().diameter(), "the basal-area growth of " + species),
                percentOf(found.getValue().smallTreeHeight(), "the height growth of small " + species));
    }

    private static Stream<String> percentOf(double logFactor, String what) {
        return logFactor == 0
                ? Stream.empty()
                : Stream.of(Numbers.fixed(100 * Math.exp(logFactor), 0) + "% of " + what);
    }

    private void noteCalibrations() {
        calibrations.stream()
                .sorted()
                .limit(MOST_CALIBRATIONS_TOLD)
                .map(Note::info)
                .forEach(notes::add);
        if (calibrations.size() > MOST_CALIBRATIONS_TOLD) {
            notes.add(Note.info("Measured growth also calibrates the equations in "
                    + Numbers.count(calibrations.size() - MOST_CALIBRATIONS_TOLD, "further stand") + "."));
        }
    }

    private void noteInsects(Plan plan, List<ManagedStand> stands, OutbreakSchedule schedule) {
        if (inputs.has(Survey.KEY)) {
            notes.add(Note.info(
                    "The defoliation is given, so no insects are simulated, and eggs and weather play no part."));
            if (!planReader.treatments().stream().allMatch(Silviculture::isOne)) {
                notes.add(
                        Note.warning("Treatments against the insects have no effect where the defoliation is given."));
            }
        } else if (plan.stands().stream().anyMatch(TimberReader::startsWithEggs)) {
            notes.addAll(PlanNotes.of(withoutPlantations(plan, stands)));
            notes.addAll(schedule.notes());
            if (schedule.severity().isPresent() && !planReader.withoutEggs().isEmpty()) {
                notes.remove(InitialKeys.assumedFor(planReader.withoutEggs()));
            }
        } else {
            notes.addAll(plan.notes());
        }
    }

    /** For the notes: a stand without hosts is not safe from budworm if some are to be planted. */
    private static Plan withoutPlantations(Plan plan, List<ManagedStand> stands) {
        Set<String> plantations = stands.stream()
                .filter(each -> each.stand().crowns().canopy().cells() == 0 && each.plantsHosts())
                .map(each -> each.stand().id())
                .collect(Collectors.toSet());
        return new Plan(
                plan.values(),
                plan.years(),
                plan.stands().stream()
                        .filter(stand -> !plantations.contains(stand.id()))
                        .toList(),
                plan.weather(),
                plan.treatments(),
                plan.eggLaying(),
                plan.notes());
    }

    private static boolean startsWithEggs(Stand stand) {
        if (stand.eggs() instanceof Eggs.Masses masses) {
            return masses.midCrownPerM2().stream().anyMatch(density -> density > 0)
                    || masses.cells().stream().anyMatch(cell -> cell.massesPerM2() > 0);
        }
        return stand.eggs() instanceof Eggs.PerHa laid && laid.eggs() > 0;
    }
}
