package org.catwalk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void aFileOrNothingOpensTheWindow() {
        assertThat(Main.opensWindow()).isTrue();
        assertThat(Main.opensWindow("a.pcg")).isTrue();
        assertThat(Main.opensWindow("parse", "a.pcg")).isFalse();
        assertThat(Main.opensWindow("--help")).isFalse();
    }

    @Test
    void withoutGtkItSaysWhatToInstallAndWhatStillWorks() {
        assertThat(Main.whyNoWindow(
                        new RuntimeException(new UnsupportedOperationException("Unable to load glass GTK library."))))
                .contains("libgtk-3-0", "parse, trace");
    }
}
