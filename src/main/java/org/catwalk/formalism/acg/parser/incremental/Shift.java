package org.catwalk.formalism.acg.parser.incremental;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.lambda.Symbol;
import org.catwalk.text.Prose;

/** Reads the first unread word as part of an entry, together with any later words of that entry. */
record Shift(Placing placing) implements Transition {
    static final Schema SCHEMA = Schema.named("Shift")
            .from("the next word")
            .to("It(c, type⁻)")
            .when("the entry of c has that word")
            .saying("A word is read as a constant, which brings an item for each atom of its type.")
            .after(SLIDES);

    static List<Transition> at(State state, IncrementalParser parser) {
        int unread = state.read.nextClearBit(0);
        return parser.placings.stream()
                .filter(placing ->
                        placing.tokens().get(unread) && !placing.tokens().intersects(state.read))
                .<Transition>map(Shift::new)
                .toList();
    }

    @Override
    public State apply(State state, IncrementalParser parser) {
        State next = new State(this, state);
        List<OpenItem> items =
                placing.unfold(parser.instance, state.variables, hypothesis -> parser.name(next, hypothesis));
        if (parser.asInSlides) {
            Collections.rotate(items, 1);
        }
        next.made = items.stream().map(OpenItem::pole).toList();
        next.open = Stream.concat(state.open.stream(), items.stream()).toList();
        next.variables += placing.entry().positions().size();
        next.read = (BitSet) state.read.clone();
        next.read.or(placing.tokens());
        return next;
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public boolean endsWord() {
        return true;
    }

    @Override
    public Prose explain(State made, IncrementalNarrator narrator) {
        Instance instance = narrator.instance();
        Symbol constant = placing.entry().constant();
        return Prose.of(
                "{} is read as {}, which brings an item for each atom of {}.",
                Prose.words(placing.tokens().stream()
                        .mapToObj(instance.words()::get)
                        .toList()),
                Prose.formula(constant.name()),
                Prose.formula(instance.show(constant.type())));
    }
}
