package org.catwalk.lexicon;

import java.util.Map;
import java.util.Optional;
import org.catwalk.category.Notation;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/**
 * Where a file names its notation, its goal and its dialect's choices, so that a fix can change them.
 *
 * @param start where the first statement starts
 */
record Header(int start, Optional<Span> notation, Optional<Span> goal, Map<String, Span> choices) {
    Edit naming(Notation other) {
        return notation.map(place -> new Edit(place, other.keyword()))
                .orElseGet(() -> new Edit(new Span(start, start), "notation " + other.keyword() + "\n"));
    }

    /** A new goal statement goes first, unless the notation must. */
    Edit naming(String category, SourceText source) {
        if (goal.isPresent()) {
            return new Edit(goal.get(), category);
        }
        int at = notation.map(place -> source.line(source.lineOf(place.start())).end() + 1)
                .orElse(start);
        return new Edit(new Span(at, at), "goal " + category + "\n");
    }
}
