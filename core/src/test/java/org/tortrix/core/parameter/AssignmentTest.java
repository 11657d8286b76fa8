package org.tortrix.core.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Problems;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.Yaml;

class AssignmentTest {
    private static final Parameter MASS = Parameter.named("bud_mass_g", "BUDMAS")
            .about("Mass")
            .bounds(Bounds.between(0, 10))
            .by(Dimension.of("host", "DF", "GF"), Dimension.of("third", "top", "bottom"))
            .assumed("made for this test")
            .value(1, 2, 3, 4);

    private static double[] assign(String yaml) {
        Problems problems = new Problems();
        ParameterValues values = ParameterValues.defaults("v");
        for (Assignment each : Assignment.check(Yaml.parse(yaml, Place.of("s")), List.of(MASS), values, problems)) {
            values = each.apply(values, number -> number.distribution().quantile(0.5));
        }
        problems.throwIfAny();
        return values.all(MASS);
    }

    @Test
    void aTableCanBeSetWholeOrInPart() {
        assertThat(assign("BUDMAS: 9")).containsExactly(9, 9, 9, 9);
        assertThat(assign("bud_mass_g.gf: 9")).containsExactly(1, 2, 9, 9);
        assertThat(assign("budmas: {bottom: {DF: 9}}")).containsExactly(1, 9, 3, 4);
        assertThat(assign("BUDMAS: [[5, 6], [7, 8]]")).containsExactly(5, 6, 7, 8);
        assertThat(assign("BUDMAS.top: {times: 2}")).containsExactly(2, 2, 6, 4);
        assertThat(assign("BUDMAS.DF.top: {uniform: {min: 4, max: 6}}")).containsExactly(5, 2, 3, 4);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> assign("BUDMASS: 1")).hasMessageContaining("did you mean \"BUDMAS\"");
        assertThatThrownBy(() -> assign("BUDMAS: {times: 3}")).hasMessageContaining("expected a number from 0 to 2.5");
        assertThatThrownBy(() -> assign("BUDMAS: [1, 2, 3]")).hasMessageContaining("expected 2, one for each host");
        assertThatThrownBy(() -> assign("BUDMAS: 1\nbud_mass_g: 2")).hasMessageContaining("line 2: duplicate key");
        assertThatThrownBy(() -> assign("BUDMAS.DF.GF: 1")).hasMessageContaining("expected one of: top, bottom");
    }
}
