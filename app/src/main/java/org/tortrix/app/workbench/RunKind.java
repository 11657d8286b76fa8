package org.tortrix.app.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.tortrix.app.output.OutputFolder;
import org.tortrix.app.output.RunWriter;
import org.tortrix.app.report.ReportPage;
import org.tortrix.core.model.Analysable;
import org.tortrix.core.model.Analysis;
import org.tortrix.core.model.Model;
import org.tortrix.core.report.Report;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.RunFailure;
import org.tortrix.core.scenario.Alternative;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.schema.WordType;
import org.tortrix.models.western.WesternBudworm;
import org.tortrix.models.western.phenology.ScenarioForecast;

/** What can be run on a scenario. Each kind has its own folder under {@code results/}. */
enum RunKind {
    RUN,
    PHENOLOGY,
    STABILITY,
    SENSITIVITY,
    CALIBRATION;

    static RunKind named(String word) {
        return Wire.constant(RunKind.class, "kind of run", word);
    }

    boolean suits(Model model) {
        return switch (this) {
            case PHENOLOGY -> model instanceof WesternBudworm;
            case STABILITY -> model instanceof Analysable;
            default -> true;
        };
    }

    boolean isStudy() {
        return this == SENSITIVITY || this == CALIBRATION;
    }

    /** Checks all that can be checked before the run joins the queue. */
    Work prepare(Scenario scenario, ScenarioFolder folder, RunRequest request) throws IOException {
        if (!suits(scenario.model())) {
            throw Refusal.bad("The model " + scenario.model().id() + " offers no " + WordType.word(this) + " run.");
        }
        if ((request.study() != null && !isStudy()) || (request.season() != null && this != PHENOLOGY)) {
            throw Refusal.bad(
                    "The field study is for the kinds sensitivity and calibration, and season for phenology.");
        }
        if (this == RUN || isStudy()) {
            folder.limits().checkRun(scenario);
        }
        StudyOptions options = Objects.requireNonNullElse(request.study(), StudyOptions.NONE);
        Alternative first = scenario.alternatives().get(0);
        return switch (this) {
            case RUN ->
                (runner, out, stages) -> RunWriter.run(scenario, folder.path(), runner, out, stages.start("Running"))
                        .report();
            case PHENOLOGY -> {
                Supplier<Analysis> forecast = request.season() != null
                        ? request.season().prepare(folder, first.medianSetup().parameters())
                        : () -> new Analysis(ScenarioForecast.of(first.medianSetup()), List.of());
                yield (runner, out, stages) -> write(forecast.get(), scenario, out);
            }
            case STABILITY -> (runner, out, stages) -> write(stability(first), scenario, out);
            case SENSITIVITY -> options.sensitivity(scenario, folder, request.overrides());
            case CALIBRATION -> options.calibration(scenario, folder, request.overrides());
        };
    }

    private static Analysis stability(Alternative alternative) {
        return ((Analysable) alternative.model())
                .analyse(alternative.medianSetup())
                .orElseThrow(() -> new RunFailure("The variant " + alternative.variant()
                        + " has no analysis of stability; choose another variant."));
    }

    private static Report write(Analysis analysis, Scenario scenario, Path folder) throws IOException {
        Report plain = analysis.report();
        List<String> answer = new ArrayList<>(plain.answer());
        if (scenario.alternatives().size() > 1) {
            answer.add("This is for the first alternative, "
                    + scenario.alternatives().get(0).name() + ".");
        }
        Report report = new Report(plain.title(), answer, plain.summary(), plain.parts());
        try (OutputFolder out = OutputFolder.open(folder)) {
            for (Attachment file : analysis.files()) {
                out.write(file.name(), file.content());
            }
            out.write(ReportPage.FILE, ReportPage.html(report));
            // Tables of an earlier run must not pass for this one's.
            out.commit(ScenarioFolder.list(folder).stream()
                    .map(ScenarioFolder.Entry::name)
                    .filter(name -> name.endsWith(".csv"))
                    .toList());
        }
        return report;
    }
}
