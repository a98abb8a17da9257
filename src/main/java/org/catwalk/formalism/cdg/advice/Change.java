package org.catwalk.formalism.cdg.advice;

import java.util.List;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.text.Prose;

/**
 * A change within one category that undoes a slip.
 *
 * @param advice what to do, as a sentence that lacks only its full stop
 * @param laxity what the category allows as it stands, as a clause such as "its det? may be left out"
 */
record Change(Slip slip, double doubt, Effect effect, List<Edit> edits, Prose advice, Prose laxity) {
    /** What a change can do to the language. */
    enum Effect {
        WIDENS,
        NARROWS,
        EITHER
    }

    /** Makes a change that moves the language elsewhere, so that no one part is too lax. */
    static Change of(Slip slip, double doubt, List<Edit> edits, Prose advice) {
        return new Change(slip, doubt, Effect.EITHER, edits, advice, Prose.plain(""));
    }

    Change widening() {
        return new Change(slip, doubt, Effect.WIDENS, edits, advice, laxity);
    }

    Change narrowing(Prose laxity) {
        return new Change(slip, doubt, Effect.NARROWS, edits, advice, laxity);
    }

    Change blaming(Prose laxity) {
        return new Change(slip, doubt, effect, edits, advice, laxity);
    }
}
