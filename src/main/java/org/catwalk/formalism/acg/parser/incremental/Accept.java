package org.catwalk.formalism.acg.parser.incremental;

import java.util.List;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Every word is read and nothing is open, so the value of the first unknown is a reading. */
record Accept() implements Transition {
    static final Schema SCHEMA = Schema.named("Accept")
            .from("no word", "no open item")
            .to("the value of X")
            .when("each argument behind => is closed")
            .saying("Every word is read and every item is linked, so the term is a reading.")
            .after(SLIDES);

    static List<Transition> at(State state, IncrementalParser parser) {
        return parser.hasReadAll(state)
                        && state.open.isEmpty()
                        && (!parser.hasSeals || state.root().respectsSeals(state.links()))
                ? List.of(new Accept())
                : List.of();
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public boolean isLast() {
        return true;
    }

    @Override
    public Prose explain(State made, IncrementalNarrator narrator) {
        return Prose.of(
                "Every word is read and nothing is open, so {} is a reading.", Prose.formula(narrator.text(made)));
    }
}
