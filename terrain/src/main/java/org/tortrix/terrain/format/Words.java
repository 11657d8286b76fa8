package org.tortrix.terrain.format;

import java.io.IOException;
import java.io.InputStream;

/** The words of a file of ASCII numbers, one at a time, in any Unicode encoding and with any line ends. */
final class Words {
    private static final int LONGEST = 400;

    private static final int MOST_BLANKS = 1 << 20;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int limit;
    private int previous;
    private int line = 1;
    private int wordLine = 1;

    Words(InputStream in) {
        this.in = in;
    }

    /** The next word; empty at the end of the file. */
    String next() throws IOException {
        word.setLength(0);
        int passed = 0;
        for (int c = read(); c >= 0 && word.length() < LONGEST; c = read()) {
            if (++passed > MOST_BLANKS) {
                throw new IOException("it has more than 1 MB of blanks in a row");
            }
            // Zeros pad UTF-16, and the others make up byte-order marks.
            if (c == 0 || c == 0xef || c == 0xbb || c == 0xbf || c >= 0xfe) {
                continue;
            }
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            previous = c;
            if (c > ' ' && c != 0xa0 && c != 0xc2) {
                wordLine = line;
                word.append((char) c);
            } else if (!word.isEmpty()) {
                break;
            }
        }
        return word.toString();
    }

    /** The line of the last word. */
    int line() {
        return wordLine;
    }

    private int read() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit ? Byte.toUnsignedInt(buffer[position++]) : -1;
    }
}
