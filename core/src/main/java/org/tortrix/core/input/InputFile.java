package org.tortrix.core.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file or folder that exists, and that the user named. Every reader takes one, and never a path. */
public final class InputFile {
    /** The most that is read into memory from one file, after any gzip is undone. */
    public static final int MAX_BYTES = 128 << 20;

    private final InputFiles files;
    private final String name;

    InputFile(InputFiles files, String name) {
        this.files = files;
        this.name = name;
    }

    /** A file named on the command line. */
    public static InputFile of(Path path) {
        return new InputFiles(DiskFiles.from(Path.of(""))).file(path.toString(), Place.of(path.toString()));
    }

    public static InputFile of(String name, byte[] content) {
        return new InputFiles(new MemoryFiles(Map.of(name, content))).file(name, Place.of(name));
    }

    public static InputFile of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The name as it was written, folders included. */
    public String name() {
        return name;
    }

    /** The last part of the name. */
    public String fileName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    public Place place() {
        return line(0);
    }

    public Place line(int number) {
        return new Place(files.source().describe(name), number);
    }

    public boolean isFolder() {
        return files.list(name).isPresent();
    }

    /** What a folder holds, by name, without hidden files. */
    public List<InputFile> children() {
        String prefix = name.endsWith("/") ? name : name + "/";
        return files.list(name).orElse(List.of()).stream()
                .filter(child -> !child.startsWith("."))
                .map(child -> new InputFile(files, prefix + child))
                .toList();
    }

    /** A file that this one names, relative to its own folder. */
    public InputFile sibling(String other, Place namedAt) {
        return files.file(beside(other), namedAt);
    }

    /** A companion that may be absent, such as a raster's projection file. */
    public Optional<InputFile> findSibling(String other) {
        return files.find(beside(other));
    }

    /** The content, with any gzip undone, for readers that must not hold it whole. */
    public InputStream open() throws IOException {
        if (isFolder()) {
            throw new InputException(place(), "is a folder; expected a file");
        }
        InputStream in = new BufferedInputStream(files.open(name));
        in.mark(2);
        boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzip ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16)) : in;
    }

    /** The whole content, with any gzip undone. */
    public byte[] bytes() {
        return bytes(MAX_BYTES);
    }

    /** The whole content, refused if it is longer than {@code maxBytes}. */
    public byte[] bytes(int maxBytes) {
        try (InputStream in = open()) {
            if (files.source().size(name).orElse(0) <= maxBytes) {
                byte[] bytes = in.readNBytes(maxBytes);
                if (in.read() < 0) {
                    return bytes;
                }
            }
            throw new InputException(place(), "holds more than the limit of " + (maxBytes >> 20) + " MB");
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The content as text with {@code \n} line ends, whatever its encoding. */
    public String text() {
        return text(MAX_BYTES);
    }

    /** The same for a kind of file that is never longer than {@code maxBytes}. */
    public String text(int maxBytes) {
        return TextDecoder.decode(bytes(maxBytes), place());
    }

    /** The lines of {@link #text()}; line {@code n} has index {@code n - 1}. */
    public List<String> lines() {
        return text().lines().toList();
    }

    /** The error to throw when reading {@link #open()} fails. */
    public InputException unreadable(IOException cause) {
        return new InputException(place(), "cannot be read: " + InputFiles.reason(cause));
    }

    private String beside(String other) {
        String clean = other.replace('\\', '/');
        boolean absolute = clean.startsWith("/") || (clean.startsWith(":/", 1) && clean.matches("[A-Za-z]:/.*"));
        return absolute ? clean : name.substring(0, name.lastIndexOf('/') + 1) + clean;
    }

    /** Files are equal if they have the same name in the same run, so a file can be part of a cache key. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputFile file && file.files == files && file.name.equals(name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
