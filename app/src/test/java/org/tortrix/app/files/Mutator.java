package org.tortrix.app.files;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file at random: its bytes, its numbers, its words and its lines. The same seed does the same damage. */
public final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[\\w.-]+");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0",
            "-1",
            "1",
            "2",
            "13",
            "32",
            "0.5",
            "366",
            "999",
            "9999",
            "-9999",
            "100000",
            "2147483647",
            "2147483648",
            "-2147483648",
            "99999999999999999999",
            "1e30",
            "1e308",
            "-1e308",
            "1e999",
            "1e-320",
            "NaN",
            "Infinity",
            "",
            ".",
            "1,234");
    private static final List<String> MARKS = List.of(
            "\"",
            "'",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "#",
            ":",
            "-",
            "/",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            "~",
            "&a ",
            "*a",
            "!!",
            "|",
            "%",
            "\\",
            "\u00a0",
            "\u2003",
            "\u0085",
            "\u0663",
            "\u001a",
            "\ud83c\udf32");
    private static final int[] BYTES = {0, 1, 2, 3, 8, 16, 0x7f, 0x80, 0xff};

    private final Random random;

    public Mutator(long seed) {
        random = new Random(seed);
    }

    /** A copy with one to three faults. A binary file keeps its length, unless it is cut short. */
    public byte[] damage(byte[] sound) {
        // In Latin-1 a character is a byte.
        String text = new String(sound, StandardCharsets.ISO_8859_1);
        boolean binary = text.indexOf('\0') >= 0;
        for (int faults = 1 + random.nextInt(3); faults > 0 && !text.isEmpty(); faults--) {
            text = binary ? damageByte(text) : damageText(text);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String damageByte(String text) {
        int at = random.nextInt(text.length());
        int value = random.nextBoolean() ? BYTES[random.nextInt(BYTES.length)] : random.nextInt(256);
        return random.nextInt(20) == 0
                ? text.substring(0, at)
                : text.substring(0, at) + (char) value + text.substring(at + 1);
    }

    private String damageText(String text) {
        int at = random.nextInt(text.length());
        String mark = new String(any(MARKS).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        return switch (random.nextInt(12)) {
            case 0 -> damageByte(text);
            case 1 -> text.substring(0, at);
            case 2 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(12)));
            case 3 -> text.substring(0, at) + mark + text.substring(at);
            case 4 -> replace(text, WORD, mark);
            case 5 ->
                replace(text, WORD, find(text, WORD).map(MatchResult::group).orElse(""));
            case 6 -> damageLines(text, mark);
            case 7 ->
                text.substring(0, at)
                        + text.substring(at, Math.min(text.length(), at + 1 + random.nextInt(3)))
                                .repeat(5000)
                        + text.substring(at);
            default -> replace(text, NUMBER, any(NUMBERS));
        };
    }

    private String damageLines(String text, String mark) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int line = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, any(lines));
            case 2 -> lines.add(line, mark);
            default -> Collections.swap(lines, line, random.nextInt(lines.size()));
        }
        return String.join("\n", lines);
    }

    private String replace(String text, Pattern what, String with) {
        return find(text, what)
                .map(found -> text.substring(0, found.start()) + with + text.substring(found.end()))
                .orElse(text);
    }

    private Optional<MatchResult> find(String text, Pattern what) {
        List<MatchResult> all = what.matcher(text).results().toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(any(all));
    }

    private <T> T any(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
