package org.tortrix.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
    private static final String TEXT = "Forêt d'épinette, 5 °C\nsecond line\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] saved = ((marked ? "\ufeff" : "") + TEXT.replace("\n", end)).getBytes(Charset.forName(charset));
            assertThat(InputFile.of("a.txt", saved).text()).isEqualTo(TEXT);
        }
    }

    @Test
    void gzipIsUndoneUpToTheLimit() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[3 << 20]);
        }
        InputFile file = InputFile.of("big.gz", packed.toByteArray());
        assertThat(file.bytes()).hasSize(3 << 20);
        assertThatThrownBy(() -> file.bytes(2 << 20)).hasMessage("big.gz: holds more than the limit of 2 MB");
        assertThatThrownBy(() -> InputFile.of("cut.gz", Arrays.copyOf(packed.toByteArray(), 40))
                        .bytes())
                .hasMessage("cut.gz: cannot be read: it ends too early");
    }

    @Test
    void aBinaryFileIsNotText() {
        assertThatThrownBy(() -> InputFile.of("a.png", new byte[] {1, 2, 0, 0, 3, 4, 5, 6, 7})
                        .text())
                .hasMessage("a.png: is not a text file");
    }

    @Test
    void aMissingFileNamesItsNearestNeighbour() {
        InputFiles files = new InputFiles(new MemoryFiles(Map.of("data/bear01.wri", new byte[0])));
        assertThatThrownBy(() -> files.file("data\\baer01.wri", new Place("s.yaml", 4)))
                .hasMessage("s.yaml, line 4: there is no file \"data/baer01.wri\"; did you mean \"bear01.wri\"?");
    }

    @Test
    void aConfinedFolderGivesNothingOutsideIt(@TempDir Path root) throws IOException {
        Path inside = Files.createDirectory(root.resolve("inside"));
        Path other = Files.writeString(root.resolve("other.txt"), "x");
        Files.createSymbolicLink(inside.resolve("link.txt"), other);
        InputFiles files = new InputFiles(DiskFiles.within(inside));
        for (String name : List.of("../other.txt", "..\\other.txt", other.toString(), "link.txt", "..")) {
            assertThatThrownBy(() -> files.file(name, Place.of("s")))
                    .hasMessageContaining("outside the scenario's folder");
        }
    }

    @Test
    void filesThatWereReadHaveAChecksum() {
        InputFiles files =
                new InputFiles(new MemoryFiles(Map.of("a", "abc".getBytes(StandardCharsets.UTF_8), "b", new byte[0])));
        files.file("a", Place.of("s")).text();
        assertThat(files.namesRead()).containsExactly("a");
        // The test vector of FIPS 180-2.
        assertThat(files.sha256("a")).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
}
