package org.tortrix.weather.records;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.sheet.Field;
import org.tortrix.core.sheet.Header;
import org.tortrix.core.sheet.Heading;
import org.tortrix.core.sheet.Row;
import org.tortrix.core.sheet.Sheet;
import org.tortrix.core.sheet.SheetReader;

/** BioSIM keeps its stations' names and elevations apart from their days, in a file named {@code *.DailyHdr.csv}. */
final class BiosimStationList {
    private static final String SUFFIX = ".dailyhdr.csv";
    private static final Heading ID = Heading.of("KeyID");
    private static final Heading NAME = Heading.of("Name");
    private static final Heading ELEVATION = Heading.of("Elevation");
    private static final Heading DATA_FILE = Heading.of("DataFileName");

    private BiosimStationList() {}

    static boolean isList(Header header) {
        return header.hasAll(ID, NAME, ELEVATION, DATA_FILE);
    }

    /** The station of a file of days, from a list beside it or, as BioSIM lays them out, beside its folder. */
    static Optional<Station> find(InputFile days) {
        Stream<String> beside = days.findSibling("").stream()
                .flatMap(folder -> folder.children().stream())
                .map(InputFile::fileName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(SUFFIX));
        // The days of "Name.DailyHdr.csv" are in the folder "NameD".
        Stream<String> above = Pattern.compile("([^/]+)D/[^/]+$")
                .matcher(days.name())
                .results()
                .map(folder -> "../" + folder.group(1) + ".DailyHdr.csv");
        return Stream.concat(beside, above)
                .flatMap(name -> days.findSibling(name).stream())
                .flatMap(list -> SheetReader.of(list).find(BiosimStationList::isList).stream())
                .flatMap(sheet -> station(sheet, days.fileName()).stream())
                .findFirst();
    }

    /** The row that names the file; for a renamed file, the only one whose station's name is part of the file's. */
    private static Optional<Station> station(Sheet list, String fileName) {
        Field dataFile = list.field(DATA_FILE);
        Field name = list.field(NAME);
        List<Row> rows = list.rows().stream()
                .filter(row -> row.text(dataFile).equalsIgnoreCase(fileName))
                .toList();
        if (rows.isEmpty()) {
            rows = list.rows().stream()
                    .filter(row -> {
                        String place = Heading.key(row.text(name).replaceAll("\\(.*", ""));
                        return place.length() > 3 && Heading.key(fileName).contains(place);
                    })
                    .toList();
        }
        return rows.size() != 1
                ? Optional.empty()
                : Optional.of(new Station(
                        rows.get(0).text(list.field(ID)),
                        rows.get(0).text(name),
                        Titles.metres(rows.get(0).text(list.field(ELEVATION)), false)));
    }
}
