package org.catwalk.grammar;

import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;

/** One run of an algorithm on one sentence. */
public interface Search {
    /** Runs to the end, or throws {@link LimitReached}. */
    Derivations<Reading> run();

    /**
     * Like {@link #run()}. A search whose count may be slow first hands over some readings that are certain, once,
     * with an unknown count. They must be safe to read on another thread while it goes on counting.
     */
    default Derivations<Reading> run(Consumer<Derivations<Reading>> early) {
        return run();
    }

    /** After a limit: a reading that is certain already, if there is one. */
    Derivations<Reading> salvage();

    /** After a run that ended without a count. */
    default Optional<Caveat> caveat() {
        return Optional.empty();
    }

    /** Returns what a second algorithm said, if one was run beside the one that gives the verdict. */
    default Optional<SecondOpinion> secondOpinion() {
        return Optional.empty();
    }

    int items();

    /** After a rejection. It may search again, within a budget of its own. */
    Diagnosis diagnose(Budget allowance);
}
