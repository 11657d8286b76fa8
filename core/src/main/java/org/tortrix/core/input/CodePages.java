package org.tortrix.core.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.MBCSGroupProber;
import org.mozilla.universalchardet.prober.SBCSGroupProber;

/** Decodes text that is not valid UTF-8. Nothing in such a file says its code page, so it is told from the letters. */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String LETTER = "[À-ÖØ-öø-ÿŠšŽžŒœŸ]";

    /**
     * What Western text hardly ever has, and other code pages read as Windows-1252 nearly always do: rare signs, four
     * accented letters in a row or three as a word, accents run together with signs, and signs or capitals within a word.
     */
    private static final Pattern NOT_WESTERN = Pattern.compile("[\ufffdƒˆ˜¤¦¨¬¯¸¶]"
            + "|" + LETTER + "{4}|(?<![A-Za-z])" + LETTER + "{3}(?![A-Za-z])"
            + "|[^\\x00-\\x7f\u00a0·•–—…’“”„«»]{2}(?<=[¡-¿†‡‰‹›‚].|[¡-¯±´-¿†‡‰‹›‚])(?<!±.|µ.|[¼½¾]°)"
            + "|[A-Za-z][‚„†‡‰‹›Ÿ¡¢£¥§©¼½¾¿][a-z]|[a-z][ŠŽŒ]|[a-z]³[a-z]{2}");

    /** What a sequence of UTF-8 must stand for to count among stray bytes: Latin letters, and common signs. */
    private static final Pattern LATIN_UTF8 =
            Pattern.compile("[\\xc2\\xc3\\xc5][\\x80-\\xbf]|\\xe2[\\x80-\\x88][\\x80-\\xbf]|\\xef\\xbb\\xbf");

    /** The detector cannot tell Windows' code pages from their near kin, which are far rarer. */
    private static final Map<String, String> DETECTED = Map.of(
            "WINDOWS-1251",
            "windows-1251",
            "MACCYRILLIC",
            "windows-1251",
            "KOI8-R",
            "KOI8-R",
            "WINDOWS-1253",
            "windows-1253",
            "ISO-8859-7",
            "windows-1253",
            "GB18030",
            "GB18030",
            "BIG5",
            "Big5",
            "SHIFT_JIS",
            "windows-31j",
            "EUC-JP",
            "EUC-JP",
            "EUC-KR",
            "x-windows-949");

    private static final int LONGEST_WORD = 1000;
    private static final int MOST_WORDS = 1000;
    /** The detector's confidence means little for a name or two. */
    private static final int FEWEST_BYTES_TO_DETECT = 60;

    private static final float SURE = 0.9f;

    private CodePages() {}

    /** Western text, with or without parts in UTF-8; or else the code page that the detector is sure of. */
    static String decode(byte[] bytes, Place place) {
        String western = western(bytes);
        Matcher odd = NOT_WESTERN.matcher(western);
        if (!odd.find()) {
            return western;
        }
        return detected(bytes).orElseThrow(() -> unknown(place, western, odd.start()));
    }

    /** The text, if the bytes are valid in that encoding. */
    static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException invalid) {
            return Optional.empty();
        }
    }

    /** A file that two programs have written to may hold both UTF-8 and Windows-1252. */
    private static String western(byte[] bytes) {
        Matcher utf8 = LATIN_UTF8.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        StringBuilder text = new StringBuilder(bytes.length);
        int done = 0;
        while (utf8.find()) {
            text.append(new String(bytes, done, utf8.start() - done, WESTERN))
                    .append(new String(bytes, utf8.start(), utf8.end() - utf8.start(), StandardCharsets.UTF_8));
            done = utf8.end();
        }
        return text.append(new String(bytes, done, bytes.length - done, WESTERN))
                .toString();
    }

    private static Optional<String> detected(byte[] bytes) {
        byte[] sample = distinctWords(bytes);
        if (IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count() < FEWEST_BYTES_TO_DETECT) {
            return Optional.empty();
        }
        Optional<String> name = sure(new MBCSGroupProber(), sample).or(() -> sure(new SBCSGroupProber(), sample));
        // The two Chinese code pages share their bytes, and the detector can be sure of both.
        boolean eitherChinese = name.equals(Optional.of("GB18030"))
                && sure(new Big5Prober(), sample).isPresent();
        return name.filter(unused -> !eitherChinese)
                .map(DETECTED::get)
                .filter(Charset::isSupported)
                .flatMap(charset -> strictly(bytes, Charset.forName(charset)));
    }

    private static Optional<String> sure(CharsetProber prober, byte[] sample) {
        prober.handleData(sample, 0, sample.length);
        return prober.getConfidence() >= SURE ? Optional.of(prober.getCharSetName()) : Optional.empty();
    }

    /** A name that stands in a thousand rows is no more evidence than in one. */
    private static byte[] distinctWords(byte[] bytes) {
        return Pattern.compile("[@-\\xff]++")
                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.length() < LONGEST_WORD && word.chars().anyMatch(c -> c > 0x7f))
                .distinct()
                .limit(MOST_WORDS)
                .collect(Collectors.joining(" ", "", " "))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static InputException unknown(Place place, String western, int at) {
        int start = Math.max(western.lastIndexOf('\n', at), western.lastIndexOf('\r', at)) + 1;
        String shown = western.substring(Math.max(start, at - 20), Math.min(western.length(), at + 20));
        return new InputException(
                new Place(place.source(), (int)
                        western.substring(0, at + 1).lines().count()),
                "the encoding of the file is not UTF-8, and cannot be told from "
                        + Spelling.quote(shown.lines().findFirst().orElse(""))
                        + "; save the file as UTF-8 (in Excel: CSV UTF-8, or .xlsx)");
    }
}
