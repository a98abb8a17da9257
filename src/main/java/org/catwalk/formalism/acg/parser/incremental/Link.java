package org.catwalk.formalism.acg.parser.incremental;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Meets a wanted item with an offered one. The two are given by their places among the open items. */
record Link(int wanted, int offer) implements Transition {
    static final Schema SCHEMA = Schema.named("Link")
            .from("⟨X x1…xn, A⁺⟩", "⟨v, A⁻⟩")
            .to("⟨v, A°⟩, X := λx1…xn. v")
            .when("x1…xn are free in v", "X is not in v", "the positions unify")
            .saying("What is wanted is on offer, so the two are linked.")
            .after(SLIDES);

    /** Takes the first complementary pair, and either links it or declines it. */
    static List<Transition> at(State state, IncrementalParser parser) {
        for (int outer = 0; outer < state.open.size(); outer++) {
            for (int inner = 0; inner < state.open.size(); inner++) {
                Link link = parser.asInSlides ? new Link(inner, outer) : new Link(outer, inner);
                if (link.isComplementary(state)) {
                    return List.of(link, new Decline(link.wanted, link.offer));
                }
            }
        }
        return List.of();
    }

    /** The slides lack the occurs check: with M : S -> S, {@code M X} would be linked to its own X. */
    private boolean isComplementary(State state) {
        OpenItem positive = state.open.get(wanted);
        OpenItem negative = state.open.get(offer);
        return negative.negative()
                && !positive.negative()
                && !negative.inside().contains(positive.pole())
                && negative.inside().containsAll(positive.pole().parts)
                && state.mayMeet(positive, negative);
    }

    @Override
    public State apply(State state, IncrementalParser parser) {
        OpenItem positive = state.open.get(wanted);
        OpenItem negative = state.open.get(offer);
        UnaryOperator<Integer> unifier = positive.unify(negative).orElseThrow();
        State next = new State(this, state);
        next.open = IntStream.range(0, state.open.size())
                .filter(i -> i != wanted && i != offer)
                .mapToObj(state.open::get)
                .map(item -> new OpenItem(
                        item.pole(),
                        item.tuple().stream().map(unifier).toList(),
                        substituted(item.inside(), positive.pole(), negative)))
                .toList();
        next.declined = state.declined.stream()
                .filter(pair -> !pair.contains(positive.pole()) && !pair.contains(negative.pole()))
                .collect(Collectors.toSet());
        return next;
    }

    /** Returns what is inside a term once an unknown has its value, which binds the unknown's hypotheses. */
    private static Set<Pole> substituted(Set<Pole> inside, Pole unknown, OpenItem value) {
        if (!inside.contains(unknown)) {
            return inside;
        }
        Set<Pole> after = new HashSet<>(inside);
        after.remove(unknown);
        value.inside().stream().filter(pole -> !unknown.parts.contains(pole)).forEach(after::add);
        return after;
    }

    @Override
    public List<OpenItem> subject(State made) {
        return List.of(made.before().open.get(wanted), made.before().open.get(offer));
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Prose explain(State made, IncrementalNarrator narrator) {
        return Prose.of("{} is wanted and {} is on offer, so they are linked.", narrator.subject(made));
    }
}
