package org.tortrix.studies.experiment;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;

/**
 * The finished tasks of a study, appended to a file in order. A study is a fixed sequence of tasks, so resuming is
 * replaying. Each entry carries the key of its task and a checksum; the file is cut at the first that is torn or foreign.
 */
final class Checkpoint implements AutoCloseable {
    /** The format's version is part of the file's name, so another version's file is never opened. */
    private static final String EXTENSION = ".v1.checkpoint";

    private static final long FLUSH_NANOS = 200_000_000;
    private static final int FRAME_BYTES = Integer.BYTES + Long.BYTES;

    private final Path path;
    private final RandomAccessFile file;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable DataInputStream earlier;
    private long soundBytes;
    private long earlierBytes;
    private long lastFlush = System.nanoTime();

    /** Not a channel, which an interrupt would close before the last entries were saved. */
    Checkpoint(Path folder, long studyKey) throws IOException {
        Files.createDirectories(folder);
        path = folder.resolve("." + HexFormat.of().toHexDigits(studyKey) + EXTENSION);
        file = new RandomAccessFile(path.toFile(), "rw");
        if (!lock()) {
            file.close();
            throw new InputException(Place.of(folder.toString()), "the same study is already running in this folder");
        }
        earlierBytes = file.length();
        earlier = new DataInputStream(new BufferedInputStream(new FileInputStream(file.getFD())));
    }

    private boolean lock() throws IOException {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** The next entry, if it is whole, belongs to this task and passes the test. After one that is not, there are none. */
    Optional<Trial> replay(long key, Predicate<Trial> isStillTrue) throws IOException {
        DataInputStream in = earlier;
        if (in == null) {
            return Optional.empty();
        }
        long left = earlierBytes - soundBytes - FRAME_BYTES;
        int length = left > 0 ? in.readInt() : -1;
        if (length > 0 && length <= left) {
            long checksum = in.readLong();
            byte[] entry = in.readNBytes(length);
            Optional<Trial> trial = checksum == checksum(key, entry) ? Optional.of(decode(entry)) : Optional.empty();
            if (trial.filter(isStillTrue).isPresent()) {
                soundBytes += FRAME_BYTES + length;
                return trial;
            }
        }
        earlier = null;
        file.setLength(soundBytes);
        file.seek(soundBytes);
        return Optional.empty();
    }

    void append(long key, Trial trial) throws IOException {
        byte[] entry = encode(trial);
        pending.write(ByteBuffer.allocate(FRAME_BYTES)
                .putInt(entry.length)
                .putLong(checksum(key, entry))
                .array());
        pending.write(entry);
        if (System.nanoTime() - lastFlush > FLUSH_NANOS) {
            flush();
        }
    }

    void flush() throws IOException {
        file.write(pending.toByteArray());
        pending.reset();
        lastFlush = System.nanoTime();
    }

    @Override
    public void close() throws IOException {
        try (file) {
            flush();
        }
    }

    void delete() throws IOException {
        file.close();
        Files.deleteIfExists(path);
    }

    private static long checksum(long key, byte[] entry) {
        CRC32 crc = new CRC32();
        crc.update(entry);
        return key ^ (crc.getValue() << Integer.SIZE);
    }

    private static byte[] encode(Trial trial) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        write(trial.values(), out);
        out.writeInt(trial.runs());
        out.writeInt(trial.failures().size());
        for (Trial.Failure failure : trial.failures()) {
            write(failure.alternative(), out);
            out.writeInt(failure.replicate());
            write(failure.point(), out);
            write(failure.message(), out);
        }
        return bytes.toByteArray();
    }

    private static Trial decode(byte[] entry) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry));
        double[] values = numbers(in);
        int runs = in.readInt();
        List<Trial.Failure> failures = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            failures.add(new Trial.Failure(text(in), in.readInt(), numbers(in), text(in)));
        }
        return new Trial(values, runs, failures);
    }

    private static void write(double[] values, DataOutputStream out) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private static void write(String text, DataOutputStream out) throws IOException {
        out.writeInt(text.length());
        out.writeChars(text);
    }

    private static double[] numbers(DataInputStream in) throws IOException {
        double[] values = new double[in.readInt()];
        ByteBuffer.wrap(in.readNBytes(values.length * Double.BYTES))
                .asDoubleBuffer()
                .get(values);
        return values;
    }

    private static String text(DataInputStream in) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(in.readInt() * Character.BYTES))
                .asCharBuffer()
                .toString();
    }
}
