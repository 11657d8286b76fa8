package org.tortrix.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Table;
import org.tortrix.core.scenario.Scenario;

/** The benchmarks measure real work. Nothing here is timed. */
class WorkTest {
    @ParameterizedTest
    @EnumSource(Workload.class)
    void everySeasonThatJmhCountsHasInsects(Workload workload) {
        SeasonBenchmark benchmark = SeasonBenchmark.of(workload);
        for (int replicate = 0; replicate < 5; replicate++) {
            Table years = benchmark.replicate().years();
            Column insects = years.spec().columns().stream()
                    .filter(column -> column.name().matches("females_per_ha|larvae.*"))
                    .findFirst()
                    .orElseThrow();
            assertThat(IntStream.range(0, years.rowCount()).mapToObj(row -> years.value(row, insects)))
                    .isNotEmpty()
                    .allMatch(count -> count > 0);
        }
    }

    @Test
    void seasonsWithoutMothsAreNotCounted(@TempDir Path folder) throws IOException {
        Path years = Files.writeString(folder.resolve("years.csv"), "year,females_per_ha\n1,0.5\n2,0\n3,1.0E-5\n");
        assertThat(EnsembleSpeed.seasonsWithInsects(years)).isEqualTo(2);
    }

    @Test
    void theSyntheticForestHasItsStands(@TempDir Path folder) throws IOException {
        Scenario scenario = Scenario.read(SyntheticForest.write(folder, 250), List.of());
        assertThat(scenario.alternatives().get(0).simulation(scenario.random(1)).sites())
                .hasSize(250);
    }
}
