package org.catwalk.formalism.acg.parser;

import java.util.List;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.limit.Budget;

/** An item of a top-down search: it asks for an abstract term of a type, which uses each of some hypotheses once. */
interface Goal {
    Type type();

    /** Every rule that applies to it. */
    List<Move> moves(Budget budget);

    String text();

    /** The input's positions that it is about, if it knows any. */
    default int[] positions() {
        return new int[0];
    }
}
