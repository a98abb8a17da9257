package org.catwalk.formalism.acg.parser.incremental;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.DepthFirst;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.parser.shared.Run;
import org.catwalk.formalism.acg.reading.Profile;
import org.catwalk.limit.Budget;

/**
 * Reads word by word, and makes every link as early as it can be made. {@code incremental} merges equal states.
 * {@code slides} does not, and keeps its items and links in the order of Salvati's example.
 */
public final class IncrementalParser implements Run {
    /** A state gets the transitions of the first of these rules that fits it. */
    private static final List<BiFunction<State, IncrementalParser, List<Transition>>> RULES =
            List.of(Bound::atPeak, Dead::at, Link::at, Bound::afterLinks, Reuse::at, Shift::at, Accept::at);

    private static final List<String> FIRST_UNKNOWNS = List.of("X", "Y", "Z");

    final Instance instance;
    final boolean asInSlides;

    /** Whether an argument behind {@code =>} is closed depends on terms, which equal states need not share. */
    final boolean hasSeals;

    final boolean merges;
    final List<Placing> placings = new ArrayList<>();
    final Map<Reuse.Shape, State> met = new HashMap<>();

    private final Deduction<State> deduction;
    private final Budget budget;
    private final State start;

    public IncrementalParser(Instance instance, boolean asInSlides, Budget budget, Trace trace) {
        this.instance = instance;
        this.asInSlides = asInSlides;
        this.hasSeals = instance.problem().lexicon().classification().hasFreeArrow();
        this.merges = !asInSlides && !hasSeals;
        this.budget = budget;
        this.deduction =
                new Deduction<>(budget, Integer.MAX_VALUE, trace, new IncrementalNarrator(instance, asInSlides));
        this.start = new Start().first(this);
    }

    public static List<Schema> rules(boolean asInSlides) {
        return Stream.of(
                        Start.SCHEMA,
                        Dead.SCHEMA,
                        Link.SCHEMA,
                        Decline.SCHEMA,
                        Bound.SCHEMA,
                        Reuse.SCHEMA,
                        Shift.SCHEMA,
                        Accept.SCHEMA,
                        Fail.SCHEMA)
                .filter(rule -> !asInSlides || !rule.equals(Reuse.SCHEMA))
                .toList();
    }

    boolean hasReadAll(State state) {
        return state.read.nextClearBit(0) == instance.words().size();
    }

    /** Names a state's next hypothesis x1, x2, …, or its next unknown X, Y, Z, X1, …, passing over the names of constants. */
    String name(State state, boolean hypothesis) {
        int number = hypothesis ? ++state.hypotheses : ++state.unknowns - FIRST_UNKNOWNS.size();
        String name = hypothesis ? "x" + number : number > 0 ? "X" + number : FIRST_UNKNOWNS.get(state.unknowns - 1);
        Lexicon lexicon = instance.problem().lexicon();
        return lexicon.source().terms().containsKey(name)
                        || lexicon.target().terms().containsKey(name)
                ? name(state, hypothesis)
                : name;
    }

    @Override
    public Derivations<Found> all() {
        placings.addAll(Placing.all(instance, budget));
        DepthFirst.search(deduction, new DepthFirst.Choice<>(start.rule, start), this::expand);
        deduction.forest(state -> state.rule.isLast() && state.readings.signum() > 0);
        return new Derivations<>(new Count.Finite(start.readings), this::reading);
    }

    @Override
    public Derivations<Found> some() {
        return new Derivations<>(new Count.Unknown(start.readings.signum()), this::reading);
    }

    @Override
    public int items() {
        return deduction.items().size();
    }

    /** The search is depth first, so all that lies below an earlier equal state has been counted already. */
    private List<DepthFirst.Choice<State>> expand(State state) {
        if (state.rule.isLast()) {
            BigInteger found = state.rule instanceof Reuse reuse
                    ? reuse.earlier().readings
                    : state.rule instanceof Accept ? BigInteger.ONE : BigInteger.ZERO;
            for (State above = state; above != null && found.signum() > 0; above = above.parent) {
                above.readings = above.readings.add(found);
            }
            return List.of();
        }
        budget.check();
        List<Transition> fitting = List.of();
        for (int i = 0; fitting.isEmpty(); i++) {
            fitting = i < RULES.size() ? RULES.get(i).apply(state, this) : List.of(new Fail());
        }
        state.successors = fitting.stream()
                .map(transition -> transition.apply(state, this))
                .toList();
        return state.successors.stream()
                .map(next -> new DepthFirst.Choice<State>(next.rule, next))
                .toList();
    }

    /** Follows the counts down the search. Merged states differ in their terms, so the transitions are made again. */
    private Found reading(BigInteger index, Budget allowance) {
        BigInteger rest = index;
        State own = start;
        for (State searched = start; !(searched.rule instanceof Accept); ) {
            allowance.tick();
            Iterator<State> successors = searched.successors.iterator();
            for (searched = successors.next(); rest.compareTo(searched.readings) >= 0; searched = successors.next()) {
                rest = rest.subtract(searched.readings);
            }
            if (searched.rule instanceof Reuse reuse) {
                searched = reuse.earlier();
            } else {
                own = searched.rule.apply(own, this);
            }
        }
        Profile profile = own.profile();
        return new Found(profile.term(), Optional.of(profile));
    }
}
