package org.tortrix.core.sheet;

import java.util.function.Supplier;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;

/**
 * How large a table is.
 *
 * @param filled the cells that are not empty
 */
record TableSize(long lines, long cells, long filled, long characters) {
    static final TableSize NONE = new TableSize(0, 0, 0, 0);

    /** What a row, a place in it and a cell's text take in a Java heap, with compressed references. */
    private static final int LINE_BYTES = 100;

    private static final int CELL_BYTES = 4;
    private static final int TEXT_BYTES = 44;
    /** A character is held in the file's text and again in its cell. */
    private static final int CHARACTER_BYTES = 2;
    /** The rest is left for what is made of the table. */
    private static final double SHARE_OF_MEMORY = 0.75;

    TableSize with(Line line) {
        long length = 0;
        for (int i = 0; i < line.width(); i++) {
            length += line.cell(i).length() + 1;
        }
        return new TableSize(lines + 1, cells + line.width(), filled + line.filled(), characters + length);
    }

    /** Refuses a table beyond the limit, or beyond a heap of the given size. */
    void check(Supplier<Place> place, long heapBytes) {
        if (cells > SheetReader.MAX_CELLS) {
            throw new InputException(
                    place.get(), "the table passes the limit of " + Numbers.count(SheetReader.MAX_CELLS, "cell"));
        }
        long bytes = lines * LINE_BYTES + cells * CELL_BYTES + filled * TEXT_BYTES + characters * CHARACTER_BYTES;
        if (bytes > SHARE_OF_MEMORY * heapBytes) {
            throw new InputException(
                    place.get(),
                    "the table's " + Numbers.count(cells, "cell") + " do not fit in Java's memory of "
                            + Numbers.fixed((double) (heapBytes >> 20), 0)
                            + " MB; leave out columns or rows, or allow more, as with JAVA_OPTS=-Xmx4g");
        }
    }
}
