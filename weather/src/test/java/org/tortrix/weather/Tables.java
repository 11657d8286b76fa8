package org.tortrix.weather;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.InputFiles;
import org.tortrix.core.input.MemoryFiles;
import org.tortrix.core.result.Note;
import org.tortrix.testkit.Needs;
import org.tortrix.weather.records.DailyRecord;
import org.tortrix.weather.records.DateRange;
import org.tortrix.weather.records.WeatherFiles;
import org.tortrix.weather.report.DailyCsv;

/** Synthetic tables of weather, and what the readers make of them. */
final class Tables {
    private Tables() {}

    /** A line for each day of a period. */
    static String days(String header, String first, String last, Function<LocalDate, String> line) {
        return new DateRange(LocalDate.parse(first), LocalDate.parse(last))
                .dates()
                .map(line)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** A plain table in which a day's minimum is a sixteenth of its day of the year plus its year's last digit. */
    static String counted(String first, String last) {
        return days("date,tmin_c,tmax_c", first, last, date -> date + "," + tminC(date) + "," + (tminC(date) + 10));
    }

    static double tminC(LocalDate date) {
        return date.getDayOfYear() / 16.0 + date.getYear() % 10;
    }

    /** The table without the lines of a period. */
    static String without(String table, String first, String last) {
        return table.lines()
                .filter(line -> line.substring(0, 10).compareTo(first) < 0
                        || line.substring(0, 10).compareTo(last) > 0)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    static DailyRecord read(String text) {
        return WeatherFiles.read(InputFile.of("days.csv", text));
    }

    static String csv(DailyRecord record) {
        StringWriter out = new StringWriter();
        try {
            DailyCsv.write(record, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    static List<String> notes(DailyRecord record) {
        return record.origin().notes().stream().map(Note::text).toList();
    }

    static InputFiles files(Map<String, String> texts) {
        return new InputFiles(new MemoryFiles(texts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getBytes(StandardCharsets.UTF_8)))));
    }

    static DailyRecord shared(String name) {
        return WeatherFiles.read(InputFile.of(Needs.shared("data/weather/" + name)));
    }
}
