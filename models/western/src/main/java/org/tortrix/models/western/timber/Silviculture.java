package org.tortrix.models.western.timber;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.Lists;
import org.tortrix.core.input.Problems;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.math.Units;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.TaggedType;
import org.tortrix.core.schema.Type;
import org.tortrix.forest.growth.Operation;
import org.tortrix.forest.growth.Planting;
import org.tortrix.forest.growth.Thinning;
import org.tortrix.forest.inventory.Species;
import org.tortrix.models.western.outbreak.Scope;
import org.tortrix.models.western.outbreak.Stand;
import org.tortrix.models.western.scenario.CostKeys;
import org.tortrix.models.western.scenario.ScopeKeys;

/** The treatments that cut or plant trees. Each starts a growth cycle in its stands. */
final class Silviculture {
    private static final String HOSTS = "hosts";
    private static final String NON_HOSTS = "non-hosts";

    private static final Key<Thinning.From> FROM = Key.withDefault(
                    "from",
                    Type.choice(Thinning.From.class),
                    Thinning.From.BELOW,
                    "Whether the thinnest or the thickest trees go first")
            .asProminent();
    private static final Key<Double> BASAL_AREA = Key.optional(
                    "leave_basal_area_m2_per_ha",
                    Type.number(Bounds.between(0, 400)),
                    "Basal area to leave of the chosen species and diameters, on stockable ground")
            .asProminent();
    private static final Key<Double> TREES =
            Key.optional("leave_trees_per_ha", Type.number(Bounds.between(0, 1e6)), "Or trees to leave of them");
    private static final Key<Double> SHARE = Key.optional(
            "cut_share",
            Type.number(Bounds.SHARE),
            "The share that is cut of every chosen tree record; with an amount to leave, the most that is cut of any");
    private static final Key<Double> MIN_DBH =
            Key.withDefault("min_dbh_cm", Type.number(Bounds.between(0, 1000)), 0.0, "Only trees at least this thick");
    private static final Key<Double> MAX_DBH =
            Key.optional("max_dbh_cm", Type.number(Bounds.between(0, 1000)), "Only trees thinner than this");
    private static final Key<List<String>> CUT_SPECIES = Key.optional(
                    "species", Type.list(Type.text()), "Only these species, by code or name; or hosts, or non-hosts")
            .asProminent();

    private static final Key<String> PLANTED_SPECIES =
            Key.required("species", Type.text(), "The species, by code or name");
    private static final Key<Double> PLANTED =
            Key.required("trees_per_ha", Type.number(Bounds.between(1, 1e5)), "Seedlings set out");
    private static final Key<Double> SURVIVAL =
            Key.withDefault("survival", Type.number(Bounds.SHARE), 1.0, "Share of them that take root");
    private static final Key<Double> HEIGHT =
            Key.withDefault("height_m", Type.number(Bounds.between(0.05, 1)), 0.3, "Their mean height");

    private static final Key<Section> THIN = kind(
            "thin",
            "Cut some of the trees",
            Type.group(FROM, BASAL_AREA, TREES, SHARE, MIN_DBH, MAX_DBH, CUT_SPECIES)
                    .atMostOneOf(BASAL_AREA, TREES));
    private static final Key<Section> CLEAR_CUT = kind(
            "clear-cut",
            "Cut all trees, or all of some species or diameters",
            Type.group(MIN_DBH, MAX_DBH, CUT_SPECIES));
    private static final Key<Section> PLANT =
            kind("plant", "Plant seedlings", Type.group(PLANTED_SPECIES, PLANTED, SURVIVAL, HEIGHT));

    static final List<Key<Section>> KINDS = List.of(THIN, CLEAR_CUT, PLANT);

    private final Cycles cycles;
    private final List<Planned> planned = new ArrayList<>();

    /** When a treatment is done whose year falls within a growth cycle. */
    enum Timing {
        OWN_YEAR,
        CYCLE_START
    }

    /** What is done to a stand at the start of a cycle. */
    record Work(List<Operation> operations, double costPerHa) {
        static final Work NONE = new Work(List.of(), 0);
    }

    Silviculture(
            List<TaggedType.Tagged> treatments,
            Section growth,
            ScopeKeys scopes,
            Cycles cycles,
            List<Note> notes,
            Problems problems) {
        this.cycles = cycles;
        treatments.stream()
                .filter(Silviculture::isOne)
                .forEach(treatment -> problems.check(() -> {
                    Section section = treatment.section();
                    if (!section.has(ScopeKeys.YEARS)) {
                        throw section.error("the key \"years\" is missing; say when, as in years: "
                                + cycles.years().from());
                    }
                    Scope scope = scopes.read(section);
                    planned.add(new Planned(
                            scope.stands(),
                            yearsDone(section, scope.years(), growth, notes),
                            treatment.is(PLANT) ? planting(section, notes) : thinning(section, treatment.is(CLEAR_CUT)),
                            CostKeys.perHa(section)));
                }));
        // Seedlings are never cut in the spring in which they are planted.
        planned.sort(Comparator.comparing(each -> each.operation instanceof Planting));
    }

    static boolean isOne(TaggedType.Tagged treatment) {
        return KINDS.stream().anyMatch(treatment::is);
    }

    /** Of consecutive years, the first counts, and each in which a regular cycle starts. */
    private List<Integer> yearsDone(Section section, IntPredicate asked, Section growth, List<Note> notes) {
        List<Integer> own = IntStream.rangeClosed(
                        cycles.years().from(), cycles.years().to())
                .filter(year -> asked.test(year) && (cycles.isRegularStart(year) || !asked.test(year - 1)))
                .boxed()
                .toList();
        String place = section.place(ScopeKeys.YEARS) + ": ";
        if (!own.stream().allMatch(cycles::startsIn)) {
            if (growth.get(TimberKeys.CUT_TIMING) == Timing.CYCLE_START) {
                List<Integer> moved = cycles.starts()
                        .filter(start -> cycles.yearsFrom(start).anyMatch(asked))
                        .boxed()
                        .toList();
                notes.add(Note.info(place
                        + "as in FVS, trees are cut and planted at the start of a growth cycle, so this is done in "
                        + inWords(moved) + "."));
                return moved;
            }
            notes.add(
                    Note.info(
                            place + "this treatment is done in " + inWords(own)
                                    + ", where a new growth cycle starts. FVS and Tortrix 0.1.0 move it back to the start of the regular cycle, as growth: {cut_timing: cycle-start} does."));
        }
        if (own.stream().anyMatch(year -> asked.test(year + 1) && !cycles.isRegularStart(year + 1))) {
            notes.add(
                    Note.info(place + "over consecutive years, trees are cut or planted once in each growth cycle: in "
                            + inWords(own) + "."));
        }
        return own;
    }

    private static String inWords(List<Integer> years) {
        return Lists.all(years.stream().map(String::valueOf).toList());
    }

    /** The regular cycles, broken wherever the stand is treated. */
    Cycles cycles(Stand stand) {
        return planned.isEmpty()
                ? cycles
                : cycles.brokenIn(of(stand).flatMap(each -> each.years.stream()).collect(Collectors.toSet()));
    }

    private Stream<Planned> of(Stand stand) {
        return planned.stream().filter(each -> each.stands.test(stand.listedId()));
    }

    /** By the years in which something is done. */
    Map<Integer, Work> work(Stand stand) {
        return of(stand)
                .flatMap(each -> each.years.stream())
                .distinct()
                .collect(Collectors.toUnmodifiableMap(year -> year, year -> work(stand, year)));
    }

    private Work work(Stand stand, int cycleStart) {
        List<Planned> due =
                of(stand).filter(each -> each.years.contains(cycleStart)).toList();
        return new Work(
                due.stream().map(Planned::operation).toList(),
                due.stream().mapToDouble(Planned::costPerHa).sum());
    }

    private static Key<Section> kind(String name, String description, GroupType own) {
        return Key.optional(name, ScopeKeys.GROUP.plus(own).plus(CostKeys.GROUP), description);
    }

    private static Thinning thinning(Section section, boolean isClearCut) {
        if (!isClearCut && Stream.of(BASAL_AREA, TREES, SHARE).noneMatch(section::has)) {
            throw section.error("does not say how much to cut; expected " + BASAL_AREA.name() + ", " + TREES.name()
                    + " or " + SHARE.name());
        }
        double maxDbhCm = section.find(MAX_DBH).orElse(Double.POSITIVE_INFINITY);
        if (maxDbhCm <= section.get(MIN_DBH)) {
            throw section.error(MAX_DBH, "is not above " + MIN_DBH.name() + ", so no tree could be cut");
        }
        Set<Species> species = section.has(CUT_SPECIES)
                ? section.list(CUT_SPECIES).stream()
                        .flatMap(name -> speciesOrGroup(section, name))
                        .collect(Collectors.toSet())
                : Set.copyOf(Species.ALL);
        double residual = section.find(BASAL_AREA)
                .map(area -> area / Units.M2_HA_PER_FT2_ACRE)
                .orElse(section.find(TREES).orElse(0.0) * Units.HA_PER_ACRE);
        return new Thinning(
                section.get(FROM),
                section.has(BASAL_AREA) ? Thinning.Measure.BASAL_AREA : Thinning.Measure.TREES,
                residual,
                section.find(SHARE).orElse(1.0),
                inches(section.get(MIN_DBH)),
                inches(maxDbhCm),
                species);
    }

    /** A limit is lowered by a rounding error, so that a tree of exactly that many centimetres counts as reaching it. */
    static double inches(double limitCm) {
        return limitCm / Units.CM_PER_INCH * (1 - 1e-12);
    }

    private static Planting planting(Section section, List<Note> notes) {
        Species species = species(section, PLANTED_SPECIES, section.get(PLANTED_SPECIES), List.of());
        if (!species.hasOwnEquations()) {
            notes.add(Note.warning("Planted " + species.name() + " has no growth equations here; those of "
                    + Species.of(species.growsAs()).name() + " are used."));
        }
        if (species.host().isPresent()) {
            notes.add(
                    Note.warning(
                            "Planted " + species.name()
                                    + " is a host. The insect model was not made for plantations of seedlings, and may well overstate their losses."));
        }
        return new Planting(
                species,
                section.get(PLANTED) * section.get(SURVIVAL) * Units.HA_PER_ACRE,
                section.get(HEIGHT) / Units.M_PER_FOOT);
    }

    private static Stream<Species> speciesOrGroup(Section section, String name) {
        if (name.equalsIgnoreCase(HOSTS) || name.equalsIgnoreCase(NON_HOSTS)) {
            return Species.ALL.stream().filter(species -> species.host().isPresent() == name.equalsIgnoreCase(HOSTS));
        }
        return Stream.of(species(section, CUT_SPECIES, name, List.of(HOSTS, NON_HOSTS)));
    }

    private static Species species(Section section, Key<?> key, String name, List<String> groups) {
        return Species.find(name)
                .orElseThrow(() -> section.error(
                        key,
                        Spelling.unknown(
                                "species",
                                name,
                                Stream.concat(groups.stream(), Species.names().stream())
                                        .toList())));
    }

    private record Planned(Predicate<String> stands, List<Integer> years, Operation operation, double costPerHa) {}
}
