package org.catwalk.formalism.acg.parser.incremental;

import java.util.List;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Gives a state up as soon as one of its items can meet nothing. Without this, most of the search would be in vain. */
record Dead(int item) implements Transition {
    static final Schema SCHEMA = Schema.named("Dead")
            .from("A±")
            .to("✗")
            .when("nothing open or unread could meet it")
            .saying("An item can never be linked, so this branch ends.")
            .after(FILLED_IN);

    static List<Transition> at(State state, IncrementalParser parser) {
        for (int i = 0; i < state.open.size(); i++) {
            OpenItem item = state.open.get(i);
            if (state.open.stream().noneMatch(other -> state.mayMeet(item, other))
                    && parser.placings.stream()
                            .noneMatch(placing -> !placing.tokens().intersects(state.read)
                                    && placing.items().stream().anyMatch(item::fits))) {
                return List.of(new Dead(i));
            }
        }
        return List.of();
    }

    @Override
    public List<OpenItem> subject(State made) {
        return List.of(made.open.get(item));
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
        return Prose.of("Nothing that is open or still unread could meet {}.", narrator.subject(made));
    }

    /** It can strike before the word's links are made. */
    @Override
    public boolean endsWord() {
        return false;
    }
}
