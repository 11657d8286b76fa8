package org.tortrix.studies.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.model.Simulation;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.Note;
import org.tortrix.core.scenario.Preset;
import org.tortrix.core.scenario.Scenario;
import org.tortrix.core.sheet.SheetOptions;
import org.tortrix.studies.experiment.Counts;
import org.tortrix.studies.experiment.CsvFile;
import org.tortrix.studies.experiment.Experiment;
import org.tortrix.studies.experiment.Factor;
import org.tortrix.studies.experiment.Laboratory;
import org.tortrix.studies.experiment.Range;
import org.tortrix.studies.experiment.Study;
import org.tortrix.studies.experiment.StudyResult;
import org.tortrix.studies.experiment.Subject;

/** Fits parameters to observations, and makes a preset of the best values and their joint spread. */
public final class Calibration implements Study {
    public static final String PRESET_FILE = "fit" + Preset.EXTENSION;

    private static final int USUAL_SAMPLES = 300;
    private static final int MOST_FACTORS = 50;
    private static final int MOST_DRAWS_PREDICTED = 100;
    private static final Pattern YEARS = Pattern.compile("(\\d{1,6})(?:\\s*(?:\\.\\.|-|:)\\s*(\\d{1,6}))?");

    private final Scenario scenario;
    private final Request request;
    private final Subject subject;
    private final SeriesMisfit misfit;
    private final int samples;
    private final List<Note> notes = new ArrayList<>();

    /** The scale on which errors are measured. */
    public enum FitScale {
        LINEAR,
        LOG
    }

    /**
     * A table of site, year and value.
     *
     * @param column the model's column that was observed, as {@code NAME} or {@code NAME=HEADING}; none to go by the headings
     * @param skipsUnmatched whether rows of other sites and years are left out, and not refused
     */
    public record Observations(InputFile file, SheetOptions options, Optional<String> column, boolean skipsUnmatched) {}

    /**
     * What to fit.
     *
     * @param vary each {@code NAME[=RANGE]}; the range is all that is known beforehand
     * @param holdOut years such as {@code 1995} or {@code 1995..1998}, which are scored and not fitted
     * @param scale without one, logarithmic for amounts that span more than a factor of ten
     * @param samples how many draws describe the spread
     * @param command how to repeat the fit, for the preset to record
     */
    public record Request(
            Observations observations,
            List<String> vary,
            Optional<String> alternative,
            List<String> holdOut,
            Optional<FitScale> scale,
            OptionalInt samples,
            String command) {
        int sampleCount() {
            return Counts.check(samples, USUAL_SAMPLES, 30, 20_000, "--samples");
        }

        /** The numbers to fit, in the alternative that is named or else in the first that has them. */
        Subject subject(Scenario scenario, Optional<String> name) {
            if (vary.isEmpty() || vary.size() > MOST_FACTORS) {
                throw new InputException(
                        Place.of("--vary"),
                        "name from 1 to " + MOST_FACTORS + " parameters to fit, as in --vary NAME=LOW..HIGH");
            }
            Subject subject = Subject.first(scenario, name, vary, OptionalDouble.empty());
            for (Factor factor : subject.factors()) {
                if (factor.range() instanceof Range.Words) {
                    throw new InputException(
                            factor.place(), factor.name() + " is not a number, so it cannot be fitted");
                }
            }
            return subject;
        }
    }

    public Calibration(Scenario scenario, Request request) {
        this.scenario = scenario;
        this.request = request;
        this.samples = request.sampleCount();
        this.subject = request.subject(scenario, request.alternative());
        notes.addAll(subject.notes(scenario));
        Simulation simulation = subject.alternative().simulation(scenario.random(1));
        List<ObservedSeries> series =
                new ObservationReader(scenario.model(), simulation).read(request.observations(), notes);
        Place file = request.observations().file().place();
        Target target =
                Target.of(series, simulation.years(), heldOut(request.holdOut(), series), request.scale(), file);
        if (target.fittedCount() <= subject.factors().size()) {
            throw new InputException(
                    file,
                    "has " + target.fittedCount() + " observations to fit, for "
                            + subject.factors().size() + " parameters; expected more observations than parameters");
        }
        this.misfit = new SeriesMisfit(Experiment.of(scenario, subject, target), target);
    }

    private static IntPredicate heldOut(List<String> texts, List<ObservedSeries> series) {
        List<YearRange> spans = new ArrayList<>();
        for (String text : texts) {
            Place place = Place.of("--hold-out " + text);
            Matcher years = YEARS.matcher(text.strip());
            if (!years.matches()) {
                throw new InputException(place, "expected a year, or years such as 1995..1998");
            }
            int from = Integer.parseInt(years.group(1));
            YearRange span = new YearRange(from, years.group(2) == null ? from : Integer.parseInt(years.group(2)));
            if (series.stream()
                    .flatMapToInt(each -> Arrays.stream(each.years()))
                    .noneMatch(span::contains)) {
                throw new InputException(place, "there is no observation in these years");
            }
            spans.add(span);
        }
        return year -> spans.stream().anyMatch(span -> span.contains(year));
    }

    @Override
    public List<String> fileNames() {
        return CsvFile.join(List.of(PRESET_FILE), CalibrationTables.NAMES);
    }

    @Override
    public StudyResult run(Laboratory laboratory) {
        RandomStreams random = scenario.random(0);
        Target target = misfit.target();
        Candidate found = GlobalSearch.best(laboratory, misfit, samples, random);
        laboratory.stage("Checking", scenario.replicates() + 2L);
        double worth = target.worth(predict(laboratory, List.of(values(found))).get(0));
        boolean isRandom = isRandom(laboratory, values(found));
        PosteriorSampler.Posterior posterior =
                new PosteriorSampler(laboratory, misfit, worth, found, random.stream("posterior")).sample(samples);

        Estimates estimates = Estimates.of(subject.factors(), posterior);
        double[] best = estimates.best();
        List<double[]> draws = estimates.draws();
        int predicted = Math.min(MOST_DRAWS_PREDICTED, draws.size());
        laboratory.stage("Predicting", (predicted + 2L) * scenario.replicates());
        Predictions predictions = Predictions.of(
                target,
                predict(laboratory, List.of(best)).get(0),
                target.prediction(laboratory.baseline(misfit.experiment())),
                predict(
                        laboratory,
                        IntStream.range(0, predicted)
                                .mapToObj(i -> draws.get(i * draws.size() / predicted))
                                .toList()));

        Fit fit = new Fit(estimates, predictions, Score.of(predictions));
        PresetMaker maker = new PresetMaker(subject);

        List<Attachment> files = new ArrayList<>(CalibrationTables.of(fit));
        files.add(
                0,
                maker.file(
                        best,
                        draws,
                        request.command(),
                        fit.fared(request.observations().file().fileName())));
        List<Note> all = new ArrayList<>(notes);
        all.addAll(maker.notes());
        all.addAll(doubts(worth, isRandom, posterior.isMixed()));
        return laboratory.conclude(new CalibrationReport(fit).report(), files, all, subject.factors());
    }

    private double[] values(Candidate candidate) {
        return Factor.values(subject.factors(), candidate.shares());
    }

    private List<double[]> predict(Laboratory laboratory, List<double[]> points) {
        return Arrays.stream(laboratory.evaluate(misfit.experiment(), points.size(), points::get))
                .map(misfit.target()::prediction)
                .toList();
    }

    private boolean isRandom(Laboratory laboratory, double[] point) {
        Experiment twice = new Experiment(subject.alternative().name(), subject.factors(), misfit.target(), 1, 2);
        double[][] runs = laboratory.evaluate(twice, 1, unused -> point)[0].replicates();
        return !Arrays.equals(runs[0], runs[1]);
    }

    private List<Note> doubts(double worth, boolean isRandom, boolean isMixed) {
        List<Note> doubts = new ArrayList<>();
        if (!isMixed) {
            doubts.add(PosteriorSampler.UNMIXED);
        }
        if (worth < 1) {
            long count = misfit.target().fittedCount();
            doubts.add(Note.warning("The errors run on from year to year, a sign that the model misses something. The "
                    + count + " observations are counted as " + Numbers.brief(worth * count)
                    + " independent ones, which widens the intervals."));
        }
        if (isRandom) {
            doubts.add(Note.warning(
                    "The scenario is random, and the observations were compared with the mean of its first "
                            + Numbers.count(scenario.replicates(), "replicate")
                            + ". Where the real weather of those years is on record, fit with that."));
        }
        return doubts;
    }
}
