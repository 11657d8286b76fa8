package org.tortrix.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListsTest {
    @Test
    void theLastItemFollowsAnAnd() {
        assertThat(Lists.all(List.of())).isEmpty();
        assertThat(Lists.all(List.of("a"))).isEqualTo("a");
        assertThat(Lists.all(List.of("a", "b", "c"))).isEqualTo("a, b and c");
    }

    @Test
    void theRestOfALongListIsCounted() {
        assertThat(Lists.first(2, List.of("a", "b"))).isEqualTo("a, b");
        assertThat(Lists.first(2, List.of("a", "b", "c", "d", "e"))).isEqualTo("a, b and 3 more");
    }
}
