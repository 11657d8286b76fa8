package org.tortrix.core.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tortrix.core.input.Place;

class YamlTest {
    private static Node parse(String text) {
        return Yaml.parse(text, Place.of("s.yaml"));
    }

    @Test
    void valuesStayAsWrittenAndKnowTheirLines() {
        Node.Mapping root = (Node.Mapping) parse("variant: 3.0\n\nno: 0116\n");
        assertThat(root.find("variant")).contains(new Node.Scalar("3.0", new Place("s.yaml", 1)));
        assertThat(root.find("no")).contains(new Node.Scalar("0116", new Place("s.yaml", 3)));
    }

    @Test
    void faultsNameTheirLine() {
        assertThatThrownBy(() -> parse("a: 1\nb: 2\na: 3\n"))
                .hasMessage("s.yaml, line 3: duplicate key \"a\"; it is already set on line 1");
        assertThatThrownBy(() -> parse("a:\n\tb: 2\n"))
                .hasMessage("s.yaml, line 2: not valid YAML: indent with spaces, not tabs");
        assertThatThrownBy(() -> parse("a: {b: 2\nc: 3\n"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("starts on line 1");
        assertThatThrownBy(() -> parse("a: 1\n---\nb: 2\n")).hasMessageContaining("line 3: a second document");
        assertThatThrownBy(() -> parse("a: &x [*x]\n")).hasMessageContaining("unknown alias");
    }

    @Test
    void anchorsAndMergeKeysWork() {
        assertThat(YamlWriter.write(parse("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}\n")))
                .isEqualTo("a: {p: 1, q: 2}\nb: {q: 3, p: 1}\n");
    }

    @Test
    void runawayAliasesAndNestingAreRefused() {
        String wide = "a0: &a0 [x]\n"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                        .collect(Collectors.joining());
        String deep = "a0: &a0 [x]\n"
                + IntStream.range(1, 99)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + "]\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> parse(wide)).hasMessageContaining("more than 2,000,000 values");
        assertThatThrownBy(() -> parse(deep)).hasMessageContaining("nested more than 40");
        assertThatThrownBy(() -> parse("[".repeat(5000))).hasMessageContaining("nested more than 40");
    }

    @Property(seed = "1", tries = 300)
    void anyTextSurvivesWritingAndReading(
            @ForAll
                    @net.jqwik.api.constraints.Chars({
                        'a', '0', ':', '#', ' ', '"', '\'', '-', '[', '{', '\n', '~', '*', 'é', ','
                    })
                    String text) {
        Place place = Place.of("s");
        Node.Mapping back = (Node.Mapping)
                parse(YamlWriter.write(Node.Mapping.empty(place).with("key", new Node.Scalar(text, place))));
        assertThat(((Node.Scalar) back.find("key").orElseThrow()).text()).isEqualTo(text);
    }
}
