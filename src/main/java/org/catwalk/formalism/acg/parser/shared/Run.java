package org.catwalk.formalism.acg.parser.shared;

import java.util.Optional;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.formalism.acg.reading.Profile;
import org.catwalk.lambda.LongForm;

/** One algorithm at work on one input. */
public interface Run {
    /** An abstract term that was found, with its profile if the algorithm measures one. */
    record Found(LongForm term, Optional<Profile> profile) {}

    /** Runs to the end, or throws {@link org.catwalk.limit.LimitReached}. */
    Derivations<Found> all();

    /** Returns what is certain after a limit has ended the run. */
    Derivations<Found> some();

    int items();
}
