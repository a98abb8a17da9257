package org.catwalk.grammar.capability;

import java.util.Optional;
import org.catwalk.grammar.SecondOpinion;

/** An algorithm that runs a second method beside the one that decides, and so owes its opinion on every sentence. */
public interface TwoOpinions {
    /** Returns the second method's opinion of a sentence that is never searched, because a word is unknown. */
    Optional<SecondOpinion> onUnknownWords();
}
