package org.catwalk.ide;

import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCombination;

/** Turns the keys of a command into those of the system at hand. */
final class Shortcuts {
    /**
     * macOS keeps Control-Space for the input source, F11 for the desktop, F12 for the dashboard or the volume, and
     * Command-Q for its own Quit item. It also has its own keys for finding again and for full screen.
     */
    private static final Map<String, String> ON_MAC = Map.of(
            "Ctrl+Space", "Alt+Esc",
            "F11", "Ctrl+Meta+F",
            "F12", "Meta+B",
            "Shift+F12", "Meta+Shift+B",
            "F3", "Meta+G",
            "Shift+F3", "Meta+Shift+G",
            "Shortcut+Q", "");

    private Shortcuts() {}

    static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** An empty text means that the command has no keys. */
    static Optional<KeyCombination> of(String keys, boolean mac) {
        return Optional.of(mac ? ON_MAC.getOrDefault(keys, keys) : keys)
                .filter(own -> !own.isEmpty())
                .map(KeyCombination::valueOf);
    }
}
