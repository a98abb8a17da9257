package org.catwalk.ide.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class TextSearchTest {
    @Test
    void aPatternThatRunsAwayIsGivenUp() {
        assertThatThrownBy(() -> new TextSearch("(.*a){20}b", false, true).in("a".repeat(200), Duration.ZERO))
                .hasMessage("This pattern takes too long.");
    }

    @Test
    void plainTextIsNoPattern() throws TextSearch.Refused {
        assertThat(new TextSearch("(np\\s)", false, false).in("np s (np\\s)", Duration.ZERO))
                .map(match -> match.start())
                .containsExactly(5);
    }
}
