package org.catwalk.grammar;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.source.Diagnostic;

/** What came of reading a text: its diagnostics in order, and a grammar unless one of them is an error. */
public record Loaded(Optional<Grammar> grammar, List<Diagnostic> diagnostics) {
    public Loaded {
        diagnostics = diagnostics.stream().sorted(Diagnostic.IN_TEXT_ORDER).toList();
    }

    /** With the diagnostics of an earlier stage, such as decoding. */
    public Loaded after(List<Diagnostic> earlier) {
        return new Loaded(
                grammar, Stream.concat(earlier.stream(), diagnostics.stream()).toList());
    }
}
