package org.tortrix.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tortrix.app.report.ReportPage;
import org.tortrix.app.report.RunReport;
import org.tortrix.core.input.Lists;
import org.tortrix.core.model.Outcome;
import org.tortrix.core.model.Sample;
import org.tortrix.core.report.Report;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.Note;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.studies.ensemble.Ensemble;
import org.tortrix.studies.ensemble.Progress;
import org.tortrix.studies.ensemble.Runner;
import org.tortrix.studies.ensemble.TableRows;

/** Runs a scenario into a folder: its tables, the showcase's attachments, the report and the record. */
public final class RunWriter {
    private static final int MOST_FILES_NAMED = 10;

    private RunWriter() {}

    /** A finished run, and the files that it wrote. */
    public record Written(Report report, List<Note> notes, List<String> files) {
        /** The files other than the report, in a few words. */
        public String describeFiles() {
            List<String> names = files.stream()
                    .filter(name -> !name.equals(ReportPage.FILE))
                    .map(name -> name.replaceFirst("/.*", "/"))
                    .distinct()
                    .toList();
            return Lists.first(MOST_FILES_NAMED, names);
        }
    }

    /** {@code inputFolder} is the one from which the scenario names its files. */
    public static Written run(Scenario scenario, Path inputFolder, Runner runner, Path folder, Progress progress)
            throws IOException {
        try (OutputFolder out = OutputFolder.open(folder)) {
            Set<String> started = new HashSet<>();
            Ensemble.Finished finished = Ensemble.run(
                    scenario,
                    runner,
                    rows -> append(out, rows, started.add(rows.spec().name())),
                    progress);
            attach(out, finished.outcome());
            Report report = RunReport.of(scenario, finished);
            out.write(ReportPage.FILE, ReportPage.html(report));
            out.write(RunRecord.FILE, RunRecord.write(scenario, inputFolder, folder, finished.notes(), out.names()));
            InputGuard guard = InputGuard.of(scenario, inputFolder);
            out.names().forEach(name -> guard.refuse(folder.resolve(name)));
            out.commit(RunRecord.earlierOutputs(folder).stream()
                    .filter(name -> Attachment.isSafe(name) && !guard.isInput(folder.resolve(name)))
                    .toList());
            return new Written(report, finished.notes(), out.names());
        }
    }

    private static void append(OutputFolder out, TableRows rows, boolean isFirst) {
        try {
            OutputStream stream = out.stream(rows.spec().name() + ".csv");
            if (isFirst) {
                stream.write(TableRows.header(rows.spec()));
            }
            stream.write(rows.csv());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With several alternatives, each has a folder of its own. */
    private static void attach(OutputFolder out, Outcome outcome) throws IOException {
        Set<String> taken = new HashSet<>();
        for (Sample sample : outcome.alternatives()) {
            String folder = sample.name().replaceAll("[^A-Za-z0-9._-]|^\\.|\\.$", "_");
            while (!taken.add(folder.toLowerCase(Locale.ROOT))) {
                folder += "_";
            }
            for (Attachment attachment : sample.showcase().attachments()) {
                out.write(
                        (outcome.alternatives().size() > 1 ? folder + "/" : "") + attachment.name(),
                        attachment.content());
            }
        }
    }
}
