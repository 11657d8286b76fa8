package org.tortrix.app.cli.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.app.Cli;
import org.tortrix.testkit.Needs;

/** The check values of the reference data, which were computed apart from this program, through {@code weather show --csv}. */
class RealDownloadsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            stations/USC00107386.dly,                         43846, 43538, 1985, 32.83,
            stations/USC00244558.dly,                         42186, 42166, 1985, 31.36,
            stations/USW00024130.dly,                         29847, 29835, 1985, 33.34,
            stations/USC00106388.csv.gz,                      39198, 38676, 1985, 31.88,
            stations/princeton-bc,                            10796,      , 1985, 31.01,
            stations/princeton-bc/en_climate_daily_BC_1126510_1985_P1D.csv, 365, , 1985, 31.01,
            formats/cdo-standard-sitka-2021.csv,                364,      , 2021, 16.72,
            formats/cdo-standard-flagstaff.csv,               25401,      , 1985, 28.01, 2134.5
            formats/ncei-access-tulsa-2019-2021.csv,           1089,  1087, 2020, 35.08, 189.1
            formats/daymet-new-meadows.csv,                   16790,      , 1985, 32.86, 1180
            formats/eccc-french-frelighsburg-2008.csv,          365,      , 2008, 25.30,
            formats/prism-west-virginia.csv,                  13726,      , 1985, 24.15, 935
            formats/nasa-power-campeche.csv,                   4383,      , 2020, 30.04, 10.21
            formats/open-meteo-berlin.csv,                      367,      , 2024, 25.13, 38
            formats/snotel-metric-west-yellowstone.csv,        7031,      , 2010, 25.54, 2042.2
            formats/snotel-english-carson-pass.txt,            3801,      , 2010, 20.93, 2546
            formats/biosim-deschambault.csv,                   1094,      , 2009, 22.60, 15.2
            formats/acis-madison-2020-2024.csv,                1686,      , 2020, 29.44,
            """)
    void everyCheckValueIsMet(
            String name,
            int both,
            @Nullable Integer unflagged,
            int year,
            double julyMaxC,
            @Nullable String elevationM) {
        Path file = Needs.shared("data/weather/" + name);
        List<String[]> days = days(Cli.ok("weather", "show", file, "--csv"));
        assertThat(withBoth(days)).isEqualTo(unflagged == null ? both : unflagged);
        if (unflagged != null) {
            days = days(Cli.ok("weather", "show", file, "--csv", "--keep-flagged"));
            assertThat(withBoth(days)).isEqualTo(both);
        }
        double meanC = days.stream()
                .filter(day -> day[0].startsWith(year + "-07") && !day[2].isEmpty())
                .mapToDouble(day -> Double.parseDouble(day[2]))
                .average()
                .orElseThrow();
        assertThat(meanC).isCloseTo(julyMaxC, within(0.005));
        if (elevationM != null) {
            assertThat(Cli.ok("weather", "show", file, "--years", year).out().replace('\n', ' '))
                    .contains("lies at " + elevationM + " m");
        }
    }

    private static List<String[]> days(Cli run) {
        assertThat(run.out()).startsWith("date,tmin_c,tmax_c,precip_mm\n");
        return run.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    private static long withBoth(List<String[]> days) {
        return days.stream()
                .filter(day -> !day[1].isEmpty() && !day[2].isEmpty())
                .count();
    }
}
