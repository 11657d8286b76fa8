package org.tortrix.core.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Place;
import org.tortrix.core.result.Csv;

class SheetReaderTest {
    private static final Heading YEAR = Heading.of("year", "annee");
    private static final Heading TMAX = Heading.of("tmax", "max temp");

    static Stream<String> spellings() {
        return Stream.of(
                "year,tmax\n2001,1.5\n2002,-1234.5\n",
                "```csv\nyear,tmax\n2001,1.5\n2002,-1234.5\nTotal,-1233\n```\n",
                "\ufeffYEAR;Tmax\r\n2001;1,5\r\n2002;-1.234,5\r\n",
                "sep=;\nyear;tmax;;\n\n2001;1,5;;\n;;;\n2002;\u22121 234,5;;",
                "Année\tMax. Temp (°C)\n2001\t1.5\n2002\t-1'234.5\n",
                "| year | tmax |\n|---|---|\n| 2001 | 1.5 |\n| 2002 | -1,234.5 |\n",
                "#  year   tmax\n   2001    1.5\n# a remark\n   2002  -1.2345e3\n",
                "Station \"A\", by year\n# year,tmax,and,more\n\n,year,,tmax\n,2001,,\"1,5\"\n,year,,tmax\n,2002,,-1234.5\n",
                "year, note, tmax\n2001, \"wet, cold\", 1.5\n2002, , -1234.5\n\nSource: the station\n",
                "year,tmax\n-,°C\n2001.0,\u00a01.5\n\"2,002\",'-1234.5\n",
                "year,note,tmax\n2001,\"two\nlines\",1.5\n=\"2002\",,-1234.5\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameTable(String text) {
        Sheet sheet = read(text);
        assertThat(sheet.rows())
                .extracting(row -> row.integer(sheet.field(YEAR)))
                .containsExactly(2001, 2002);
        assertThat(sheet.rows())
                .extracting(row -> row.number(sheet.field(TMAX)))
                .containsExactly(1.5, -1234.5);
    }

    @Test
    void keepsTitlesUnitsAndLines() {
        Sheet sheet = read("sep=;\nLat: 44,9; Elev: 1533\n\nyear;Max Temp (°F)\n\n2001;NA\n");
        assertThat(sheet.titles()).containsExactly("Lat: 44,9;Elev: 1533");
        assertThat(sheet.field(TMAX).unit()).isEqualTo("°F");
        assertThat(sheet.rows().get(0).place()).isEqualTo(new Place("t.csv", 6));
        assertThat(sheet.rows().get(0).numberOrNaN(sheet.field(TMAX))).isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "year,tmin/1,2@line 1: there is no column \"tmax\" (or max temp); the header has \"year\", \"tmin\"",
                "year,tmax/2001,1,5@line 2: has 3 values, but the header names 2 columns",
                "year x tmax/2001 5@line 2: has 2 values",
                "year,tmax/2001,warm@line 2: column \"tmax\": found \"warm\"; expected a number",
                "year,tmax/2001,1.2.3@expected a number",
                "year,tmax/2001,1e999@expected a number",
                "year,tmax/2001,\"1/2002,2/@line 2: a quotation mark opens here",
                "year,tmax,Tmax/1,2,3@columns 2 and 3",
                "year;tmax/1;1.234@may mean 1234 or a number with three decimals",
                "/@is empty",
                "hello@starts with \"hello\"; expected a header with the columns year, tmax"
            })
    void namesThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> firstNumber(read(text.replace('/', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLoneMarkIsSettledByTheColumnTheSheetOrTheOption() {
        assertThat(firstNumber(read("year;tmax\n1;1,234\n2;0,5"))).isEqualTo(1.234);
        assertThat(firstNumber(read("year;tmax\n1;1,234\n2;1,000,000"))).isEqualTo(1234);
        assertThat(firstNumber(read("year;tmax;x\n1;1.234;0,5"))).isEqualTo(1234);
        assertThat(firstNumber(read("year,tmax\n1,1.234"))).isEqualTo(1.234);
        String open = "year;tmax\n1;1,234";
        assertThat(firstNumber(
                        read(open, new SheetOptions(null, DecimalMark.COMMA, null, SheetOptions.Offered.AS_KEYS))))
                .isEqualTo(1.234);
        assertThatThrownBy(() ->
                        firstNumber(read(open, new SheetOptions(null, null, null, SheetOptions.Offered.AS_FLAGS))))
                .hasMessageContainingAll("line 2", "\"1,234\"", "--decimal-mark comma");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-01",
                "2024/2/1",
                "20240201",
                "20240201.0",
                "2024-02-01T06:00:00Z",
                "2024-02-01 00:00",
                "01.02.2024",
                "1 Feb 2024",
                "01-FEB-2024",
                "February 1st, 2024",
                "Thu, 1 Feb 2024",
                "1er février 2024",
                "1. Februar 2024",
                "01/02/2024\n2;13/02/2024",
                "2/1/2024 12:00 AM\n2;2/13/2024"
            })
    void readsDates(String date) {
        assertThat(firstDate(read("year;tmax\n1;" + date))).isEqualTo(LocalDate.of(2024, 2, 1));
    }

    @Test
    void refusesDatesThatAreOpenOrImpossible() {
        String open = "year,tmax\n1,01/02/2024\n2,02/02/2024";
        assertThatThrownBy(
                        () -> firstDate(read(open, new SheetOptions(null, null, null, SheetOptions.Offered.AS_KEYS))))
                .hasMessageContainingAll("line 2", "01/02/2024", "date_order: day-first");
        assertThat(firstDate(
                        read(open, new SheetOptions(null, null, DateOrder.MONTH_FIRST, SheetOptions.Offered.AS_KEYS))))
                .isEqualTo(LocalDate.of(2024, 1, 2));
        assertThatThrownBy(() -> firstDate(read(open + "\n3,13/02/2024\n4,02/13/2024")))
                .hasMessageContaining("both kinds");
        assertThatThrownBy(() -> firstDate(read("year,tmax\n1,2023-02-29"))).hasMessageContaining("expected a date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=SUM(A1)", "-north", "@home", "'tis", "#12", "a \"b\", \"c\"", "007"})
    void textComesBackAsItWasWritten(String name) throws IOException {
        StringWriter out = new StringWriter();
        try (var csv = Csv.writer(out)) {
            csv.writeRecord("tmax", "year").writeRecord(Csv.text(name), "1");
        }
        Sheet sheet = read(out.toString());
        assertThat(sheet.rows().get(0).text(sheet.field(TMAX))).isEqualTo(name);
    }

    @Test
    void readsATableWithoutHeader() {
        Sheet sheet = SheetReader.of(InputFile.of("t.csv", "Madison Area\n2020-01-01,28\n2020-01-02,40.5\n"))
                .findWithoutHeader(cells -> cells.get(0).matches("[-\\d]{10}"))
                .orElseThrow();
        assertThat(sheet.titles()).containsExactly("Madison Area");
        assertThat(sheet.rows())
                .extracting(row -> row.number(sheet.fields().get(1)))
                .containsExactly(28.0, 40.5);
    }

    private static Sheet read(String text) {
        return read(text, SheetOptions.NONE);
    }

    private static Sheet read(String text, SheetOptions options) {
        return SheetReader.of(InputFile.of("t.csv", text), options).read(YEAR, TMAX);
    }

    private static double firstNumber(Sheet sheet) {
        return sheet.rows().get(0).number(sheet.field(TMAX));
    }

    private static LocalDate firstDate(Sheet sheet) {
        return sheet.rows().get(0).date(sheet.field(TMAX));
    }
}
