package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.DepthFirst;
import org.catwalk.deduction.DepthFirst.Choice;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Rule;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.acg.parser.Pole.Open;
import org.catwalk.formalism.acg.reading.Profile;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** {@code incremental}: reads word by word, and makes every link as early as it can be made. */
final class IncrementalParser extends DeducedRun<IncrementalParser.State> {
    enum Action implements Rule {
        START,
        DEAD,
        LINK,
        DECLINE,
        BOUND,
        SHIFT,
        ACCEPT,
        FAIL;

        @Override
        public String title() {
            return Words.capitalised(name().toLowerCase(Locale.ROOT));
        }
    }

    /** States are equal only by identity. A field is not changed once the state has been concluded. */
    static final class State {
        final Action action;
        final Pole root;
        List<Open> open = List.of();
        Map<Pole, Pole> links = Map.of();
        Set<List<Pole>> declined = Set.of();
        BitSet read = new BitSet();
        List<Integer> offers = List.of();
        List<Integer> valencies = List.of();
        int variables;
        int names;

        /** What the action was about: a dead item or a pair, and the placing that was shifted. */
        List<Open> subject = List.of();

        @Nullable
        Placing shifted;

        State(Action action, Pole root) {
            this.action = action;
            this.root = root;
        }

        State then(Action next, List<Open> about) {
            State state = new State(next, root);
            state.open = open;
            state.links = links;
            state.declined = declined;
            state.read = read;
            state.offers = offers;
            state.valencies = valencies;
            state.variables = variables;
            state.names = names;
            state.subject = about;
            return state;
        }
    }

    /** Variables of an item that is not placed yet are numbered from here down, apart from all in use. */
    private static final int UNPLACED = 1 << 30;

    private final Task task;
    private final Map<Placing, List<Open>> placings = new LinkedHashMap<>();

    IncrementalParser(Task task, Budget budget, Trace trace) {
        super(new Deduction<>(budget, Integer.MAX_VALUE, trace, new IncrementalNarrator(task)), budget);
        this.task = task;
    }

    @Override
    void search() {
        Placing.all(task, budget).forEach(placing -> placings.put(placing, items(placing, UNPLACED, () -> 0)));
        List<Open> goal = new ArrayList<>();
        List<Integer> description =
                Arrays.stream(task.input.description()).boxed().toList();
        State start = new State(
                Action.START,
                Pole.items(Symbol.variable("X", task.problem.goal()), false, description, task, () -> 0, goal));
        start.open = goal;
        DepthFirst.search(
                deduction,
                new Choice<>(Action.START, start),
                state -> successors(state).stream()
                        .map(next -> new Choice<>(next.action, next))
                        .toList());
    }

    @Override
    boolean isGoal(State item) {
        return item.action == Action.ACCEPT;
    }

    @Override
    Found found(Derivation<State> derivation) {
        State state = derivation.item();
        Term term = state.root.term(state.links);
        return new Found(term, Optional.of(new Profile(term, state.offers, state.valencies)));
    }

    private List<Open> items(Placing placing, int variablesInUse, IntSupplier names) {
        List<Open> items = new ArrayList<>();
        List<Integer> description = placing.description().stream()
                .map(slot -> slot < 0 ? slot - variablesInUse : slot)
                .toList();
        Pole.items(placing.entry().constant(), true, description, task, names, items);
        return items;
    }

    private List<State> successors(State state) {
        if (EnumSet.of(Action.DEAD, Action.BOUND, Action.ACCEPT, Action.FAIL).contains(state.action)) {
            return List.of();
        }
        budget.check();
        Optional<Open> dead =
                state.open.stream().filter(item -> isDead(item, state)).findFirst();
        if (dead.isPresent()) {
            return List.of(state.then(Action.DEAD, List.of(dead.get())));
        }
        for (Open wanted : state.open) {
            for (Open offer : state.open) {
                if (offer.pole().negative
                        && mayMeet(wanted, offer, state)
                        && isComplementary(wanted.pole(), offer.pole(), state)) {
                    return List.of(link(state, wanted, offer), decline(state, wanted, offer));
                }
            }
        }
        return shift(state);
    }

    private static boolean mayMeet(Open one, Open other, State state) {
        return one.opposes(other)
                && !state.declined.contains(
                        one.pole().negative ? List.of(other.pole(), one.pole()) : List.of(one.pole(), other.pole()))
                && one.unify(other).isPresent();
    }

    private boolean isDead(Open item, State state) {
        return state.open.stream().noneMatch(other -> mayMeet(item, other, state))
                && placings.entrySet().stream()
                        .filter(placing -> !placing.getKey().tokens().intersects(state.read))
                        .noneMatch(
                                placing -> placing.getValue().stream().anyMatch(other -> mayMeet(item, other, state)));
    }

    /** The slides lack the occurs check: with M : S -> S, {@code M X} would be linked to its own X. */
    private static boolean isComplementary(Pole wanted, Pole offer, State state) {
        List<Pole> contents = offer.contents(state.links);
        return !contents.contains(wanted) && contents.containsAll(wanted.parts);
    }

    private static State link(State state, Open wanted, Open offer) {
        State next = state.then(Action.LINK, List.of(wanted, offer));
        UnaryOperator<Integer> unifier = wanted.unify(offer).orElseThrow();
        next.open = state.open.stream()
                .filter(item -> !item.equals(wanted) && !item.equals(offer))
                .map(item ->
                        new Open(item.pole(), item.tuple().stream().map(unifier).toList()))
                .toList();
        next.links = new LinkedHashMap<>(state.links);
        next.links.put(wanted.pole(), offer.pole());
        return next;
    }

    private static State decline(State state, Open wanted, Open offer) {
        State next = state.then(Action.DECLINE, List.of(wanted, offer));
        next.declined = new HashSet<>(state.declined);
        next.declined.add(List.of(wanted.pole(), offer.pole()));
        return next;
    }

    /** The counts are taken here, after each word's links. Over all states the two scopes of a sentence would cost the same. */
    private List<State> shift(State state) {
        int offers =
                (int) state.open.stream().filter(item -> item.pole().negative).count();
        int unread = state.read.nextClearBit(0);
        List<State> next = new ArrayList<>();
        if (offers > task.problem.maxComplexity()) {
            next.add(state.then(Action.BOUND, List.of()));
        } else if (unread == task.words.size()) {
            next.add(state.then(
                    state.open.isEmpty() && state.root.respectsSeals(state.links) ? Action.ACCEPT : Action.FAIL,
                    List.of()));
        } else {
            placings.keySet().stream()
                    .filter(placing ->
                            placing.tokens().get(unread) && !placing.tokens().intersects(state.read))
                    .forEach(placing -> next.add(shift(state, placing)));
        }
        for (State after : next) {
            after.offers = extended(state.offers, unread, offers);
            after.valencies = extended(state.valencies, unread, state.open.size());
        }
        return next.isEmpty() ? List.of(state.then(Action.FAIL, List.of())) : next;
    }

    private State shift(State state, Placing placing) {
        State next = state.then(Action.SHIFT, List.of());
        next.shifted = placing;
        next.open = Stream.concat(state.open.stream(), items(placing, state.variables, () -> ++next.names).stream())
                .toList();
        next.variables += placing.entry().positions().size();
        next.read = (BitSet) state.read.clone();
        next.read.or(placing.tokens());
        return next;
    }

    private static List<Integer> extended(List<Integer> counts, int length, int count) {
        return Stream.concat(counts.stream(), Collections.nCopies(length - counts.size(), count).stream())
                .toList();
    }
}
