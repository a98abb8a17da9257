package org.catwalk.grammar.proving;

import java.util.List;
import java.util.Optional;
import org.catwalk.grammar.option.Named;
import org.catwalk.limit.Budget;

/** An algorithm whose proofs can be made by hand in other ways than its usual one, such as by drawing a proof net. */
public interface ProofStyles {
    /** Lists the ways. The first is the one that {@code Algorithm.proving} starts. */
    List<Named> styles();

    /** Starts a proof in any but the first way, if this input can have one. */
    Optional<ProofState> proving(String style, List<String> words, Budget budget);
}
