package org.catwalk.formalism.acg.parser.incremental;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.catwalk.formalism.acg.reading.Profile;
import org.jspecify.annotations.Nullable;

/** A node of the search tree. Each state is equal only to itself, and is set up by the rule that makes it. */
final class State {
    final Transition rule;
    final @Nullable State parent;

    List<OpenItem> open = List.of();

    /** These pairs of a wanted and an offered pole are never to be linked. */
    Set<List<Pole>> declined = Set.of();

    BitSet read = new BitSet();

    /** These count the variables of tuples, the unknowns and the hypotheses that have been made so far. */
    int variables;

    int unknowns;
    int hypotheses;

    /** These are the poles that the rule has made, in order. */
    List<Pole> made = List.of();

    /** The search fills these in: the states that follow, and how many readings lie below this one. */
    List<State> successors = List.of();

    BigInteger readings = BigInteger.ZERO;

    State(Transition rule, @Nullable State parent) {
        this.rule = rule;
        this.parent = parent;
        if (parent != null) {
            open = parent.open;
            declined = parent.declined;
            read = parent.read;
            variables = parent.variables;
            unknowns = parent.unknowns;
            hypotheses = parent.hypotheses;
        }
    }

    /** Returns the state that its rule was applied to. The first state has none. */
    State before() {
        return requireNonNull(parent);
    }

    /** Counts its open negative items. */
    int offers() {
        return (int) open.stream().filter(OpenItem::negative).count();
    }

    /** Tells whether two items fit, and have not been declined. */
    boolean mayMeet(OpenItem one, OpenItem other) {
        return one.fits(other)
                && !declined.contains(
                        one.negative() ? List.of(other.pole(), one.pole()) : List.of(one.pole(), other.pole()));
    }

    /** Lists the states from the first to this one. */
    List<State> path() {
        List<State> path = new ArrayList<>();
        for (State state = this; state != null; state = state.parent) {
            path.add(state);
        }
        Collections.reverse(path);
        return path;
    }

    /** Maps each wanted pole that has been linked to the offer that met it, in the order of linking. */
    Map<Pole, Pole> links() {
        Map<Pole, Pole> links = new LinkedHashMap<>();
        for (State state : path()) {
            if (state.rule instanceof Link link) {
                links.put(
                        state.before().open.get(link.wanted()).pole(),
                        state.before().open.get(link.offer()).pole());
            }
        }
        return links;
    }

    /** Returns the pole of the goal, whose unknown stands for the reading. */
    Pole root() {
        return path().get(0).made.get(0);
    }

    /**
     * Measures the path to this state. A word's counts are taken after its links, when the next word is due: over all
     * states, the two scopes of a sentence would cost the same.
     */
    Profile profile() {
        List<Integer> offers = new ArrayList<>();
        List<Integer> valencies = new ArrayList<>();
        int peak = 0;
        for (State state : path()) {
            peak = Math.max(peak, state.offers());
            while (state.rule.endsWord() && offers.size() < state.before().read.nextClearBit(0)) {
                offers.add(state.before().offers());
                valencies.add(state.before().open.size());
            }
        }
        return new Profile(root().term(links()), offers, valencies, peak);
    }
}
