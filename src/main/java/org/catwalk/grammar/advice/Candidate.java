package org.catwalk.grammar.advice;

import java.util.List;
import java.util.function.Supplier;
import org.catwalk.source.Edit;
import org.catwalk.text.Prose;

/**
 * A change to the grammar's text that undoes one slip. The adviser has yet to try it.
 *
 * @param word the word concerned, or empty if there is not just one
 * @param edits they refer to the text as it is, and do not overlap
 * @param doubt what the formalism adds to the slip's cost, or takes off it
 * @param text one sentence that says what to do
 * @param reason one true sentence of at most 250 characters that says what is wrong, if this is the mistake; it is
 *     asked only of a candidate that works, so it may parse
 */
public record Candidate(Slip slip, String word, List<Edit> edits, double doubt, Prose text, Supplier<Prose> reason) {
    public static Candidate of(Slip slip, String word, List<Edit> edits, Prose text, Supplier<Prose> reason) {
        return new Candidate(slip, word, edits, 0, text, reason);
    }

    public Candidate doubted(double more) {
        return new Candidate(slip, word, edits, doubt + more, text, reason);
    }

    public double cost() {
        return slip.cost() + doubt;
    }
}
