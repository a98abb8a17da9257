package org.catwalk.formalism.acg.parser.incremental;

import java.util.List;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.text.Prose;

/** One use of a rule, which leads from a state to the next. It names items by their places, so it suits any equal state. */
interface Transition extends Rule {
    String SLIDES = "Salvati's slides, the incremental algorithm";
    String FILLED_IN = "Catwalk, where Salvati's slides give only the idea";

    default State apply(State state, IncrementalParser parser) {
        return new State(this, state);
    }

    /** Tells whether the search goes no further from the state that it makes. */
    default boolean isLast() {
        return false;
    }

    /** Tells whether all the links of the last word have been made when it applies. */
    default boolean endsWord() {
        return isLast();
    }

    /** Lists the items of the state before that it is about. */
    default List<OpenItem> subject(State made) {
        return List.of();
    }

    Prose explain(State made, IncrementalNarrator narrator);
}
