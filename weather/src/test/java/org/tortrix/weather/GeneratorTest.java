package org.tortrix.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.testkit.Needs;
import org.tortrix.weather.generator.BuiltInStation;
import org.tortrix.weather.generator.Climate;
import org.tortrix.weather.generator.ClimateFile;
import org.tortrix.weather.generator.ClimateFit;
import org.tortrix.weather.generator.Generator;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;
import org.tortrix.weather.report.DailyCsv;
import org.tortrix.weather.report.GeneratorCheck;
import org.tortrix.weather.report.WeatherStatistics;

/** The generator against real records, against published statistics, and against itself. */
class GeneratorTest {
    private static final DateRange FITTED = new DateRange(LocalDate.of(1974, 1, 1), LocalDate.of(2013, 12, 31));

    @ParameterizedTest
    @CsvSource({"PRIEST_RIVER,USC00107386", "KALISPELL,USC00244558", "BAKER,USW00024130"})
    void aBuiltInStationIsTheFitOfItsRecordAndResemblesIt(BuiltInStation station, String id) {
        DailyRecord record = Tables.shared("stations/" + id + ".dly").within(FITTED);
        Climate builtIn = station.climate();
        assertThat(ClimateFile.write(Weather.fit(record).named(builtIn.name(), builtIn.source())))
                .isEqualTo(ClimateFile.write(builtIn));

        GeneratorCheck check = GeneratorCheck.of(record, builtIn);
        assertThat(check.largestMonthlyMissC()).isLessThan(0.3);
        for (int month = 0; month < 12; month++) {
            assertThat(check.generated().wetDays(month))
                    .isCloseTo(check.observed().wetDays(month), withinPercentage(5));
        }
        assertThat(check.generated().seasonDegreeDays().getStandardDeviation())
                .isCloseTo(check.observed().seasonDegreeDays().getStandardDeviation(), withinPercentage(15));
    }

    @Test
    void mcCallIsItsCligenFile() {
        Climate builtIn = BuiltInStation.MCCALL.climate();
        Climate read = cligen("id105708");
        assertThat(ClimateFile.write(read.named(builtIn.name(), builtIn.source())))
                .isEqualTo(ClimateFile.write(builtIn));
    }

    /** The figures that the reference data give for these files. */
    @ParameterizedTest
    @CsvSource({
        "id105708,1533,27.23,-10.98,122,645",
        "id107386,725,27.97,-6.44,136,807",
        "mt244558,905,27.39,-9.39,133,436",
        "or350412,1027,29.49,-8.28,99,258",
        "id106388,1177,28.91,-13.14,78,498"
    })
    void cligenFilesGiveTheirPublishedStatistics(
            String name, double elevationM, double julyMaxC, double januaryMinC, double wetDays, double yearMm) {
        Climate climate = cligen(name);
        assertThat(climate.elevationM().orElseThrow()).isCloseTo(elevationM, within(0.5));
        assertThat(climate.months().get(6).tmax().meanC()).isCloseTo(julyMaxC, within(0.005));
        assertThat(climate.months().get(0).tmin().meanC()).isCloseTo(januaryMinC, within(0.005));
        WeatherStatistics made = WeatherStatistics.of(climate, 500, 1);
        assertThat(made.wetDaysAYear()).isCloseTo(wetDays, withinPercentage(2));
        assertThat(IntStream.range(0, 12).mapToDouble(made::precipMm).sum()).isCloseTo(yearMm, withinPercentage(3));
    }

    /** The tolerances are about three standard errors for 300 years. Summer is used, when minima and maxima never cross. */
    @Test
    void aFitRecoversTheParametersOfSyntheticWeather() throws IOException {
        Climate truth = BuiltInStation.BAKER.climate();
        StringWriter days = new StringWriter();
        DailyCsv.write(
                WeatherSource.generated(new Generator(truth), Season.WHOLE_YEAR),
                new RandomStreams(5, 1),
                new DateRange(LocalDate.of(2001, 1, 1), LocalDate.of(2300, 12, 31)),
                date -> "synthetic",
                days);
        Climate fit = ClimateFit.fit(Tables.read(days.toString()));
        assertThat(fit.yearSdC()).isCloseTo(truth.yearSdC(), within(0.2));
        Climate.Month found = fit.months().get(5);
        Climate.Month june = truth.months().get(5);
        assertThat(found.tmax().sdC()).isCloseTo(june.tmax().sdC(), within(0.2));
        assertThat(found.tmin().sdC()).isCloseTo(june.tmin().sdC(), within(0.12));
        assertThat(found.memory().correlation()).isCloseTo(june.memory().correlation(), within(0.04));
        assertThat(found.memory().warmthPersistence()).isCloseTo(june.memory().warmthPersistence(), within(0.03));
        assertThat(found.memory().rangePersistence()).isCloseTo(june.memory().rangePersistence(), within(0.03));
        assertThat(found.rain().orElseThrow().wetAfterWet())
                .isCloseTo(june.rain().orElseThrow().wetAfterWet(), within(0.03));
        assertThat(found.rain().orElseThrow().sdMm())
                .isCloseTo(june.rain().orElseThrow().sdMm(), within(0.6));
    }

    @Property(seed = "4", tries = 200)
    void aSeasonHasTheWholeYearsDaysAndNoMinimumAboveItsMaximum(
            @ForAll BuiltInStation station,
            @ForAll long seed,
            @ForAll @IntRange(max = 3000) int year,
            @ForAll @IntRange(min = 1, max = 365) int one,
            @ForAll @IntRange(min = 1, max = 365) int other) {
        Season season = new Season(
                MonthDay.from(LocalDate.ofYearDay(2001, Math.min(one, other))),
                MonthDay.from(LocalDate.ofYearDay(2001, Math.max(one, other))));
        WeatherYear part = WeatherSource.generated(station.generator(), season).year(new RandomStreams(seed, 1), year);
        WeatherYear whole =
                WeatherSource.generated(station.generator(), Season.WHOLE_YEAR).year(new RandomStreams(seed, 1), year);
        for (int day = part.dayOfYear(season.first()) - 1; day < part.dayOfYear(season.last()); day++) {
            assertThat(part.tminC()[day]).isEqualTo(whole.tminC()[day]).isLessThanOrEqualTo(part.tmaxC()[day]);
            assertThat(part.tmaxC()[day]).isEqualTo(whole.tmaxC()[day]);
        }
    }

    @Test
    void aRecordThatNeverVariesGivesItsOwnDaysBack() {
        Climate fit = ClimateFit.fit(Tables.read(
                Tables.days("date,tmin_c,tmax_c,precip_mm", "2000-01-01", "2011-12-31", date -> date + ",5,20,0")));
        Climate saved = ClimateFile.read(InputFile.of("fit.yaml", ClimateFile.write(fit)))
                .orElseThrow();
        WeatherYear year =
                WeatherSource.generated(new Generator(saved), Season.WHOLE_YEAR).year(new RandomStreams(1, 1), 2001);
        assertThat(year.tmaxC()).containsOnly(20);
        assertThat(year.precipMm()).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weather_fit: 1 | weather_fit: 2 | this weather fit has format 2, and needs a newer Tortrix
            year_sd_c:     | year_sd:       | did you mean "year_sd_c"?
            [  1.13,       | [              | found 11 values; expected 12
            [ -8.25,       | [ 8.25,        | month 1 is above its mean maximum
            [ 0.251,       | [ 1.251,       | expected a number from 0 to 1
            """)
    void anEditedFitIsChecked(String written, String edited, String message) {
        String text = ClimateFile.write(BuiltInStation.BAKER.climate()).replace(written, edited);
        assertThatThrownBy(() -> ClimateFile.read(InputFile.of("fit.yaml", text)))
                .hasMessageContaining("fit.yaml, line")
                .hasMessageContaining(message);
    }

    private static Climate cligen(String name) {
        return ClimateFile.read(InputFile.of(Needs.shared("data/weather/cligen/" + name + ".par")))
                .orElseThrow();
    }
}
