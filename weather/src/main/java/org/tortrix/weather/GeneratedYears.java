package org.tortrix.weather;

import java.time.MonthDay;
import java.time.Year;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;
import org.tortrix.weather.generator.Generator;

/** Synthetic years from the generator. Each has its own stream, so it is the same in any range of years. */
record GeneratedYears(Generator generator, MonthDay first, MonthDay last) implements Supply {
    /** The points of a study all meet the same few years. */
    private static final AtomicReferenceArray<@Nullable Asked> LATELY = new AtomicReferenceArray<>(1024);

    private record Request(GeneratedYears supply, RandomStreams random, int year) {}

    /** A year is kept only once it has been asked for twice, which those of an ensemble are not. */
    private record Asked(Request request, @Nullable WeatherYear kept) {}

    @Override
    public WeatherYear year(RandomStreams random, int year) {
        Request request = new Request(this, random, year);
        int slot = Math.floorMod(101 * random.replicate() + year, LATELY.length());
        Asked before = LATELY.get(slot);
        boolean isRepeated = before != null && before.request.equals(request);
        if (before != null && isRepeated && before.kept != null) {
            return before.kept;
        }
        WeatherYear made = generate(random, year);
        LATELY.set(slot, new Asked(request, isRepeated ? made : null));
        return made;
    }

    private WeatherYear generate(RandomStreams random, int year) {
        double[] tminC = new double[WeatherYear.length(year)];
        double[] tmaxC = new double[tminC.length];
        generator.temperatures(
                random.stream("temperature", "", year),
                first.atYear(year).getDayOfYear(),
                last.atYear(year).getDayOfYear(),
                tminC,
                tmaxC);
        return new WeatherYear(
                year,
                tminC,
                tmaxC,
                () -> generator.precipitationMm(random.stream("precipitation", "", year), Year.isLeap(year)));
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public List<Note> notes() {
        return List.of(Note.info("The weather is synthetic, generated for "
                + generator.climate().name() + "; it is not that of the real years."));
    }
}
