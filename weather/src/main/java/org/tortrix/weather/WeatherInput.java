package org.tortrix.weather;

import java.util.OptionalDouble;
import org.tortrix.core.input.InputFile;
import org.tortrix.weather.generator.Climate;
import org.tortrix.weather.generator.ClimateFile;
import org.tortrix.weather.records.ReadOptions;
import org.tortrix.weather.records.WeatherFiles;

/** What a user may name as weather: a record of days, or the generator's parameters. */
public sealed interface WeatherInput {
    /** The place, in words. */
    String label();

    OptionalDouble elevationM();

    /** The generator's parameters, fitted now if this is a record. */
    Climate climate();

    /** Reads a record, a file of {@code weather fit} or a CLIGEN file, told apart by content. */
    static WeatherInput read(InputFile file, ReadOptions options) {
        return ClimateFile.read(file)
                .<WeatherInput>map(Fitted::new)
                .orElseGet(() -> new Observed(new StationYears(WeatherFiles.read(file, options))));
    }

    /** Observed days. */
    record Observed(StationYears years) implements WeatherInput {
        @Override
        public String label() {
            return years.record().label();
        }

        @Override
        public OptionalDouble elevationM() {
            return Weather.elevationM(years.record());
        }

        @Override
        public Climate climate() {
            return Weather.fit(years.record());
        }
    }

    /** The generator's parameters. */
    record Fitted(Climate climate) implements WeatherInput {
        @Override
        public String label() {
            return climate.name();
        }

        @Override
        public OptionalDouble elevationM() {
            return climate.elevationM();
        }
    }
}
