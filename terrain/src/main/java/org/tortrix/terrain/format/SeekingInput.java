package org.tortrix.terrain.format;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.tortrix.core.input.InputFile;

/** Reads from any position of a file, by skipping forward or by opening it anew. */
final class SeekingInput implements Closeable {
    private final InputFile file;
    private InputStream in;
    private long position;

    SeekingInput(InputFile file) throws IOException {
        this.file = file;
        this.in = file.open();
    }

    /** Memory is taken only as the bytes arrive, so a false length in a header costs nothing. */
    byte[] read(long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > Integer.MAX_VALUE - 8) {
            throw new IOException("it is damaged");
        }
        if (offset < position) {
            in.close();
            in = file.open();
            position = 0;
        }
        in.skipNBytes(offset - position);
        byte[] bytes = in.readNBytes((int) length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        position = offset + length;
        return bytes;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
