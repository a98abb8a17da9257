package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortcutsTest {
    @ParameterizedTest
    @ValueSource(strings = {"Ctrl+Space", "F11", "F12", "Shortcut+Q"})
    void keysThatMacOsKeepsAreNotUsedThere(String keys) {
        assertThat(Shortcuts.of(keys, false)).contains(KeyCombination.valueOf(keys));
        assertThat(Shortcuts.of(keys, true)).isNotEqualTo(Optional.of(KeyCombination.valueOf(keys)));
    }
}
