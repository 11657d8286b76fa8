package org.tortrix.core.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Place;

/** Text cut at one separator; a space stands for any run of blanks. */
record SeparatedText(InputFile file, String text, char separator) implements CellSource {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t]*+\n");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");

    /** A shorter text is soon read, and is judged as that goes on. */
    private static final int SMALL_CHARACTERS = 4 << 20;

    private static final int RECENT_CELLS = 8192;

    static List<CellSource> candidates(InputFile file, String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return List.of(new SeparatedText(
                    file, text.substring(declared.end() - 1), declared.group(1).charAt(0)));
        }
        return ",;\t| "
                .chars()
                .filter(c -> c == ',' || c == ' ' || text.indexOf(c) >= 0)
                .<CellSource>mapToObj(c -> new SeparatedText(file, text, (char) c))
                .toList();
    }

    @Override
    public Kind kind() {
        return switch (separator) {
            case ';' -> Kind.SEMICOLONS;
            case ' ' -> Kind.BLANKS;
            default -> Kind.OTHER_SEPARATOR;
        };
    }

    @Override
    public Stream<Line> lines() {
        return (separator == ' ' ? words() : records()).filter(line -> line.width() > 0);
    }

    @Override
    public TableSize roughSize() {
        if (text.length() < SMALL_CHARACTERS) {
            return TableSize.NONE;
        }
        long lines = 0;
        long cells = 0;
        long filled = 0;
        boolean isFilled = false;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == separator || letter == '\n') {
                lines += letter == '\n' ? 1 : 0;
                cells += isFilled || letter != ' ' ? 1 : 0;
                filled += isFilled ? 1 : 0;
                isFilled = false;
            } else {
                isFilled |= letter > '"';
            }
        }
        return new TableSize(lines, cells, filled, text.length());
    }

    @Override
    public Place place(int line) {
        return file.line(line);
    }

    @Override
    public String show(Line line) {
        return String.join(String.valueOf(separator), line.cells());
    }

    private Stream<Line> words() {
        AtomicInteger number = new AtomicInteger();
        return text.lines()
                .map(line -> Line.of(
                        number.incrementAndGet(),
                        WORD.matcher(line)
                                .results()
                                .limit(SheetReader.MAX_COLUMNS + 1L)
                                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                                .toList()));
    }

    private Stream<Line> records() {
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(quotesNextToSeparators())
                .iterator();
        String[] recent = new String[RECENT_CELLS];
        Arrays.fill(recent, "");
        return Stream.iterate(next(records, recent), Objects::nonNull, previous -> next(records, recent));
    }

    /** Typed files often have a space between the separator and an opening quote. */
    private String quotesNextToSeparators() {
        String spaced = separator + " \"";
        return text.indexOf('"') >= 0 && text.contains(spaced)
                ? Pattern.compile("(\"[^\"]*+\")|(?<=\\Q" + separator + "\\E) (?=\")")
                        .matcher(text)
                        .replaceAll("$1")
                : text;
    }

    /** Long tables repeat most of their cells, which take little memory if they are one string. */
    private static String[] shared(CsvRecord record, String[] recent) {
        String[] cells = new String[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
            String cell = record.getField(i);
            int slot = Math.floorMod(cell.hashCode(), recent.length);
            if (!recent[slot].equals(cell)) {
                recent[slot] = cell;
            }
            cells[i] = recent[slot];
        }
        return cells;
    }

    private @Nullable Line next(Iterator<CsvRecord> records, String[] recent) {
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            int number = (int) record.getStartingLineNumber();
            String last = record.getField(record.getFieldCount() - 1);
            if (last.indexOf('\n') >= 0
                    && !records.hasNext()
                    && !text.stripTrailing().endsWith("\"")) {
                throw new InputException(place(number), "a quotation mark opens here and is never closed");
            }
            return Line.of(number, shared(record, recent));
        } catch (CsvParseException e) {
            throw new InputException(
                    file.place(), "has a line too long or too wide for a table; is a quotation mark left open?");
        }
    }
}
