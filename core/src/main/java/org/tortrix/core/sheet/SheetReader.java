package org.tortrix.core.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.Internal;
import org.tortrix.core.input.FileKind;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problem;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.input.TextDecoder;

/**
 * Reads a table from CSV, tab-, pipe- or blank-separated text, or an xlsx workbook, told apart by content.
 *
 * <pre>{@code
 * Sheet sheet = SheetReader.of(file).read(YEAR, DENSITY);
 * Field year = sheet.field(YEAR);
 * for (Row row : sheet.rows()) {
 *     int value = row.integer(year);
 * }
 * }</pre>
 */
public final class SheetReader {
    /** The header must stand within this many lines, not counting empty ones. */
    public static final int MAX_TITLE_LINES = 500;

    public static final int MAX_COLUMNS = 16_384;
    public static final int MAX_CELLS = 20_000_000;
    /** The most that a workbook may unpack to. */
    public static final int MAX_UNPACKED_BYTES = 256 << 20;

    private final InputFile file;
    private final SheetOptions options;
    private final List<Top> tops = new ArrayList<>();
    private @Nullable InputException fault;

    private SheetReader(InputFile file, SheetOptions options) {
        this.file = file;
        this.options = options;
        for (CellSource source : sources(file, options)) {
            tops.add(new Top(source));
        }
    }

    public static SheetReader of(InputFile file) {
        return of(file, SheetOptions.NONE);
    }

    public static SheetReader of(InputFile file, SheetOptions options) {
        return new SheetReader(file, options);
    }

    /**
     * Reads a file of any size that Tortrix wrote, as a run of small sheets with the same header. It is not tolerant: it
     * takes UTF-8 with commas, and the header on the first line.
     */
    public static void inParts(InputFile file, Consumer<Sheet> parts) {
        LongCsv.read(file, parts);
    }

    /** The table whose header has all these columns, or an error that names those that are missing. */
    public Sheet read(Heading... required) {
        return find(header -> header.hasAll(required)).orElseThrow(() -> missing(List.of(required)));
    }

    /**
     * The table whose header fits.
     *
     * @param expected completes "expected a header with ..."
     */
    public Sheet read(Predicate<Header> fits, String expected) {
        return find(fits).orElseThrow(() -> noHeader(expected));
    }

    /** The table under the widest row that fits; nothing if none does. It may be asked repeatedly. */
    public Optional<Sheet> find(Predicate<Header> fits) {
        return locate(row -> row.hasHeader(fits), true)
                .map(found -> Body.read(found.source, found.line, true, options));
    }

    /** The first table that fits, however far down it stands, for a file that holds one table after another. It reads all the file. */
    @Internal
    public Optional<Sheet> findFurtherDown(Predicate<Header> fits) {
        for (Top top : tops) {
            if (top.lines().size() == MAX_TITLE_LINES && top.lines().stream().anyMatch(line -> line.filled() > 1)) {
                try (Stream<Line> lines = top.source().lines()) {
                    Optional<Line> header = lines.filter(line -> line.filled() > 1
                                    && line.cells().stream()
                                            .allMatch(cell -> cell.isEmpty() || Character.isLetter(cell.charAt(0))))
                            .limit(MAX_TITLE_LINES)
                            .filter(line -> fits.test(new Header(line.cells())))
                            .findFirst();
                    if (header.isPresent()) {
                        return header.map(line -> Body.read(top.source(), line, true, options));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Each sheet of a workbook that has a header that fits, of which {@link #find} takes the first. None for a text. */
    @Internal
    public List<String> sheetsWith(Predicate<Header> fits) {
        return tops.stream()
                .filter(top -> top.source().kind() == CellSource.Kind.WORKBOOK)
                .filter(top -> top.lines().stream().anyMatch(line -> fits.test(new Header(line.cells()))))
                .map(top -> top.source()
                        .place(0)
                        .source()
                        .substring(file.place().source().length() + ", ".length()))
                .toList();
    }

    /** A table without a header, from the first row that fits. Its fields are named {@code column 1} and so on. */
    public Optional<Sheet> findWithoutHeader(Predicate<List<String>> isFirstRow) {
        return locate(row -> isFirstRow.test(row.line.cells()), false)
                .map(found -> Body.read(found.source, found.line, false, options));
    }

    private Optional<Found> locate(Predicate<Found> fits, boolean isHeader) {
        Found best = null;
        for (Top top : tops) {
            CellSource.Kind kind = top.source().kind();
            if (best != null
                    && (kind == CellSource.Kind.WORKBOOK
                            || (kind == CellSource.Kind.BLANKS && best.line.filled() > 1))) {
                break;
            }
            for (Found here : top.candidates()) {
                if ((best == null || here.beats(best)) && fits.test(here)) {
                    best = here;
                    if (!isHeader) {
                        break;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private InputException missing(List<Heading> required) {
        Found nearest = null;
        List<Heading> absent = required;
        for (Top top : tops) {
            for (Line line : top.lines()) {
                Header header = new Header(line.cells());
                List<Heading> lacking = required.stream()
                        .filter(heading -> !header.has(heading))
                        .toList();
                if (lacking.size() < absent.size()
                        && (nearest == null || top.source().kind() != CellSource.Kind.BLANKS)) {
                    absent = lacking;
                    nearest = new Found(top.source(), line, false, null);
                }
            }
        }
        if (nearest == null) {
            return noHeader(
                    "the columns " + required.stream().map(Heading::name).collect(Collectors.joining(", ")));
        }
        Place place = nearest.source.place(nearest.line.number());
        List<String> names = nearest.line.cells();
        return new InputException(absent.stream()
                .map(heading -> new Problem(place, Sheet.lacks(heading, names)))
                .toList());
    }

    private InputException noHeader(String expected) {
        if (fault != null) {
            return fault;
        }
        String found = tops.stream()
                .filter(top -> !top.lines().isEmpty())
                .findFirst()
                .map(top -> "starts with "
                        + Spelling.quote(top.source().show(top.lines().get(0))))
                .orElse("is empty");
        return new InputException(file.place(), found + "; expected a header with " + expected);
    }

    private static List<CellSource> sources(InputFile file, SheetOptions options) {
        byte[] bytes = file.bytes();
        if (Workbook.isOldOrLocked(bytes)) {
            throw new InputException(
                    file.place(),
                    "is an old .xls workbook or has a password; save it as .xlsx or .csv, without a password");
        }
        Optional<FileKind> kind = FileKind.of(bytes).filter(found -> found != FileKind.ZIP);
        if (kind.isPresent()) {
            throw new InputException(
                    file.place(), "is " + kind.get().words() + "; expected a table, saved as .csv or .xlsx");
        }
        return Workbook.isZip(bytes)
                ? Workbook.sheets(file, bytes, options.sheet())
                : SeparatedText.candidates(file, TextDecoder.decode(bytes, file.place()));
    }

    /** The first lines in one source. They are cut only if no earlier source has settled the matter. */
    private final class Top {
        private final CellSource source;
        private @Nullable List<Line> lines;
        private @Nullable List<Found> candidates;

        Top(CellSource source) {
            this.source = source;
        }

        CellSource source() {
            return source;
        }

        List<Line> lines() {
            if (lines == null) {
                lines = new ArrayList<>();
                try (Stream<Line> all = source.lines()) {
                    all.limit(MAX_TITLE_LINES).forEach(lines::add);
                } catch (InputException e) {
                    // The fault may come only from trying the wrong separator.
                    fault = fault == null ? e : fault;
                }
            }
            return lines;
        }

        List<Found> candidates() {
            if (candidates == null) {
                candidates = new ArrayList<>();
                List<Line> all = lines();
                for (int i = 0; i < all.size(); i++) {
                    Line written = all.get(i);
                    Line line = source.kind() == CellSource.Kind.BLANKS
                                    && written.cell(0).equals("#")
                            ? new Line(written.number(), written.cells().subList(1, written.width()))
                            : written;
                    candidates.add(new Found(
                            source, line, written.cell(0).startsWith("#"), i + 1 < all.size() ? all.get(i + 1) : null));
                }
            }
            return candidates;
        }
    }

    /** A line at which a table may start. */
    private static final class Found {
        final CellSource source;
        final Line line;
        private final boolean comment;
        private final @Nullable Line next;
        /** As it stands, and then with the units in the next line. A reader may ask for several tables. */
        private final List<Header> headers = new ArrayList<>(0);

        Found(CellSource source, Line line, boolean comment, @Nullable Line next) {
            this.source = source;
            this.line = line;
            this.comment = comment;
            this.next = next;
        }

        boolean beats(Found other) {
            return comment == other.comment ? line.filled() > other.line.filled() : other.comment;
        }

        boolean hasHeader(Predicate<Header> fits) {
            if (headers.isEmpty()) {
                headers.add(new Header(line.cells()));
                if (next != null) {
                    Body.namesWithUnits(line, next).ifPresent(names -> headers.add(new Header(names)));
                }
            }
            return fits.test(headers.get(0)) || (headers.size() > 1 && fits.test(headers.get(1)));
        }
    }
}
