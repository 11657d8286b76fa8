package org.tortrix.models.western.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.models.western.outbreak.EggLaying;
import org.tortrix.models.western.outbreak.Errors;
import org.tortrix.models.western.outbreak.Observer;
import org.tortrix.models.western.outbreak.Plan;
import org.tortrix.models.western.outbreak.StandState;
import org.tortrix.models.western.parameters.EggParameters;
import org.tortrix.models.western.parameters.OperationalParameters;
import org.tortrix.models.western.season.Detail;

/** Fills the tables that are wanted of one replicate. The others cost nothing. */
public final class Recorder implements Observer {
    public static final List<TableSpec> TABLES = List.of(
            YearsTable.SPEC,
            DeathsTable.SPEC,
            InitialTable.SPEC,
            CrownsTable.SPEC,
            FlightTable.SPEC,
            FoliageTable.SPEC,
            DamageTable.SPEC,
            StepsTable.SPEC,
            ErrorsTable.SPEC,
            ReservesTable.SPEC,
            SurroundingsTable.SPEC);

    /** The report shows no detail for more stands than the original program could hold. */
    private static final int MOST_STANDS_IN_DETAIL = 30;

    private final Plan plan;
    private final Set<String> wanted;
    private final Detail detail;
    private final Results results = new Results();
    private final @Nullable DamageTable damage;
    /** By stand, the canopy that the initial table last described. */
    private final @Nullable Canopy[] described;

    private final List<Filling> inSpring = new ArrayList<>();
    private final List<Filling> inAutumn = new ArrayList<>();

    /** Adds one stand's rows of a year. */
    @FunctionalInterface
    private interface Rows {
        void add(Table table, int year, int place, StandState stand);
    }

    private record Filling(TableSpec spec, Rows rows) {}

    /** Takes the names of the tables to fill beside the years. */
    public Recorder(Plan plan, Set<String> wanted) {
        this(plan, wanted, StepsTable.SPEC);
    }

    /** Takes also the columns of the table of steps. */
    public Recorder(Plan plan, Set<String> wanted, TableSpec steps) {
        this.plan = plan;
        this.wanted = Set.copyOf(wanted);
        detail = wants(StepsTable.SPEC)
                ? StepsTable.detail(steps)
                : wants(CrownsTable.SPEC) || wants(InitialTable.SPEC) ? Detail.CELLS : Detail.TOTALS;
        damage = wants(DamageTable.SPEC) ? new DamageTable(plan) : null;
        described = new Canopy[plan.stands().size()];
        chooseTables(steps);
    }

    /** The tables that a replicate asks for; in the showcase of a few stands, all but the steps and the damage, for the report. */
    public static Set<String> wanted(Plan plan, Replicate replicate) {
        if (!replicate.isShowcase() || plan.stands().size() > MOST_STANDS_IN_DETAIL) {
            return replicate.tables();
        }
        Set<String> names = new HashSet<>(replicate.tables());
        TABLES.stream()
                .filter(table -> !table.equals(StepsTable.SPEC) && !table.equals(DamageTable.SPEC))
                .forEach(table -> names.add(table.name()));
        return names;
    }

    @Override
    public Detail detail() {
        return detail;
    }

    @Override
    public boolean watchesLastFlight() {
        return wants(FlightTable.SPEC) || wants(SurroundingsTable.SPEC);
    }

    @Override
    public void spring(int year, List<StandState> stands) {
        fill(inSpring, year, stands);
    }

    @Override
    public void autumn(int year, List<StandState> stands) {
        fill(inAutumn, year, stands);
    }

    private void chooseTables(TableSpec steps) {
        double eggsPerMass = plan.values().get(EggParameters.EGGS_PER_MASS);
        if (wants(FoliageTable.SPEC)) {
            inSpring.add(new Filling(
                    FoliageTable.SPEC,
                    (table, year, i, stand) -> FoliageTable.add(table, year, stand, FoliageTable.SPRING)));
        }
        inAutumn.add(new Filling(YearsTable.SPEC, (table, year, i, stand) -> YearsTable.add(table, year, stand)));
        ifWanted(DeathsTable.SPEC, (table, year, i, stand) -> DeathsTable.add(table, year, stand));
        ifWanted(InitialTable.SPEC, this::describeIfNew);
        ifWanted(CrownsTable.SPEC, (table, year, i, stand) -> CrownsTable.add(table, year, stand, eggsPerMass));
        ifWanted(
                FlightTable.SPEC,
                (table, year, i, stand) -> FlightTable.add(table, year, stand, plan.eggLaying(), eggsPerMass));
        ifWanted(
                FoliageTable.SPEC,
                (table, year, i, stand) -> FoliageTable.add(table, year, stand, FoliageTable.AUTUMN));
        ifWanted(steps, (table, year, i, stand) -> StepsTable.add(table, year, stand));
        if (Errors.areDrawn(plan)) {
            ifWanted(ErrorsTable.SPEC, (table, year, i, stand) -> ErrorsTable.add(table, year, stand));
        }
        if (plan.values().isOn(OperationalParameters.WINTER_RESERVES)) {
            ifWanted(ReservesTable.SPEC, (table, year, i, stand) -> ReservesTable.add(table, year, stand));
        }
        if (plan.eggLaying() instanceof EggLaying.WithSurroundings) {
            ifWanted(SurroundingsTable.SPEC, (table, year, i, stand) -> SurroundingsTable.add(table, year, stand));
        }
        if (damage != null) {
            ifWanted(DamageTable.SPEC, damage::add);
        }
    }

    private void ifWanted(TableSpec spec, Rows rows) {
        if (wants(spec)) {
            inAutumn.add(new Filling(spec, rows));
        }
    }

    private void describeIfNew(Table table, int year, int place, StandState stand) {
        if (described[place] != stand.foliage().canopy()) {
            described[place] = stand.foliage().canopy();
            InitialTable.add(table, year, stand);
        }
    }

    /** The tables so far, with a warning about the damage table if the replicate asks for that itself. */
    public Results results(Replicate replicate) {
        if (replicate.wants(DamageTable.SPEC) && damage != null && damage.hasGrowthStopped()) {
            results.note(
                    Note.warning(
                            "Some trees kept no new foliage at all. The damage equations then hold their growth at zero for good."));
        }
        return results;
    }

    /** The tables so far. */
    public Results results() {
        return results;
    }

    private boolean wants(TableSpec spec) {
        return wanted.contains(spec.name());
    }

    private void fill(List<Filling> fillings, int year, List<StandState> stands) {
        for (Filling filling : fillings) {
            Table table = results.table(filling.spec);
            for (int i = 0; i < stands.size(); i++) {
                filling.rows.add(table, year, i, stands.get(i));
            }
        }
    }
}
