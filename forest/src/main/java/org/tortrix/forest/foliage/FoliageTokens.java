package org.tortrix.forest.foliage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;
import org.tortrix.core.schema.Bounds;

/** The numbers of a foliage file, one after another, each with its line. */
final class FoliageTokens {
    private static final Pattern WORD = Pattern.compile("[^\\s\\u00a0\\x1a]+");

    private final InputFile file;
    private final List<Token> tokens = new ArrayList<>();
    private final int lastLine;
    private int next;

    FoliageTokens(InputFile file, List<String> lines, int from) {
        this.file = file;
        for (int i = from; i < lines.size(); i++) {
            Matcher words = WORD.matcher(lines.get(i));
            while (words.find()) {
                tokens.add(new Token(words.group(), i + 1));
            }
        }
        lastLine =
                tokens.isEmpty() ? lines.size() : tokens.get(tokens.size() - 1).line();
    }

    /** Whether a line is data, as opposed to a title, which may well be a stand's number. */
    static boolean isRowOfNumbers(String line) {
        List<String> words =
                WORD.matcher(line).results().map(MatchResult::group).toList();
        return words.size() >= 4 && words.stream().allMatch(word -> parse(word).isPresent());
    }

    static double number(String text, Place place, String what, Bounds bounds) {
        OptionalDouble value = parse(text);
        if (value.isEmpty() || !bounds.contains(value.getAsDouble())) {
            throw new InputException(place, "found " + Spelling.quote(text) + "; expected " + what + ", " + bounds);
        }
        return value.getAsDouble();
    }

    /** Fortran may write an exponent with D. */
    private static OptionalDouble parse(String text) {
        return Numbers.parseEitherMark(text.replace('D', 'E').replace('d', 'e'));
    }

    double next(String what, Bounds bounds) {
        if (next == tokens.size()) {
            throw new InputException(
                    file.line(lastLine), "the file ends here, before " + what + "; it seems to be cut off");
        }
        Token token = tokens.get(next++);
        if (next == tokens.size() && parse(token.text()).isEmpty()) {
            throw new InputException(
                    lastPlace(),
                    "the file ends with " + Spelling.quote(token.text()) + ", within " + what
                            + "; it seems to be cut off");
        }
        return number(token.text(), lastPlace(), what, bounds);
    }

    double[] row(String what, Bounds bounds, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = next(i == 0 ? what : "value " + (i + 1) + " of " + what, bounds);
        }
        return values;
    }

    Place lastPlace() {
        return file.line(tokens.get(next - 1).line());
    }

    void expectEnd() {
        if (next < tokens.size()) {
            Token extra = tokens.get(next);
            throw new InputException(
                    file.line(extra.line()),
                    "found " + Spelling.quote(extra.text())
                            + " after the last row that the host flags call for; a foliage file holds one stand");
        }
    }

    private record Token(String text, int line) {}
}
