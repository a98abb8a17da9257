package org.catwalk.formalism.acg.parser.incremental;

import java.util.HashSet;
import java.util.List;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Keeps a complementary pair apart for good. So each reading is found once, with every link as early as it can be. */
record Decline(int wanted, int offer) implements Transition {
    static final Schema SCHEMA = Schema.named("Decline")
            .from("A⁺", "A⁻")
            .to("A⁺, A⁻")
            .when("Link applies to them")
            .saying("The other branch: this pair is never linked, in case each belongs with another.")
            .after(FILLED_IN);

    @Override
    public State apply(State state, IncrementalParser parser) {
        State next = new State(this, state);
        next.declined = new HashSet<>(state.declined);
        next.declined.add(subject(next).stream().map(OpenItem::pole).toList());
        return next;
    }

    @Override
    public List<OpenItem> subject(State made) {
        return List.of(made.open.get(wanted), made.open.get(offer));
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Prose explain(State made, IncrementalNarrator narrator) {
        return Prose.of(
                "This time {} and {} are never linked, in case each belongs with another.", narrator.subject(made));
    }
}
