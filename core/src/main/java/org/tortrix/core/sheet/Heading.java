package org.tortrix.core.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names by which a wanted column may go. Case, accents, spaces and punctuation do not count, nor does a unit in
 * brackets: {@code "max temp"} matches {@code Max. Temp (°C)}.
 */
public final class Heading {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^()\\[\\]（）]*+)[)\\]）]");

    private final List<String> names;
    private final List<String> keys;

    private Heading(List<String> names) {
        this.names = List.copyOf(names);
        this.keys = names.stream().map(Heading::key).toList();
    }

    /** Messages use the first name. Where a table has several of them, the earliest listed is taken. */
    public static Heading of(String name, String... aliases) {
        return new Heading(Stream.concat(Stream.of(name), Stream.of(aliases)).toList());
    }

    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    /** The form in which names are compared: lower-case letters and digits only. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter >= 0x80) {
                return keyBeyondAscii(text);
            }
            if (Character.isLetterOrDigit(letter)) {
                key.append(Character.toLowerCase(letter));
            }
        }
        return key.toString();
    }

    private static String keyBeyondAscii(String text) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> key.appendCodePoint(Character.toLowerCase(letter)));
        return key.toString();
    }

    List<String> keys() {
        return keys;
    }

    static String withoutUnit(String text) {
        return text.indexOf('(') < 0 && text.indexOf('[') < 0 && text.indexOf('（') < 0
                ? text
                : BRACKETS.matcher(text).replaceAll("");
    }

    static String unit(String text) {
        return BRACKETS.matcher(text)
                .results()
                .reduce((a, b) -> b)
                .map(last -> last.group(1).strip())
                .orElse("");
    }

    @Override
    public String toString() {
        return name();
    }
}
