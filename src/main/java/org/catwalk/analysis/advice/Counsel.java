package org.catwalk.analysis.advice;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.catwalk.text.Prose;

/**
 * The adviser's answer, or as much of it as is known so far.
 *
 * @param reason one true sentence that agrees with the first advice
 * @param found every piece that works, best first
 */
public record Counsel(Prose reason, List<Advice> found, State state) {
    private static final int MOST_ADVICE = 5;

    public enum State {
        SEARCHING,
        FINISHED,
        /** Time ran out, so there may be better advice. */
        CUT_SHORT
    }

    /** Returns the few pieces that are worth showing. Two that read alike would only puzzle, so the better one stays. */
    public List<Advice> advice() {
        Set<String> said = new HashSet<>();
        return found.stream()
                .filter(piece -> said.add(piece.text().toString()))
                .limit(MOST_ADVICE)
                .toList();
    }
}
