package org.tortrix.benchmarks;

import java.nio.file.Path;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.scenario.Setting;

/** One replicate of each model, as JMH runs it. */
public enum Workload {
    WESTERN_1991("`western-budworm` 3.1, Bear Gulch, weather generated", EnsembleSpeed.SCENARIO),
    WESTERN_1989("`western-budworm` 3.0, likewise", EnsembleSpeed.SCENARIO, "variant=3.0", "years.to=1989"),
    GRID("`budworm-grid`, 10,000 cells", "benchmarks/scenarios/grid.yaml"),
    JONES("`jones`, one site", "examples/jones/scenario.yaml", "weather=random"),
    LUDWIG("`ludwig`", "examples/ludwig/scenario.yaml"),
    LARCH_BUD_MOTH("`larch-bud-moth`", "examples/larch-bud-moth/scenario.yaml");

    private final String title;
    private final String path;
    private final String settings;

    Workload(String title, String path, String... settings) {
        this.title = title;
        this.path = path;
        this.settings = String.join("\n", settings);
    }

    String title() {
        return title;
    }

    Scenario scenario() {
        return Scenario.read(Path.of(path), settings.lines().map(Setting::parse).toList());
    }
}
