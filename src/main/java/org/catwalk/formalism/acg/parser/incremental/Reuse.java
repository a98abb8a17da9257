package org.catwalk.formalism.acg.parser.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.lambda.Type;
import org.catwalk.text.Prose;

/** Searches equal states once. With few items open, that makes the search polynomial where the readings are not. */
record Reuse(State earlier) implements Transition {
    static final Schema SCHEMA = Schema.named("Reuse")
            .from("a state that was met before")
            .to("its readings")
            .saying("The same items are open before the same words, so the search is not repeated.")
            .after(FILLED_IN);

    /** All that the future of a state depends on, up to renaming. Terms and declined pairs play no part. */
    record Shape(BitSet read, List<Type> atoms, List<List<Integer>> numbers) {}

    static List<Transition> at(State state, IncrementalParser parser) {
        State earlier = parser.merges && !parser.hasReadAll(state) ? parser.met.putIfAbsent(shape(state), state) : null;
        return earlier == null ? List.of() : List.of(new Reuse(earlier));
    }

    /** An unknown is known by its place among the open items, and a hypothesis by the place of the item that binds it. */
    private static Shape shape(State state) {
        Map<Pole, Integer> places = new HashMap<>();
        for (int i = 0; i < state.open.size(); i++) {
            Pole pole = state.open.get(i).pole();
            for (Pole named : pole.negative ? List.<Pole>of() : pole.parts) {
                places.put(named, -1 - i);
            }
            if (!pole.negative) {
                places.put(pole, i);
            }
        }
        Map<Integer, Integer> variables = new HashMap<>();
        List<List<Integer>> numbers = new ArrayList<>();
        for (OpenItem item : state.open) {
            numbers.add(item.tuple().stream()
                    .map(slot -> slot >= 0 ? slot : variables.computeIfAbsent(slot, unseen -> -1 - variables.size()))
                    .toList());
            numbers.add(List.of(item.negative() ? -1 : item.pole().parts.size()));
            numbers.add(item.inside().stream().map(places::get).sorted().toList());
        }
        return new Shape(
                state.read, state.open.stream().map(item -> item.pole().atom()).toList(), numbers);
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
                "The same items were open before the same words in an earlier branch, so this one ends as that one did.");
    }
}
