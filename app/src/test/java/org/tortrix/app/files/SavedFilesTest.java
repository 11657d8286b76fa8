package org.tortrix.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.schema.Yaml;
import org.tortrix.core.sheet.SheetReader;
import org.tortrix.forest.foliage.FoliageReader;
import org.tortrix.forest.inventory.InventoryFile;
import org.tortrix.terrain.format.RasterFile;

/** Every reader, with its file as people save it and with a file of the wrong kind. */
class SavedFilesTest {
    @ParameterizedTest
    @EnumSource(value = Input.class, mode = EnumSource.Mode.EXCLUDE, names = "GEOTIFF")
    void encodingsAndLineEndsChangeNothing(Input input) {
        String text = input.sampleText();
        assertThat(List.of(
                        ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
                        ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                        (text + "\n\n").replace('\n', '\r').getBytes(Charset.forName("windows-1252")),
                        text.substring(0, text.length() - 1).getBytes(StandardCharsets.UTF_8)))
                .extracting(input::read)
                .containsOnly(input.read(text));
    }

    @ParameterizedTest
    @EnumSource(names = {"STAND_TABLE", "TREE_LIST", "FVS_STANDS", "FVS_TREES", "SURVEY", "WEATHER_TABLE"})
    void aEuropeanSpreadsheetChangesNothing(Input input) {
        String text = input.sampleText();
        int body = text.indexOf('\n');
        String saved = "Relevé de 2020\n\n"
                + (text.substring(0, body).toUpperCase(Locale.ROOT) + text.substring(body))
                        .replace(',', ';')
                        .replaceAll("(?<=\\d)\\.(?=\\d)", ",")
                        .replace("\n", ";\n;;\n");
        assertThat(input.read(Normalizer.normalize(saved, Normalizer.Form.NFD))).isEqualTo(input.read(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "STAND_TABLE@text,file,hectares,km,km,masses/m²", "TREE_LIST@code,cm,m,%,trees/ha",
                        "FVS_STANDS@,year,ft²/ac,1/ac,in,count,ft",
                "FVS_TREES@,,trees,,inches,feet", "SURVEY@year,,,percent", "WEATHER_TABLE@yyyy-mm-dd,°C,deg C,mm/day"
            })
    void aRowOfUnitsChangesNothing(Input input, String units) {
        assertThat(input.read(input.sampleText().replaceFirst("\n", "\n" + units + "\n")))
                .isEqualTo(input.read(input.sample()));
    }

    @Test
    void aRowOfUnitsConvertsAStandsArea() {
        // An acre is 4,046.8564224 m².
        assertThat(Input.STAND_TABLE.read("foliage,area\n,acres\nbear01.wri,100\n"))
                .contains("40.468564");
    }

    @Test
    void anFvsTableInOtherUnitsIsRefused() {
        assertThatThrownBy(
                        () -> Input.FVS_TREES.read(Input.FVS_TREES.sampleText().replace("DBH", "DBH (cm)")))
                .hasMessage("FVS_TreeInit.csv, line 1: the column \"DBH (cm)\" must be in inches; convert its values");
    }

    @Test
    void keywordAndFoliageFilesTakeDecimalCommas() {
        assertThat(Input.KEYWORDS.read(Input.KEYWORDS.sampleText().replace(" 18.", "18,5")))
                .contains("18.5");
        String foliage = Input.FOLIAGE.sampleText();
        assertThat(Input.FOLIAGE.read(foliage.replaceAll("\\.(?=\\d)", ","))).isEqualTo(Input.FOLIAGE.read(foliage));
    }

    @Test
    void aSurveyWithoutRowsIsNotTakenForNoDefoliation() {
        assertThatThrownBy(() -> Input.SURVEY.read("year,new_pct\n"))
                .hasMessageContaining("has a header but no defoliation");
    }

    @Test
    void pastedYamlNamesItsFault() {
        assertThatThrownBy(() -> Input.SCENARIO.read("```yaml\nmodel: ludwig\n```\n"))
                .hasMessageContaining("remove the backticks");
        assertThatThrownBy(() -> Input.SCENARIO.read("stand_table: \"C:\\data\\stands.csv\"\n"))
                .hasMessageContaining("with / instead");
    }

    @ParameterizedTest
    @EnumSource(Input.class)
    void aFileOfTheWrongKindIsNamed(Input input) {
        assertThatThrownBy(() -> input.read("%PDF-1.7\n1 0 obj\n"))
                .hasMessageContaining(input.fileName + ": is a PDF document");
        assertThatThrownBy(() -> input.read("{\\rtf1\\ansi year}"))
                .hasMessageContaining(input.fileName + ": is a document in rich text");
    }

    /** A tree file without records is bare ground. */
    @ParameterizedTest
    @EnumSource(value = Input.class, mode = EnumSource.Mode.EXCLUDE, names = "FVS_TREE_FILE")
    void anEmptyFileOrAnotherReadersIsRefused(Input input) {
        for (String text : List.of(
                "",
                (input == Input.ESRI_GRID || input == Input.GEOTIFF ? Input.FOLIAGE : Input.ESRI_GRID).sampleText())) {
            assertThatThrownBy(() -> input.read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(input.fileName);
        }
    }

    @Test
    void aFolderIsNoFile(@TempDir Path folder) {
        InputFile file = InputFile.of(folder);
        List<Consumer<InputFile>> readers =
                List.of(Yaml::read, SheetReader::of, FoliageReader::read, InventoryFile::read, RasterFile::open);
        readers.forEach(reader ->
                assertThatThrownBy(() -> reader.accept(file)).hasMessageEndingWith("is a folder; expected a file"));
    }
}
