package org.tortrix.core.model;

import java.util.List;
import org.tortrix.core.report.Report;
import org.tortrix.core.result.Attachment;

/**
 * What a model's equations say about its long-run behaviour.
 *
 * @param files the numbers behind the report, to be written beside it
 */
public record Analysis(Report report, List<Attachment> files) {
    public Analysis {
        files = List.copyOf(files);
    }
}
