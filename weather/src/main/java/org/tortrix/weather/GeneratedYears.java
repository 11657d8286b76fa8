package org.tortrix.weather;

import java.time.MonthDay;
import java.time.Year;
import java.util.List;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;
import org.tortrix.weather.generator.Generator;

/** Synthetic years from the generator. Each has its own stream, so it is the same in any range of years. */
record GeneratedYears(Generator generator, MonthDay first, MonthDay last) implements Supply {
    @Override
    public WeatherYear year(RandomStreams random, int year) {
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
