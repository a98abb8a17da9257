package org.catwalk.formalism.acg.parser.shared;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The most negative items that the word-by-word algorithms may keep open: after a word's links, and at any moment. */
public record Bounds(OptionalInt complexity, OptionalInt peak) {
    public static final Bounds NONE = new Bounds(OptionalInt.empty(), OptionalInt.empty());

    /** Lists the options that set them, each with its value. */
    public List<String> flags() {
        return Stream.concat(
                        complexity.stream().mapToObj(most -> "--max-complexity " + most),
                        peak.stream().mapToObj(most -> "--max-peak " + most))
                .toList();
    }
}
