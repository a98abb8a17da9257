package org.catwalk.formalism.lambek.rule;

import java.util.List;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Use;

/** What the search puts on record. Only a watched search has more than words and proved sequents. */
public sealed interface Item {
    /** An entry has been looked up. */
    record Word(Use use) implements Item {}

    record Proved(Sequent sequent) implements Item {}

    /** The goal of the whole search. */
    record Sought(Sequent sequent) implements Item {}

    /** Every move from it has come to nothing. */
    record Failed(Sequent sequent) implements Item {}

    /** A move is tried. Its number tells it from any other, and each premise has a mark. */
    record Tried(int number, Attempt move, List<Mark> marks) implements Item {}

    /** What was known of a premise when it was set. */
    enum Mark {
        NEW,
        PROVED,
        FAILED,
        PRUNED
    }
}
