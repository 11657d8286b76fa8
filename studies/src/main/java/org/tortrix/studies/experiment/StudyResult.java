package org.tortrix.studies.experiment;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tortrix.core.report.Report;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.Note;

/**
 * All that a study gives.
 *
 * @param files its tidy tables, and any preset
 * @param notes what the user should know, the scenario's own notes among them
 */
public record StudyResult(Report report, List<Attachment> files, List<Note> notes) {
    public StudyResult {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
    }

    /** The content of one of the files. */
    public String text(String name) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            files.stream()
                    .filter(file -> file.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .content()
                    .writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
