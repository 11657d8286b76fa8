package org.tortrix.core.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tortrix.core.input.InputFile;

class UnitsTest {
    private static final Heading DBH = Heading.of("dbh_cm");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "species,dbh,density\n,cm,trees/ha\nDF,34.8,9",
                "species,dbh_cm,density\ncode,centimetres,stems per 1000 m²\nDF,34.8,9",
                "species;DBH (cm);density\nUnits;[cm];n·ha-1\nDF;34,8;9",
                "species,dbh_cm,crown\nn/a,cm,(0-1)\nDF,34.8,0.5",
                "species,dbh_cm\nDF,34.8 cm",
                "species;DBH (cm)\nDF;34,8cm",
                "species,dbh_cm\nDF,３４．８"
            })
    void aUnitMayStandUnderTheHeaderOrAfterTheNumber(String text) {
        assertThat(diameters(text)).containsExactly(34.8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "species,dbh_cm/,in/DF,12@line 1: the column \"dbh_cm (in)\" is given two different units",
                "species,dbh (cm)/,inches/DF,12@two different units",
                "species,dbh_cm/DF,12 in@line 2: column \"dbh_cm\": found \"12 in\"; expected a number",
                "species,dbh_cm/DF,cm/DF,12@line 2: column \"dbh_cm\": found \"cm\"",
                "species,dbh_cm/,(12)/DF,12@line 2: column \"dbh_cm\": found \"(12)\""
            })
    void anotherUnitOrAFaultyFirstRowIsNotPassedOver(String text, String message) {
        assertThatThrownBy(() -> diameters(text.replace('/', '\n'))).hasMessageContaining(message);
    }

    private static List<Double> diameters(String text) {
        Sheet sheet = SheetReader.of(InputFile.of("t.csv", text)).read(DBH);
        return sheet.rows().stream().map(row -> row.number(sheet.field(DBH))).toList();
    }
}
