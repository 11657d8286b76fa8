package org.tortrix.weather.records;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.tortrix.core.input.FileKind;
import org.tortrix.core.input.InputFile;

/** The first lines of a file, good enough to recognise words of ASCII in any encoding without reading it whole. */
public final class FileStart {
    private static final int BYTES = 16_384;

    private FileStart() {}

    /** Empty for a folder. Bytes beyond ASCII, such as a byte-order mark, are left out. */
    public static String of(InputFile file) {
        return file.isFolder()
                ? ""
                : new String(bytes(file), StandardCharsets.US_ASCII)
                        .replace("\0", "")
                        .replace("\ufffd", "");
    }

    /** Whether it is a picture, a PDF or the like: neither text nor a workbook. */
    static boolean isOtherThanText(InputFile file) {
        String start = of(file);
        return !file.fileName().toLowerCase(Locale.ROOT).matches("[^~].*\\.xlsx?")
                && (FileKind.of(bytes(file)).isPresent() || start.chars().anyMatch(c -> c < '\t'));
    }

    private static byte[] bytes(InputFile file) {
        try (InputStream in = file.open()) {
            return in.readNBytes(BYTES);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
