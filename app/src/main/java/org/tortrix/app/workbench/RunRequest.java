package org.tortrix.app.workbench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.scenario.Setting;

/**
 * What to run. Everything may be left out.
 *
 * @param set overrides for this run alone, each as for {@code --set}
 * @param study the options of a sensitivity analysis or a calibration
 * @param season the options of a forecast of the spray window
 */
record RunRequest(
        @Nullable String kind,
        @Nullable List<String> set,
        @Nullable StudyOptions study,
        @Nullable SeasonRequest season) {
    RunKind runKind() {
        return kind == null ? RunKind.RUN : RunKind.named(kind);
    }

    List<String> overrides() {
        return set == null ? List.of() : set;
    }

    List<Setting> settings() {
        return overrides().stream().map(Setting::parse).toList();
    }
}
