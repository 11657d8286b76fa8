package org.tortrix.app.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tortrix.app.help.Version;
import org.tortrix.app.json.Json;
import org.tortrix.app.report.ReportPage;
import org.tortrix.core.input.DiskFiles;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.Problems;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Report;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.Note;
import org.tortrix.core.scenario.Preset;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Yaml;
import org.tortrix.core.schema.YamlWriter;
import org.tortrix.studies.ensemble.Runner;
import org.tortrix.studies.experiment.CsvFile;
import org.tortrix.studies.experiment.Laboratory;
import org.tortrix.studies.experiment.Stages;
import org.tortrix.studies.experiment.Study;
import org.tortrix.studies.experiment.StudyResult;

/** Runs a study into a folder: its tables, its report and its record. Run again after an interruption, it carries on. */
public final class StudyWriter {
    public static final String RECORD = "study.json";

    private static final int FORMAT = 1;
    private static final String OUTPUTS = "outputs";

    private final Scenario scenario;
    private final Path inputFolder;
    private final List<Path> otherInputs;
    private final String command;

    /**
     * A finished study.
     *
     * @param resumedRuns how many of its runs an earlier attempt had saved
     */
    public record Finished(RunWriter.Written written, long resumedRuns) {}

    /**
     * Takes what the record needs.
     *
     * @param inputFolder the one from which the scenario names its files
     * @param otherInputs files that the study reads beside those, such as observations
     * @param command how to repeat the study
     */
    public StudyWriter(Scenario scenario, Path inputFolder, List<Path> otherInputs, String command) {
        this.scenario = scenario;
        this.inputFolder = inputFolder;
        this.otherInputs = List.copyOf(otherInputs);
        this.command = command;
    }

    public Finished run(Study study, Runner runner, Path folder, Stages stages) throws IOException {
        try (OutputFolder out = OutputFolder.open(folder);
                Laboratory laboratory = new Laboratory(scenario, runner, stages, Optional.of(folder))) {
            refuseInputsAmong(study.fileNames(), folder);
            StudyResult result = study.run(laboratory);
            Report report = page(result);
            for (Attachment file : result.files()) {
                out.write(file.name(), file.content());
            }
            out.write(ReportPage.FILE, ReportPage.html(report));
            out.write(RECORD, record(result.notes(), out.names()));
            List<String> stale = new ArrayList<>();
            for (String name : earlierOutputs(folder)) {
                // A preset is never cleared away, since scenarios may name it.
                if (Attachment.isSafe(name)
                        && !name.endsWith(Preset.EXTENSION)
                        && !guard().isInput(folder.resolve(name))) {
                    stale.add(name);
                }
            }
            out.commit(stale);
            laboratory.finish();
            return new Finished(new RunWriter.Written(report, result.notes(), out.names()), laboratory.resumedRuns());
        }
    }

    private Report page(StudyResult result) {
        List<Block> blocks = new ArrayList<>();
        result.notes().stream().filter(Note::isWarning).forEach(note -> blocks.add(new Block.Caution(note.text())));
        List<String> facts =
                new ArrayList<>(List.of("Model: " + scenario.model().title() + "."));
        facts.addAll(scenario.parameterSets());
        result.notes().stream().filter(note -> !note.isWarning()).forEach(note -> facts.add(note.text()));
        blocks.add(new Block.Bullets(facts.stream().distinct().toList()));
        blocks.add(new Block.Folded(
                "The command and the scenario",
                List.of(new Block.Verbatim(command), new Block.Verbatim(YamlWriter.write(scenario.written())))));
        Report report = result.report();
        return report.titled(report.title()
                        + scenario.title().map(title -> ": " + title).orElse(""))
                .plus(List.of(new Report.Part("What this rests on", blocks)));
    }

    private String record(List<Note> notes, List<String> outputs) {
        return Json.indented(json -> {
            json.writeStartObject();
            json.writeNumberField("study_format", FORMAT);
            json.writeStringField("version", Version.NUMBER);
            json.writeStringField("command", command);
            json.writeFieldName("scenario");
            Json.write(json, scenario.written());
            json.writeObjectFieldStart("input_sha256");
            for (String name : scenario.files().namesRead()) {
                json.writeStringField(name, scenario.files().sha256(name));
            }
            for (Path path : otherInputs) {
                json.writeStringField(
                        path.toString(), new InputFiles(DiskFiles.from(Path.of(""))).sha256(path.toString()));
            }
            json.writeEndObject();
            Json.writeStrings(json, OUTPUTS, outputs);
            Json.writeStrings(json, "notes", notes.stream().map(Note::text).toList());
            json.writeEndObject();
        });
    }

    /** The files that the last study in this folder wrote; none if its record is missing or unreadable. */
    private static List<String> earlierOutputs(Path folder) {
        Optional<Node> record = new Problems().attempt(() -> Yaml.read(InputFile.of(folder.resolve(RECORD))));
        if (record.orElse(null) instanceof Node.Mapping root
                && root.find(OUTPUTS).orElse(null) instanceof Node.Sequence list) {
            return list.items().stream()
                    .flatMap(item -> item instanceof Node.Scalar name ? Stream.of(name.text()) : Stream.empty())
                    .toList();
        }
        return List.of();
    }

    private void refuseInputsAmong(List<String> names, Path folder) {
        for (String name : CsvFile.join(names, List.of(Laboratory.FAILURES_FILE, ReportPage.FILE, RECORD))) {
            guard().refuse(folder.resolve(name));
        }
    }

    private InputGuard guard() {
        return InputGuard.of(scenario, inputFolder).and(otherInputs);
    }
}
