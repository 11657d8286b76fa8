package org.tortrix.core.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tortrix.core.input.InputFile;
import org.tortrix.core.input.Problems;

class DamagedTextTest {
    private static final String TABLE =
            "Title\nname;date;value\n\"a;b\";13.01.2024;1.234,5\nc;1 Feb 2024;-2%\n\nSource: x\n";
    private static final List<String> PIECES = List.of(
            "\"", ";", ",", "\t", "|", " ", "\n", "\r", "#", "sep=", "sep=#\n", "=\"", "'", "(", ")", "e", "9", "/",
            "-", ".", "\u00a0", "\u0663");

    @Property(tries = 1000, seed = "11")
    void damageGivesATableOrAnErrorThatNamesTheFile(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(TABLE);
        for (int edit = random.nextInt(6); edit >= 0; edit--) {
            int at = random.nextInt(8) == 0 ? 0 : random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
        }
        Problems problems = new Problems();
        problems.check(() -> {
            Sheet sheet = SheetReader.of(InputFile.of("t.csv", text.toString())).read(Heading.of("value"));
            for (Row row : sheet.rows()) {
                for (Field field : sheet.fields()) {
                    problems.check(() -> assertThat(row.number(field)).isFinite());
                    problems.check(() -> assertThat(row.date(field).getYear()).isBetween(0, 9999));
                }
            }
        });
        assertThat(problems.list()).allMatch(problem -> problem.place().source().equals("t.csv"));
    }
}
