package org.catwalk.grammar;

import java.util.Optional;
import org.catwalk.deduction.Derivations;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;

/** One run of an algorithm on one sentence. */
public interface Search {
    /** Runs to the end, or throws {@link LimitReached}. */
    Derivations<Reading> run();

    /** After a limit: a reading that is certain already, if there is one. */
    Derivations<Reading> salvage();

    /** After a run that ended without a count. */
    default Optional<Caveat> caveat() {
        return Optional.empty();
    }

    int items();

    /** After a rejection. It may search again, within a budget of its own. */
    Diagnosis diagnose(Budget allowance);
}
