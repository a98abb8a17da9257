package org.catwalk.grammar.advice;

import java.util.List;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * A formalism's guesses at the mistake behind a complaint. It tries none of them: the adviser does, and ranks those
 * that work. The adviser also looks for slips in the sentence, and tries leaving out the options that were given.
 */
public interface Proposer {
    /** Undoes one slip in each statement that the sentence uses, and gives entries to words that may lack one. */
    List<Candidate> candidates(Complaint complaint, Budget budget);

    /** Proposes what is slow to find or seldom right. The adviser asks only while it has no convincing advice. */
    default List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        return List.of();
    }

    /** Proposes other goals, lexicons or rules for a rejected sentence. */
    List<Alternative> alternatives(Complaint complaint, Budget budget);

    /** Says in one true sentence of at most 250 characters what is wrong, for when no advice is found. */
    Prose reason(Complaint complaint, Budget budget);
}
