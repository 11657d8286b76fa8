package org.tortrix.app.evidence;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.tortrix.core.result.Csv;

/** A scorecard as a table, with a row for each claim and our values at full precision. */
public final class CardCsv {
    public static final String FILE = "scorecard.csv";

    private CardCsv() {}

    public static void write(Scorecard card, OutputStream out) throws IOException {
        try (CsvWriter csv = Csv.writer(out)) {
            csv.writeRecord(
                    "source",
                    "topic",
                    "place",
                    "claim",
                    "published",
                    "ours",
                    "accepted_from",
                    "accepted_to",
                    "tolerance_reason",
                    "verdict",
                    "remark");
            for (Chapter chapter : card.chapters()) {
                String id = chapter.source().id();
                for (Topic topic : chapter.topics()) {
                    topic.claims().forEach(claim -> csv.writeRecord(row(id, topic, claim)));
                }
                for (Unchecked claim : chapter.source().unchecked()) {
                    csv.writeRecord(
                            id,
                            "",
                            claim.place(),
                            Csv.text(claim.statement()),
                            "",
                            "",
                            "",
                            "",
                            "",
                            Verdict.UNCHECKED.label(),
                            Csv.text(claim.why()));
                }
            }
        }
    }

    private static List<String> row(String source, Topic topic, Claim claim) {
        Expectation expected = claim.expected();
        return Stream.of(
                        source,
                        topic.heading(),
                        claim.place(),
                        claim.quantity(),
                        expected.published(),
                        finite(claim.ours()),
                        finite(expected.low()),
                        finite(expected.high()),
                        expected.reason().label(),
                        claim.verdict().label(),
                        claim.verdict() == Verdict.MISSED ? claim.whyMissed() : "")
                .map(Csv::text)
                .toList();
    }

    private static String finite(double value) {
        return Double.isFinite(value) ? Csv.number(value) : "";
    }
}
