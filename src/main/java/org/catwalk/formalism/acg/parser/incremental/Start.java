package org.catwalk.formalism.acg.parser.incremental;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.lambda.Symbol;
import org.catwalk.text.Prose;

/** Before any word is read, only the goal is wanted. */
record Start() implements Transition {
    static final Schema SCHEMA = Schema.named("Start")
            .to("G⁺ 0…n")
            .when("G is the goal")
            .saying("Before any word is read, only the goal is wanted.")
            .after(SLIDES);

    State first(IncrementalParser parser) {
        Instance instance = parser.instance;
        State state = new State(this, null);
        Pole goal = new Pole(
                Symbol.variable(parser.name(state, false), instance.problem().goal()), false, false);
        state.open = List.of(new OpenItem(
                goal, Arrays.stream(instance.input().description()).boxed().toList(), Set.of()));
        state.made = List.of(goal);
        return state;
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Prose explain(State made, IncrementalNarrator narrator) {
        return Prose.of("Before any word is read, only {} is wanted.", Prose.formula(narrator.text(made)));
    }
}
