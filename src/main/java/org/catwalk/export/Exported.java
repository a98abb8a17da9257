package org.catwalk.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.text.Words;

/** A file's content, with what the user should know of it. */
public final class Exported {
    private final byte[] bytes;
    private final List<String> warnings;

    Exported(byte[] bytes, List<String> warnings) {
        this.bytes = bytes;
        this.warnings = warnings;
    }

    static Exported of(String text) {
        return new Exported(text.getBytes(UTF_8), List.of());
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public String text() {
        return new String(bytes, UTF_8);
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Names the characters, as in "中 (U+4E2D) and 文 (U+6587)". */
    static String naming(Set<Integer> characters) {
        List<String> names = characters.stream()
                .limit(5)
                .map(c -> String.format(
                        Locale.ROOT, "%s (U+%04X)", Character.isISOControl(c) ? "?" : Character.toString(c), c))
                .collect(Collectors.toCollection(ArrayList::new));
        if (characters.size() > names.size()) {
            names.add((characters.size() - names.size()) + " more");
        }
        return Words.series(names, "and");
    }
}
