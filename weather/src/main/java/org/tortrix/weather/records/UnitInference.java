package org.tortrix.weather.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.tortrix.core.input.InputException;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.WordType;

/** Settles the units of readings: as the user says, else as the file says, else as the values show beyond doubt. */
final class UnitInference {
    private static final int FEWEST_WET_DAYS = 10;
    /** A wet day's mean amount is under this in inches and over it in millimetres, in any climate with forests. */
    private static final double WET_DAY_DIVIDE = 1.2;

    private static final double SURELY_INCHES = 0.5;

    private UnitInference() {}

    /** A file that leaves doubt, such as a year just begun, follows the other files of its folder if they agree. */
    static void settle(List<Readings> parts, ReadOptions options) {
        List<Readings> inDoubt =
                parts.stream().filter(part -> !settleTemperature(part, options)).toList();
        for (Readings part : inDoubt) {
            Set<TemperatureUnit> others = parts.stream()
                    .filter(other -> other.format.equals(part.format))
                    .flatMap(other -> other.temperatureUnit.stream())
                    .collect(Collectors.toSet());
            PlausibleUnits plausible = new PlausibleUnits(part);
            if (others.size() != 1 || !plausible.list().containsAll(others)) {
                throw doubt(part, plausible, options);
            }
            part.temperatureUnit = others.stream().findFirst();
        }
        for (Readings part : parts) {
            settlePrecipitation(part, options);
            if (part.isElevationInDoubt && part.temperatureUnit.orElseThrow() == TemperatureUnit.FAHRENHEIT) {
                part.station = new Station(part.station.id(), part.station.name(), OptionalDouble.empty());
                part.notes.add(
                        Note.warning(
                                part.file.fileName()
                                        + ": its elevation may be in feet or metres, and was not used; name the column elevation_ft or elevation_m."));
            }
        }
    }

    private static boolean settleTemperature(Readings part, ReadOptions options) {
        if (options.temperatureUnit().isPresent()) {
            TemperatureUnit given = options.temperatureUnit().get();
            part.temperatureUnit
                    .filter(stated -> stated != given)
                    .ifPresent(stated -> part.notes.add(overruled(part, stated.words(), given.words())));
            part.temperatureUnit = Optional.of(given);
        }
        if (part.temperatureUnit.isPresent()) {
            return true;
        }
        PlausibleUnits plausible = new PlausibleUnits(part);
        if (plausible.isEmpty() || (part.service.isAlwaysMetric() && plausible.allows(TemperatureUnit.CELSIUS))) {
            part.temperatureUnit = Optional.of(TemperatureUnit.CELSIUS);
            return true;
        }
        List<TemperatureUnit> units = candidates(part, plausible);
        if (units.size() == 1) {
            part.temperatureUnit = Optional.of(units.get(0));
            part.notes.add(Note.info(part.file.fileName() + " does not state its temperatures' unit; the values show "
                    + units.get(0).words() + ". If that is wrong, " + options.say("temperature_unit", "UNIT") + "."));
        }
        return units.size() == 1;
    }

    private static List<TemperatureUnit> candidates(Readings part, PlausibleUnits plausible) {
        List<TemperatureUnit> units = plausible.list();
        double[] wet = wetDays(part);
        // NOAA gives whole amounts only in its files of tenths.
        if (part.service == Service.NCEI
                && wet.length >= FEWEST_WET_DAYS
                && PlausibleUnits.isWhole(wet)
                && plausible.allows(TemperatureUnit.TENTHS_CELSIUS)) {
            return List.of(TemperatureUnit.TENTHS_CELSIUS);
        }
        // Whole numbers written as 5.0 may be Celsius read to the degree, or Fahrenheit saved again by a program.
        boolean isTelling = plausible.isWhole() != part.hasDecimalMarks;
        if (units.size() > 1 && part.service.writesCelsiusWithDecimals() && isTelling) {
            TemperatureUnit written = plausible.isWhole() ? TemperatureUnit.FAHRENHEIT : TemperatureUnit.CELSIUS;
            return units.contains(written) ? List.of(written) : units;
        }
        return units;
    }

    private static InputException doubt(Readings part, PlausibleUnits plausible, ReadOptions options) {
        boolean fitsNone = plausible.list().isEmpty();
        List<TemperatureUnit> units = fitsNone ? List.of(TemperatureUnit.values()) : plausible.list();
        return new InputException(
                part.file.place(),
                "does not state the unit of its temperatures, and values from " + plausible.span()
                        + (fitsNone
                                ? " fit no usual unit"
                                : " could be "
                                        + units.stream()
                                                .map(TemperatureUnit::words)
                                                .collect(Collectors.joining(" or ")))
                        + "; "
                        + options.say(
                                "temperature_unit",
                                units.stream().map(WordType::word).toArray(String[]::new))
                        + ", or put the unit in the columns' names, as in tmin_c");
    }

    /** Precipitation is in the temperatures' system of units, unless its amounts speak against that. */
    private static void settlePrecipitation(Readings part, ReadOptions options) {
        if (options.precipitationUnit().isPresent()) {
            PrecipitationUnit given = options.precipitationUnit().get();
            part.precipitationUnit
                    .filter(stated -> stated != given)
                    .ifPresent(stated -> part.notes.add(overruled(part, stated.words(), given.words())));
            part.precipitationUnit = Optional.of(given);
        }
        if (part.precipitationUnit.isPresent()) {
            return;
        }
        double[] wet = wetDays(part);
        double mean = wet.length >= FEWEST_WET_DAYS && part.service == Service.NONE ? StatUtils.mean(wet) : Double.NaN;
        PrecipitationUnit unit = switch (part.temperatureUnit.orElseThrow()) {
            case FAHRENHEIT -> mean > WET_DAY_DIVIDE ? PrecipitationUnit.MM : PrecipitationUnit.INCHES;
            case TENTHS_CELSIUS -> PlausibleUnits.isWhole(wet) ? PrecipitationUnit.TENTHS_MM : PrecipitationUnit.MM;
            case CELSIUS, KELVIN -> PrecipitationUnit.MM;
        };
        part.precipitationUnit = Optional.of(unit);
        if (unit == PrecipitationUnit.MM && mean < SURELY_INCHES) {
            part.values.removeIf(value -> value.element() == Element.PRECIPITATION);
            part.notes.add(Note.warning(
                    part.file.fileName() + ": its precipitation could be millimetres or inches, and was left out; "
                            + options.say("precipitation_unit", "mm", "inches") + "."));
        } else if (wet.length > 0 && !part.service.isAlwaysMetric()) {
            part.notes.add(Note.info(part.file.fileName() + " does not state its precipitation's unit; it is taken as "
                    + unit.words() + ". If that is wrong, " + options.say("precipitation_unit", "UNIT") + "."));
        }
    }

    private static double[] wetDays(Readings part) {
        return Arrays.stream(part.sorted(Element.PRECIPITATION))
                .filter(amount -> amount > 0)
                .toArray();
    }

    private static Note overruled(Readings part, String stated, String given) {
        return Note.warning(part.file.fileName() + " says that it holds " + stated + ", but is read as " + given
                + ", as you asked.");
    }
}
