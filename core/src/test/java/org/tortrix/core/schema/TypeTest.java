package org.tortrix.core.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;

class TypeTest {
    private static final Key<String> ID = Key.required("id", Type.text(), "Name");
    private static final Key<Double> AREA = Key.withDefault("area_ha", Type.number(Bounds.POSITIVE), 1.0, "Area");
    private static final Key<List<Section>> STANDS =
            Key.optional("stands", Type.list(Type.group(ID, AREA)).identifiedBy(ID), "Stands");
    private static final Key<Double> EGGS = Key.optional("eggs", Type.number(Bounds.NOT_NEGATIVE), "Eggs");
    private static final Key<Double> MASSES = Key.optional("masses", Type.number(Bounds.NOT_NEGATIVE), "Masses");
    private static final Key<String> VARIANT = Key.optional("variant", Type.choice(List.of("3.1", "3.0")), "Variant");
    private static final GroupType ROOT =
            Type.group(STANDS, EGGS, MASSES, VARIANT).atMostOneOf(EGGS, MASSES);

    private static Node parse(String text) {
        return Yaml.parse(text, Place.of("s"));
    }

    private static Section read(Node node) {
        Problems problems = new Problems();
        Optional<Node> checked = ROOT.check(node, Checker.at("", problems));
        problems.throwIfAny();
        return ROOT.read(checked.orElseThrow(), "");
    }

    private static Distribution distribution(String text) {
        return ((Node.Uncertain)
                        read(parse("eggs: " + text)).node().find("eggs").orElseThrow())
                .distribution();
    }

    @Test
    void everyProblemIsReportedOnce() {
        assertThatThrownBy(
                        () -> read(
                                parse(
                                        "stands:\n- {idd: a}\n- {id: b, area_ha: 0}\n- {area_ha: 2}\nvariant: 3.2\neggs: 1\nmasses: 2\n")))
                .hasMessage("""
                        s, line 2: stands.1: unknown key "idd"; did you mean "id"?
                        s, line 3: stands.2.area_ha: found "0"; expected a number above 0
                        s, line 4: stands.3: the key "id" is missing (Name)
                        s, line 5: variant: unknown value "3.2"; did you mean "3.1"?
                        s, line 1: found eggs and masses; expected only one of them""");
    }

    @Test
    void valuesMeanWhatPeopleMean() {
        assertThat(read(parse("Variant: 3")).get(VARIANT)).isEqualTo("3.0");
        assertThat(read(parse("eggs: 0,5")).get(EGGS)).isEqualTo(0.5);
        assertThat(read(parse("eggs: 400_000")).get(EGGS)).isEqualTo(400_000);
        assertThat(read(parse("stands: {id: 007}")).get(STANDS).get(0).get(ID)).isEqualTo("007");
        assertThatThrownBy(() -> read(parse("eggs: 400,000"))).hasMessageContaining("a decimal point and no commas");
        assertThatThrownBy(() -> read(parse("{eggs: 0,5}"))).hasMessageContaining("write decimals with a point");
        assertThatThrownBy(() -> read(parse("eggs:"))).hasMessageContaining("found nothing");
    }

    @Test
    void anOverrideDropsItsRivals() {
        Section merged = read(ROOT.merge(parse("{eggs: 1, variant: 3.1}"), parse("masses: 2")));
        assertThat(merged.node().names()).containsExactly("variant", "masses");
    }

    @Test
    void aPathFindsAnItemByPositionOrName() {
        Node base = parse("stands: [{id: a}, {id: b}]");
        for (String path : List.of("stands.2.area_ha", "stands.b.area_ha")) {
            assertThat(read(new KeyPath(path, Place.of("set")).set(ROOT, base, parse("7")))
                            .get(STANDS))
                    .extracting(stand -> stand.get(AREA))
                    .containsExactly(1.0, 7.0);
        }
        assertThatThrownBy(() -> new KeyPath("stands.3.id", Place.of("set")).find(ROOT, base))
                .hasMessageContaining("the list has 2 items");
    }

    @Test
    void quantilesAgreeWithTheClosedForms() {
        assertThat(distribution("{uniform: {min: 2, max: 6}}").quantile(0.25)).isCloseTo(3, within(1e-12));
        assertThat(distribution("{triangular: {min: 0, mode: 1, max: 4}}").quantile(0.0625))
                .isCloseTo(0.5, within(1e-12));
        assertThat(distribution("{normal: {mean: 100, sd: 10}}").quantile(0.975))
                .isCloseTo(119.59964, within(1e-4));
        // Cut off at the number's own bound, it is half a normal, whose median is 0.67449 sd.
        assertThat(distribution("{normal: {mean: 0, sd: 1}}").quantile(0.5)).isCloseTo(0.67449, within(1e-5));
        // The median of a lognormal is mean / sqrt(1 + cv²).
        assertThat(distribution("{lognormal: {mean: 2e-12, sd: 2e-12}}").quantile(0.5))
                .isCloseTo(2e-12 / Math.sqrt(2), withinPercentage(1e-6));
        assertThat(distribution("{lognormal: {median: 5, sdlog: 1}}").quantile(0.975))
                .isCloseTo(5 * Math.exp(1.959964), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{uniform: {min: 3, max: 1}}|expected min below max",
                "{uniform: {min: -1, max: 1}}|reaches -1; expected a number of at least 0",
                "{normal: {mean: -50, sd: 1}}|almost wholly outside",
                "{normal: {mean: 5}}|\"sd\" is missing",
                "{nromal: {mean: 5, sd: 1}}|did you mean \"normal\"",
                "{lognormal: {mean: 5}}|\"sd\" is missing",
                "{triangular: {min: 0, mode: 5, max: 4}}|from min to max"
            })
    void aBadDistributionIsRefused(String text, String message) {
        assertThatThrownBy(() -> distribution(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
