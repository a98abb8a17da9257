package org.catwalk.formalism.acg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Derivations;
import org.catwalk.formalism.acg.reading.Profile;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.text.Prose;

/** One algorithm at work on one input. */
interface Run {
    /** An abstract term that was found. */
    record Found(Term term, Optional<Profile> profile) {}

    /** Runs to the end, or throws {@link LimitReached}. */
    Derivations<Found> all();

    /** After a limit. */
    Derivations<Found> some();

    int items();

    default List<Fragment> fragments() {
        return List.of();
    }

    /** After a rejection: where it came nearest to a reading. */
    default List<Prose> misses() {
        return List.of();
    }
}
