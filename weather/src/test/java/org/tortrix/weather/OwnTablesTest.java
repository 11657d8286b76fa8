package org.tortrix.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.sheet.SheetOptions;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.ReadOptions;
import org.tortrix.weather.records.TemperatureUnit;
import org.tortrix.weather.records.WeatherFiles;

/** Synthetic tables as people type and save them. */
class OwnTablesTest {
    private static final String CLEAN =
            "date,tmin_c,tmax_c,precip_mm\n2020-02-28,-3.5,6.1,0\n2020-02-29,-1.2,8.4,2.5\n2020-03-01,0.4,9,\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Datum;Tmin [°C];Tmax [°C];Niederschlag [mm]\n28.02.2020;-3,5;6,1;0\n29.02.2020;-1,2;8,4;2,5\n01.03.2020;0,4;9;\n",
                "\ufeffRanger station, in degrees Celsius\n\nDay,Low,High,Rain (mm)\n\n2/28/2020,-3.5,6.1,0\n,,,\n2/29/2020,-1.2,8.4,2.5\n3/1/2020,0.4,9,NA\n",
                "Max Temp C\tMin Temp C\tPrecip mm\tDate\r\n9\t0.4\t-9999\t1 Mar 2020\r\n6.1\t-3.5\tT\t28 Feb 2020\r\n8.4\t-1.2\t2.5\t29 Feb 2020\r\n",
                "Year,Month,Day,TN (C),TX (C),RR (mm)\n2020,Feb,28,-3.5,6.1,0\n2020,Feb,29,-1.2,8.4,2.5\n2020,Feb,30,-99.9,-99.9,\n2020,Mar,1,0.4,9,-99\n",
                "year,doy,tmin_k,tmax_k,precip_cm\n2020,59,269.65,279.25,0\n2020,60,271.95,281.55,0.25\n2020,61,273.55,282.15,\n",
                "date,min,max,rain\n43889,-3.5 °C,6.1 °C,0 mm\n43890,-1.2 °C,8.4 °C,2.5 mm\n43891,0.4 °C,9 °C,\n",
                "date,tmin_f,tmax_f,tmin_c,tmax_c,precip_mm\n20200228,26,43,-3.5,6.1,0\n20200229,30,47,-1.2,8.4,2.5\n20200301,33,48,0.4,9,\n"
            })
    void everySpellingGivesTheSameDays(String text) {
        assertThat(Tables.csv(Tables.read(text))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void soDoesEveryEncodingAlsoInGzip(String encoding) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.replace("_c", " (°C)").getBytes(Charset.forName(encoding)));
        }
        assertThat(Tables.csv(WeatherFiles.read(InputFile.of("days", packed.toByteArray()))))
                .isEqualTo(CLEAN);
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatHasTheDays() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Synthetic");
            Worksheet sheet = book.newWorksheet("Days");
            sheet.value(0, 0, "Ranger station, elevation 4,000 ft");
            List<String> names = List.of("Date", "Low (°F)", "High (°F)");
            IntStream.range(0, 3).forEach(column -> sheet.value(2, column, names.get(column)));
            sheet.value(3, 0, LocalDate.of(2020, 2, 3));
            sheet.style(3, 0).format("m/d/yy").set();
            sheet.value(3, 1, 23);
            sheet.value(3, 2, 41);
        }
        DailyRecord record = WeatherFiles.read(InputFile.of("days.xlsx", bytes.toByteArray()));
        assertThat(Tables.csv(record)).endsWith("\n2020-02-03,-5,5,\n");
        assertThat(record.origin().station().elevationM()).hasValue(1219.2);
    }

    @ParameterizedTest
    @CsvSource({
        "5.0,20.0,degrees Celsius",
        "41,68,degrees Fahrenheit",
        "50,200,tenths of a degree Celsius",
        "278.15,293.15,kelvins"
    })
    void aUnitThatTheValuesProveIsInferredAloud(String low, String high, String unit) {
        DailyRecord record = Tables.read(
                Tables.days("date,tmin,tmax", "2020-06-01", "2020-06-09", date -> date + "," + low + "," + high));
        assertThat(Tables.csv(record)).endsWith("2020-06-09,5,20,\n");
        assertThat(Tables.notes(record))
                .singleElement()
                .asString()
                .contains("the values show " + unit, "temperature_unit");
    }

    @Test
    void aUnitInDoubtIsAskedFor() {
        String text = "date,tmin,tmax\n2020-01-01,23,32\n2020-01-02,23,41\n";
        assertThatThrownBy(() -> Tables.read(text))
                .hasMessageContaining("could be degrees Celsius or degrees Fahrenheit")
                .hasMessageContaining("\"temperature_unit: celsius\" or \"temperature_unit: fahrenheit\"");
        ReadOptions given = new ReadOptions(
                Optional.of(TemperatureUnit.FAHRENHEIT), Optional.empty(), Optional.empty(), SheetOptions.NONE);
        assertThat(Tables.csv(WeatherFiles.read(InputFile.of("days.csv", text), given)))
                .endsWith("2020-01-02,-5,5,\n");
    }

    @Test
    void amountsThatLookLikeInchesBesideCelsiusAreLeftOutAloud() {
        DailyRecord record = Tables.read(
                Tables.days("date,tmin_c,tmax_c,rain", "2020-06-01", "2020-06-30", date -> date + ",5,20,0.12"));
        assertThat(Tables.csv(record)).endsWith("2020-06-30,5,20,\n");
        assertThat(Tables.notes(record))
                .singleElement()
                .asString()
                .contains("millimetres or inches", "precipitation_unit");
    }

    @Test
    void whatCannotBeTrueIsDroppedAloud() {
        DailyRecord record = Tables.read(
                "date,tmin_c,tmax_c\n2020-06-01,5,20\n2020-06-01,5,20\n2020-06-02,21,6\n2020-06-03,5,83.3\n2020-06-04,6,21\n");
        assertThat(Tables.csv(record)).endsWith("2020-06-01,5,20,\n2020-06-02,,,\n2020-06-03,5,,\n2020-06-04,6,21,\n");
        assertThat(Tables.notes(record))
                .anyMatch(note -> note.contains("minimum was above the maximum") && note.contains("2020-06-02"))
                .anyMatch(note -> note.contains("impossible") && note.contains("2020-06-03"))
                .anyMatch(note -> note.contains("given twice") && note.contains("2020-06-01"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,tmin_c,tmax_c~2020-06-01,5,20~2020-06-01,5,22 | line 3: 2020-06-01 is given twice, with a maximum temperature of 20 and of 22
            date,tmin_c,tmax_c~2020-06-01,20,5~2020-06-02,21,6 | names swapped?
            date,tmin_c,tmax_c~01/06/2020,5,20~02/06/2020,5,20 | date_order: day-first
            date,tmin_c,tmax_c~2021-02-29,5,20                 | line 2: column "date": found "2021-02-29"
            year,doy,tmin_c,tmax_c~2021,366,5,20               | expected a day of 2021, from 1 to 365
            date,tmin_c,tmax_c~2020-06-01,5,2O                 | line 2: column "tmax_c": found "2O"
            date,tmin_c,tmax_c~2020-06-01,5,68 °F              | expected the same unit
            date,tmin_c,tmax_f~2020-06-01,5,68                 | in different units
            date,tmean,tmax~2020-06-01,12,20                   | there is no column "tmin"
            tmin_c,tmax_c~5,20                                 | has no dates
            date,tmin_c,tmax_c                                 | has no day with both
            A STATION~2020-06-01,54.5,68~2020-06-02,63.5,77    | add a line of names
            {"daily": {}}                                      | download the days as CSV
            """)
    void badTablesAreRefusedWithTheCause(String lines, String message) {
        assertThatThrownBy(() -> Tables.read(lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
