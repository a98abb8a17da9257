package org.catwalk.analysis.advice;

import java.util.List;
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

    /** Returns the few pieces that are worth showing. */
    public List<Advice> advice() {
        return found.subList(0, Math.min(MOST_ADVICE, found.size()));
    }
}
