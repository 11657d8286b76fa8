package org.tortrix.app.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.TextTable;

/** A scorecard as a page. */
public final class CardReport {
    private CardReport() {}

    public static Report of(Scorecard card) {
        List<Report.Part> parts = new ArrayList<>();
        parts.add(Report.Part.of(
                "How to read it",
                new Block.Caution("Agreement with a paper shows that Tortrix is the model that the paper describes. "
                        + "It does not show that the model forecasts a real forest."),
                new TextTable(
                        "Each tolerance follows from the kind of claim.",
                        List.of("Tolerance", "Rule"),
                        card.reasons().stream()
                                .map(reason -> List.of(reason.label(), reason.explanation()))
                                .toList())));
        for (Chapter chapter : card.chapters()) {
            chapter.topics().forEach(topic -> parts.add(part(chapter.source(), topic)));
            unchecked(chapter.source()).ifPresent(parts::add);
        }
        return new Report("Tortrix against its sources", List.of(answer(card)), Optional.of(summary(card)), parts);
    }

    private static String answer(Scorecard card) {
        long met = card.count(Verdict.MET);
        long missed = card.count(Verdict.MISSED);
        return "Tortrix meets " + met + " of the " + Numbers.count(met + missed, "claim")
                + " that can be checked, and misses " + (missed == 0 ? "none" : missed) + ". Not checkable: "
                + card.count(Verdict.UNCHECKED) + ".";
    }

    private static TextTable summary(Scorecard card) {
        return new TextTable(
                "",
                List.of("Source", "Met", "Missed", "Not checkable"),
                card.chapters().stream()
                        .map(chapter -> Stream.concat(
                                        Stream.of(chapter.source().title()),
                                        Stream.of(Verdict.values())
                                                .map(verdict -> Long.toString(chapter.count(verdict))))
                                .toList())
                        .toList());
    }

    private static Report.Part part(Source source, Topic topic) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(topic.method()));
        blocks.add(new TextTable(
                "",
                List.of("Place", "Claim", "Published", "Ours", "Accepted", "Verdict"),
                topic.claims().stream()
                        .map(claim -> List.of(
                                claim.place(),
                                claim.quantity(),
                                claim.expected().published(),
                                claim.shown(),
                                claim.expected().accepted() + " ("
                                        + claim.expected().reason().label() + ")",
                                claim.verdict().label()))
                        .toList()));
        List<String> misses = topic.claims().stream()
                .filter(claim ->
                        claim.verdict() == Verdict.MISSED && !claim.whyMissed().isEmpty())
                .map(claim -> claim.quantity() + ": " + claim.whyMissed())
                .toList();
        if (!misses.isEmpty()) {
            blocks.add(new Block.Bullets(misses));
        }
        blocks.addAll(topic.figures());
        return new Report.Part(source.title() + ": " + topic.heading(), blocks);
    }

    private static Optional<Report.Part> unchecked(Source source) {
        return source.unchecked().isEmpty()
                ? Optional.empty()
                : Optional.of(Report.Part.of(
                        source.title() + ": not checkable",
                        new TextTable(
                                "",
                                List.of("Place", "Claim", "Why"),
                                source.unchecked().stream()
                                        .map(claim -> List.of(claim.place(), claim.statement(), claim.why()))
                                        .toList())));
    }
}
