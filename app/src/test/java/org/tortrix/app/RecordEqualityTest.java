package org.tortrix.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Note;
import org.tortrix.core.result.TableSpec;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.sheet.DateOrder;
import org.tortrix.core.sheet.DecimalMark;
import org.tortrix.core.sheet.SheetOptions;
import org.tortrix.weather.records.PrecipitationUnit;
import org.tortrix.weather.records.ReadOptions;
import org.tortrix.weather.records.TemperatureUnit;

/** Records that every run compares have their {@code equals} written out, for a faster start. It must miss no component. */
class RecordEqualityTest {
    static Stream<Arguments> pairsThatDifferInEverything() {
        Column number = Column.number("a", "A", "m", "An a");
        SheetOptions sheet =
                new SheetOptions("a", DecimalMark.COMMA, DateOrder.DAY_FIRST, SheetOptions.Offered.AS_FLAGS);
        return Stream.of(
                Arguments.of(Bounds.above(2), Bounds.SWITCH),
                Arguments.of(Note.info("a"), Note.warning("b")),
                Arguments.of(number, Column.text("b", "B", "A b")),
                Arguments.of(TableSpec.always("a", "An a", number), TableSpec.onRequest("b", "A b")),
                Arguments.of(sheet, SheetOptions.NONE),
                Arguments.of(
                        new ReadOptions(
                                Optional.of(TemperatureUnit.KELVIN),
                                Optional.of(PrecipitationUnit.MM),
                                Optional.of("a"),
                                sheet),
                        ReadOptions.NONE));
    }

    @ParameterizedTest
    @MethodSource("pairsThatDifferInEverything")
    void everyComponentCounts(Record one, Record other) throws ReflectiveOperationException {
        assertThat(mixed(one, other, -1)).isEqualTo(one).hasSameHashCodeAs(one);
        for (int changed = 0; changed < one.getClass().getRecordComponents().length; changed++) {
            assertThat(mixed(one, other, changed)).isNotEqualTo(one);
        }
    }

    /** A copy of the one, with a component of the other. */
    private static Record mixed(Record one, Record other, int changed) throws ReflectiveOperationException {
        RecordComponent[] components = one.getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            values[i] = components[i].getAccessor().invoke(i == changed ? other : one);
        }
        return one.getClass().getConstructor(types).newInstance(values);
    }
}
