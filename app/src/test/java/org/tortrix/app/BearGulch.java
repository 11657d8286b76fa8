package org.tortrix.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A private copy of the Bear Gulch example, for tests that change it. */
public record BearGulch(Path folder) {
    public static BearGulch in(Path folder) {
        Cli.ok("init", "bear-gulch", folder);
        return new BearGulch(folder);
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    /** Replaces the first place where the text stands, which must exist. */
    public Path edit(String name, String old, String replacement) throws IOException {
        assertThat(read(name)).contains(old);
        return Files.writeString(
                file(name), read(name).replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
    }

    /** Runs a scenario into the folder {@code out}, and returns its years.csv. */
    public String years(String scenario, String out, Object... options) throws IOException {
        Cli.ok(Stream.concat(Stream.of("run", file(scenario), "--out", file(out)), Stream.of(options))
                .toArray());
        return read(out + "/years.csv");
    }

    /** The rows of a result table without quoted cells, each by column name. */
    public List<Map<String, String>> rows(String name) throws IOException {
        List<String[]> lines =
                read(name).lines().map(line -> line.split(",", -1)).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }
}
