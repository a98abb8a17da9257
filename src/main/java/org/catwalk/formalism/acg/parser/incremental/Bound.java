package org.catwalk.formalism.acg.parser.incremental;

import java.util.List;
import java.util.OptionalInt;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Gives a state up if it has more offers than the user allows, at any moment or after the links of a word. */
record Bound(int most, boolean onPeak) implements Transition {
    static final Schema SCHEMA = Schema.named("Bound")
            .from("more than K items A⁻")
            .to("✗")
            .when("--max-complexity or --max-peak is K")
            .saying("Too many items are on offer at once, so this branch ends.")
            .after(SLIDES);

    static List<Transition> atPeak(State state, IncrementalParser parser) {
        return above(parser.instance.problem().bounds().peak(), state, true);
    }

    static List<Transition> afterLinks(State state, IncrementalParser parser) {
        return above(parser.instance.problem().bounds().complexity(), state, false);
    }

    private static List<Transition> above(OptionalInt most, State state, boolean onPeak) {
        return most.isPresent() && state.offers() > most.getAsInt()
                ? List.of(new Bound(most.getAsInt(), onPeak))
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
    public boolean endsWord() {
        return !onPeak;
    }

    @Override
    public Prose explain(State made, IncrementalNarrator narrator) {
        return Prose.of("More than " + Words.count(most, "item")
                + (onPeak ? " would be on offer at once." : " would stay on offer after this word."));
    }
}
