package org.tortrix.app.cli.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.tortrix.app.cli.Terminal;
import org.tortrix.app.output.InputGuard;
import org.tortrix.app.output.OutputFolder;
import org.tortrix.app.output.RunRecord;
import org.tortrix.app.report.ReportPage;
import org.tortrix.core.model.Analysis;
import org.tortrix.core.report.TextTable;
import org.tortrix.core.result.Attachment;

/** Finishes the folder of an analysis, which may be the one that holds the data. */
final class AnalysisFolder {
    /** The page's name beside a run's own report. */
    private static final String BESIDE_A_RUN = "analysis.html";

    private AnalysisFolder() {}

    /** Where results go without {@code --out}. A file called {@code years} or {@code scenario} is known by its folder. */
    static Path usual(Path input, String suffix) {
        return Path.of("results", name(input) + suffix);
    }

    static String name(Path input) {
        Path path = input.toAbsolutePath().normalize();
        String stem = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
        Path parent = path.resolveSibling("").getFileName();
        return parent != null && Set.of("years", "scenario", "run").contains(stem) ? parent.toString() : stem;
    }

    /** Writes the report and the files, commits them, and prints the answer. */
    static void finish(
            OutputFolder out,
            Path folder,
            Path input,
            Analysis analysis,
            List<TextTable> alsoPrinted,
            Terminal terminal)
            throws IOException {
        for (Attachment file : analysis.files()) {
            out.write(file.name(), file.content());
        }
        List<String> tables = out.names();
        tables.forEach(name -> InputGuard.of(input).refuse(folder.resolve(name)));
        String page = Files.exists(folder.resolve(RunRecord.FILE)) ? BESIDE_A_RUN : ReportPage.FILE;
        out.write(page, ReportPage.html(analysis.report()));
        out.commit();
        terminal.print(analysis.report());
        for (TextTable table : alsoPrinted) {
            terminal.println("");
            terminal.print(table);
        }
        terminal.println("");
        terminal.println("Report: " + folder.resolve(page));
        terminal.paragraph("", "Beside it: " + String.join(", ", tables));
    }
}
