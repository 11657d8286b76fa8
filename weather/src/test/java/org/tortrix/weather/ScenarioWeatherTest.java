package org.tortrix.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.model.Setup;
import org.tortrix.core.model.YearRange;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.core.random.RandomStreams;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Checker;
import org.tortrix.core.schema.GroupType;
import org.tortrix.core.schema.Node;
import org.tortrix.core.schema.Type;
import org.tortrix.core.schema.Yaml;
import org.tortrix.testkit.Needs;

/** The scenario's key, on synthetic records. */
class ScenarioWeatherTest {
    private static final Season SUMMER = new Season(MonthDay.of(4, 1), MonthDay.of(9, 30));
    private static final RandomStreams FIRST = new RandomStreams(1, 1);
    private static final String WHOLE = Tables.counted("2000-01-01", "2003-12-31");

    private static Setup setup(String yaml, InputFiles files) {
        Problems problems = new Problems();
        GroupType keys = Type.group(Weather.KEY);
        Optional<Node> checked =
                keys.check(Yaml.parse("weather: " + yaml, Place.of("scenario.yaml")), Checker.at("", problems));
        problems.throwIfAny();
        return new Setup(ParameterValues.defaults("standard"), keys.read(checked.orElseThrow(), ""), files);
    }

    private static WeatherSource prepare(String yaml, String table, Season season) {
        return Weather.prepare(setup(yaml, Tables.files(Map.of("w.csv", table))), new YearRange(2000, 2003), season);
    }

    @Test
    void observedYearsAreSharedByEveryPreparation() {
        Setup setup = setup("{file: w.csv}", Tables.files(Map.of("w.csv", WHOLE)));
        WeatherYear one =
                Weather.prepare(setup, new YearRange(2000, 2003), SUMMER).year(FIRST, 2000);
        WeatherYear other =
                Weather.prepare(setup, new YearRange(2000, 2001), SUMMER).year(new RandomStreams(1, 2), 2000);
        assertThat(other.tminC()).isSameAs(one.tminC()).hasSize(366).endsWith(366 / 16.0);
    }

    @Test
    void aGeneratedYearThatIsAskedForAgainIsTheSameAndIsNoOtherRunsYear() {
        WeatherSource baker = prepare("{generated: {station: baker}}", "", SUMMER);
        double[] first = baker.year(FIRST, 2000).tmaxC().clone();
        for (int again = 0; again < 3; again++) {
            assertThat(baker.year(FIRST, 2000).tmaxC()).isEqualTo(first);
        }
        assertThat(baker.year(new RandomStreams(2, 1), 2000).tmaxC()).isNotEqualTo(first);
        for (int again = 0; again < 3; again++) {
            assertThat(baker.year(FIRST, 2000).tmaxC()).isEqualTo(first);
        }
        assertThat(prepare("{generated: {station: mccall}}", "", SUMMER)
                        .year(FIRST, 2000)
                        .tmaxC())
                .isNotEqualTo(first);
    }

    @Test
    void aHigherStandIsColderByTheLapseRate() {
        assertThat(prepare("{file: w.csv, elevation_m: 1000}", WHOLE, SUMMER).offsetC(1500))
                .isCloseTo(-3.15, within(1e-12));
        WeatherSource unknown = prepare("{file: w.csv}", WHOLE, SUMMER);
        assertThat(unknown.offsetC(1500)).isZero();
        assertThat(unknown.notes())
                .anyMatch(note -> note.isWarning() && note.text().contains("elevation_m"));
    }

    @Test
    void sevenDaysAreInterpolatedAndReportedButEightAreNot() {
        WeatherSource source = prepare("{file: w.csv}", Tables.without(WHOLE, "2001-06-10", "2001-06-16"), SUMMER);
        assertThat(source.year(FIRST, 2001).tminC())
                .containsExactly(
                        prepare("{file: w.csv}", WHOLE, SUMMER)
                                .year(FIRST, 2001)
                                .tminC(),
                        within(1e-12));
        assertThat(source.notes()).anyMatch(note -> note.text().contains("7 days (2001-06-10 to 2001-06-16)"));
        assertThatThrownBy(() -> prepare("{file: w.csv}", Tables.without(WHOLE, "2001-06-10", "2001-06-17"), SUMMER))
                .hasMessageContaining("w.csv: lacks temperatures from 2001-06-10 to 2001-06-17 (8 days)")
                .hasMessageContaining("fill_gaps");
    }

    @Test
    void aGapThatTheModelNeverMeetsIsNoError() {
        String table = Tables.without(Tables.without(WHOLE, "2001-01-01", "2001-03-31"), "2002-09-01", "2002-09-30");
        assertThat(prepare("{file: w.csv}", table, SUMMER.endingWhen((year, day, offsetC) -> day >= 243))
                        .isRandom())
                .isFalse();
        assertThatThrownBy(() -> prepare("{file: w.csv}", table, SUMMER.endingWhen((year, day, offsetC) -> day >= 244)))
                .hasMessageContaining("2002-09-01 to 2002-09-30")
                .hasMessageNotContaining("2001");
    }

    @Test
    void longGapsAreFilledOnRequestAndCounted() {
        WeatherSource source =
                prepare("{file: w.csv, fill_gaps: true}", Tables.without(WHOLE, "2001-06-01", "2001-06-30"), SUMMER);
        WeatherYear year = source.year(FIRST, 2001);
        assertThat(year.firstMissingDay(1, 365)).isEqualTo(366);
        assertThat(year.tminC()[150]).isEqualTo(Tables.tminC(LocalDate.of(2001, 5, 31)));
        assertThat(year.tminC()[160])
                .isNotEqualTo(source.year(new RandomStreams(1, 2), 2001).tminC()[160]);
        assertThat(source.notes())
                .anyMatch(note -> note.isWarning() && note.text().contains("filled 30 days with synthetic weather"));
    }

    @Test
    void missingDaysAreDrawnAndObservedOnesKept() {
        WeatherSource source =
                prepare("{file: w.csv, draw_missing: true}", Tables.counted("2000-01-01", "2002-05-20"), SUMMER);
        Set<Double> inJuly = new TreeSet<>();
        for (int replicate = 1; replicate <= 20; replicate++) {
            RandomStreams random = new RandomStreams(1, replicate);
            assertThat(source.year(random, 2001).tminC()[184]).isEqualTo(Tables.tminC(LocalDate.of(2001, 7, 4)));
            assertThat(source.year(random, 2002).tminC()[120]).isEqualTo(Tables.tminC(LocalDate.of(2002, 5, 1)));
            inJuly.add(source.year(random, 2002).tminC()[184]);
            inJuly.add(source.year(random, 2003).tminC()[184]);
        }
        assertThat(inJuly)
                .containsExactly(Tables.tminC(LocalDate.of(2000, 7, 4)), Tables.tminC(LocalDate.of(2001, 7, 4)));
    }

    @Test
    void drawnYearsAreWholeCompleteYearsOnTheirOwnDates() {
        WeatherSource source =
                prepare("{file: w.csv, draw_years: true}", Tables.without(WHOLE, "2002-06-01", "2002-06-30"), SUMMER);
        Set<Integer> drawn = new TreeSet<>();
        for (int number = 2050; number < 2100; number++) {
            WeatherYear year = source.year(FIRST, number);
            int from = 2000 + (int) year.tminC()[0];
            drawn.add(from);
            assertThat(year.tminC()[year.dayOfYear(MonthDay.of(7, 4)) - 1])
                    .isEqualTo(Tables.tminC(LocalDate.of(from, 7, 4)));
        }
        assertThat(drawn).containsExactly(2000, 2001, 2003);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file: w.csv",
                "file: w.csv, draw_years: true",
                "generated: {station: baker}",
                "generated: {file: w.csv}"
            })
    void warmingLiesOnTopOfTheSameWeather(String origin) {
        WeatherYear plain = prepare("{" + origin + "}", WHOLE, SUMMER).year(FIRST, 2003);
        WeatherYear warm = prepare("{" + origin + ", warming_c: 2, warming_c_per_decade: 0.5}", WHOLE, SUMMER)
                .year(FIRST, 2003);
        for (int day = 90; day < 273; day++) {
            assertThat(warm.tminC()[day] - plain.tminC()[day]).isCloseTo(2.15, within(1e-12));
            assertThat(warm.tmaxC()[day] - plain.tmaxC()[day]).isCloseTo(2.15, within(1e-12));
        }
    }

    @Test
    void mcCallIsTheDefault() {
        WeatherSource source = prepare("{}", WHOLE, SUMMER);
        assertThat(source.elevationM().orElseThrow()).isCloseTo(5030 * 0.3048, within(0.05));
        assertThat(source.notes())
                .singleElement()
                .extracting(Note::text)
                .asString()
                .contains("synthetic", "McCall");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {file: w.csv}                                    | 2000-01-01 | 2002-12-31 | does not cover the years 2000-2003: it runs from 2000-01-01 to 2002-12-31
            {file: w.csv}                                    | 2000-01-01 | 2003-05-20 | the season of 2003 needs 2003-05-21
            {file: w.csv, draw_years: true}                  | 2000-01-01 | 2000-05-20 | has no year to draw
            {generated: {file: w.csv}}                       | 2000-01-01 | 2000-05-20 | 0 days of June
            {file: w.csv, generated: {station: baker}}       | 2000-01-01 | 2003-12-31 | expected only one of them
            {file: w.csv, draw_years: true, fill_gaps: true} | 2000-01-01 | 2003-12-31 | cannot go with draw_years
            {elevation_m: 900}                               | 2000-01-01 | 2003-12-31 | the key "file" is missing
            {generated: {station: bakr}}                     | 2000-01-01 | 2003-12-31 | did you mean "baker"?
            """)
    void badRequestsAreRefusedWithTheCause(String yaml, String first, String last, String message) {
        assertThatThrownBy(() -> prepare(yaml, Tables.counted(first, last), SUMMER))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void bakerAgreesWithTheBaselinesOwnInterpolation() throws IOException {
        WeatherSource source = WeatherSource.observed(
                new StationYears(Tables.shared("stations/USW00024130.dly")),
                new YearRange(1986, 1998),
                Season.WHOLE_YEAR,
                false);
        List<String> lines = Files.readAllLines(Needs.shared("baseline/baker-1986-1998.csv"));
        assertThat(lines).hasSize(1 + 13 * 365 + 3);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            LocalDate date = LocalDate.parse(cells[0]);
            WeatherYear year = source.year(FIRST, date.getYear());
            assertThat(new double[] {year.tminC()[date.getDayOfYear() - 1], year.tmaxC()[date.getDayOfYear() - 1]})
                    .as(line)
                    .containsExactly(
                            new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])}, within(1e-12));
        }
        assertThat(source.elevationM()).hasValue(1024.4);
    }
}
