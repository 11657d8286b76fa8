package org.tortrix.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.MemoryFiles;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Model;
import org.tortrix.core.model.Replicate;
import org.tortrix.core.model.RunRequest;
import org.tortrix.core.model.Setup;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.model.Site;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.TableSpec;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Type;
import org.tortrix.core.schema.Yaml;

class SideBySideTest {
    private static final Column LARVAE = Column.number("larvae", "Larvae", "", "The replicate's number");
    private static final TableSpec YEARS = TableSpec.always(TableSpec.YEARS, "Each year", LARVAE);

    @Test
    void passesAModelThatKeepsItsResults() {
        assertThatCode(() -> check(results -> {})).doesNotThrowAnyException();
    }

    @Test
    void seesTheLastDigit() {
        assertThatThrownBy(() -> check(results -> results.get(2).years().set(LARVAE, Math.nextUp(3.0))))
                .hasMessageContainingAll("run 3", "years: site,0,3.0000000000000004");
    }

    @Test
    void seesResultsThatAreOutOfOrderOrMissing() {
        assertThatThrownBy(() -> check(Collections::reverse)).hasMessageContaining("the rows of run 1");
        assertThatThrownBy(() -> check(results -> results.remove(2))).hasMessageContaining("the number of results");
    }

    @Test
    void seesATableWithoutRows() {
        assertThatThrownBy(() -> check(results -> results.get(0).table(TableSpec.always("more", "Nothing", LARVAE))))
                .hasMessageContaining("the tables of run 1");
    }

    @Test
    void seesANeighboursNote() {
        assertThatThrownBy(() -> check(results -> results.get(1).note(Note.warning("a gap"))))
                .hasMessageContaining("the notes of run 2");
    }

    private static void check(Consumer<List<Results>> fault) {
        SideBySide.assertSameAsAlone(Scenario.of(
                new Faulty(fault),
                Yaml.parse("{model: faulty, replicates: 3}", Place.of("scenario.yaml")),
                new InputFiles(new MemoryFiles(Map.of())),
                List.of()));
    }

    /** A synthetic model that does something to the results of runs made together. */
    private record Faulty(Consumer<List<Results>> fault) implements Model, Simulation {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String title() {
            return "A synthetic model";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public GroupType keys() {
            return Type.group();
        }

        @Override
        public List<TableSpec> tables() {
            return List.of(YEARS);
        }

        @Override
        public Simulation prepare(Setup setup) {
            return this;
        }

        @Override
        public List<Results> runAll(List<RunRequest> runs) {
            List<Results> results = new ArrayList<>(Model.super.runAll(runs));
            fault.accept(results);
            return results;
        }

        @Override
        public List<Site> sites() {
            return List.of(new Site("site", 1));
        }

        @Override
        public YearRange years() {
            return new YearRange(0, 0);
        }

        @Override
        public Results run(Replicate replicate) {
            Results results = new Results();
            results.table(YEARS).row("site", 0).set(LARVAE, replicate.number());
            return results;
        }
    }
}
