package org.tortrix.studies.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.model.Outcome;
import org.tortrix.core.model.Sample;
import org.tortrix.core.report.Block;
import org.tortrix.core.report.Report;
import org.tortrix.core.report.Spread;
import org.tortrix.core.report.TextTable;
import org.tortrix.core.scenario.Measure;
import org.tortrix.core.scenario.Scenario;

/** What a run's report says of its measures: their spread, their chances, and how the alternatives differ. */
public final class MeasureReport {
    private final List<Sample> samples;
    private final List<Measure> measures;
    private final int replicates;
    /** By measure, alternative and replicate. */
    private final double[][][] values;

    private MeasureReport(List<Measure> measures, Outcome outcome) {
        this.samples = outcome.alternatives();
        this.measures = measures;
        this.replicates = outcome.reference().runs().size();
        this.values = measures.stream()
                .map(measure -> samples.stream()
                        .map(sample -> sample.runs().stream()
                                .mapToDouble(run -> Measures.value(measure, sample.simulation(), run))
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /**
     * A report with the chances added to its answer, and parts on the measures at its end. A scenario that names no
     * measures gets only a comparison of its alternatives, if it has several and is random.
     */
    public static Report append(Report report, Scenario scenario, Outcome outcome) {
        boolean hasOwn = !scenario.measures().isEmpty();
        if (!hasOwn && (outcome.alternatives().size() == 1 || outcome.replicates() == 1)) {
            return report;
        }
        MeasureReport made = new MeasureReport(Measures.choose(scenario, List.of()), outcome);
        List<Report.Part> parts = new ArrayList<>();
        if (hasOwn) {
            parts.add(made.spreads());
        }
        if (made.samples.size() > 1) {
            parts.add(made.differences());
        }
        List<String> answer = new ArrayList<>(report.answer());
        IntStream.range(0, made.measures.size())
                .filter(index -> made.measures.get(index).isEvent())
                .mapToObj(made::chances)
                .distinct()
                .forEach(answer::add);
        return new Report(report.title(), answer, report.summary(), report.parts()).plus(parts);
    }

    private String chances(int index) {
        Measure measure = measures.get(index);
        List<String> each = new ArrayList<>();
        for (int a = 0; a < samples.size(); a++) {
            double chance = Estimate.chance(values[index][a]).value();
            String under = samples.size() > 1 ? " under " + samples.get(a).name() : "";
            each.add((replicates == 1 ? yesOrNo(chance) : Measures.format(measure, chance)) + under);
        }
        if (replicates == 1) {
            return "Does this run give " + measure.label() + "? " + String.join("; ", each)
                    + ". A chance needs more replicates than one.";
        }
        return samples.size() == 1
                ? each.get(0) + " chance of " + measure.label() + "."
                : "Chance of " + measure.label() + ": " + String.join(", ", each) + ".";
    }

    private static String yesOrNo(double event) {
        return Double.isNaN(event) ? "No value" : event == 1 ? "Yes" : "No";
    }

    private Report.Part spreads() {
        List<List<String>> rows = new ArrayList<>();
        List<Block> cautions = new ArrayList<>();
        for (int m = 0; m < measures.size(); m++) {
            Measure measure = measures.get(m);
            List<String> row = new ArrayList<>(List.of(measure.name(), Measures.title(measure)));
            for (int a = 0; a < samples.size(); a++) {
                Spread spread = Spread.of(values[m][a]);
                row.add(
                        measure.isEvent() && replicates > 1
                                ? Estimate.chance(values[m][a]).describe(value -> Measures.format(measure, value))
                                : measure.isEvent()
                                        ? yesOrNo(spread.mean())
                                        : spread.describe(value -> Measures.format(measure, value)));
                if (spread.count() < replicates) {
                    cautions.add(new Block.Caution(measure.name() + " has no value in " + (replicates - spread.count())
                            + " of the " + Numbers.count(replicates, "replicate") + " of "
                            + samples.get(a).name()
                            + "; those are left out."));
                }
            }
            rows.add(row);
        }
        String caption = replicates == 1
                ? ""
                : "Medians with the middle 80% of " + Numbers.count(replicates, "replicate")
                        + ". A chance has the 95% interval that so many replicates allow.";
        List<String> header = Stream.concat(
                        Stream.of("Measure", "Meaning"), samples.stream().map(Sample::name))
                .toList();
        cautions.add(0, new TextTable(caption, header, rows));
        return new Report.Part("Measures", cautions);
    }

    private Report.Part differences() {
        String reference = samples.get(0).name();
        List<List<String>> rows = new ArrayList<>();
        for (int m = 0; m < measures.size(); m++) {
            Measure measure = measures.get(m);
            for (int a = 1; a < samples.size(); a++) {
                double[] own = values[m][a];
                double[] other = values[m][0];
                Estimate difference =
                        measure.isEvent() ? Estimate.chanceDifference(own, other) : Estimate.difference(own, other);
                rows.add(List.of(
                        Measures.title(measure),
                        samples.get(a).name(),
                        difference.describe(value -> signed(measure, value)),
                        count(i -> own[i] < other[i]) + " of " + difference.count(),
                        count(i -> own[i] > other[i]) + " of " + difference.count(),
                        verdict(difference)));
            }
        }
        return Report.Part.of(
                "Differences from " + reference,
                new TextTable(
                        "Each replicate is compared with the same replicate of " + reference
                                + ", which met the same weather and draws. The mean difference has its 95% interval.",
                        List.of("Measure", "Alternative", "Mean difference", "Lower in", "Higher in", "Verdict"),
                        rows));
    }

    private long count(IntPredicate holds) {
        return IntStream.range(0, replicates).filter(holds).count();
    }

    private static String signed(Measure measure, double difference) {
        return (difference > 0 ? "+" : "")
                + (measure.isEvent() ? Numbers.fixed(100 * difference, 0) + " points" : Numbers.brief(difference));
    }

    private static String verdict(Estimate difference) {
        if (difference.count() < 2) {
            return "too few replicates to judge";
        }
        if (difference.low() == 0 && difference.high() == 0) {
            return "the same";
        }
        return difference.high() < 0 ? "lower" : difference.low() > 0 ? "higher" : "no clear difference";
    }
}
