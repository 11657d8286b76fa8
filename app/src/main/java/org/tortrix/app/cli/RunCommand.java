package org.tortrix.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tortrix.app.output.RunWriter;
import org.tortrix.app.report.ReportPage;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.studies.ensemble.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tortrix run}. */
@Command(name = "run", sortOptions = false, description = "Run a scenario, and write its tables and report.")
public final class RunCommand implements Subcommand {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: results/NAME).")
    @Nullable
    Path out;

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    RunnerOptions runnerOptions = new RunnerOptions();

    @Override
    public void run(Terminal terminal) throws IOException {
        Scenario scenario = scenarioOptions.read();
        scenario.notes().forEach(terminal::note);
        Path folder = out != null ? out : scenarioOptions.defaultOut("");
        RunWriter.Written written;
        try (Runner runner = runnerOptions.open();
                ProgressDisplay progress = terminal.progress("Running")) {
            written = RunWriter.run(scenario, scenarioOptions.folder(), runner, folder, progress);
        }
        written.notes().stream()
                .filter(note -> !scenario.notes().contains(note))
                .forEach(terminal::note);
        terminal.print(written.report());
        terminal.println("");
        terminal.println("Report: " + folder.resolve(ReportPage.FILE));
        terminal.paragraph("", "Beside it: " + written.describeFiles());
    }
}
