package org.catwalk.formalism.acg.parser.topdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.DepthFirst;
import org.catwalk.deduction.DepthFirst.Choice;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.parser.goal.Goal;
import org.catwalk.formalism.acg.parser.goal.Move;
import org.catwalk.formalism.acg.parser.shared.DeducedRun;
import org.catwalk.formalism.acg.parser.shared.Illustrator;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.parser.shared.Steering;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * {@code topdown}: rewrites the first of a list of open goals, and backtracks. The slides keep a set, which would merge
 * two equal goals and lose readings. Where an entry has no word, each round allows one constant more.
 */
public final class Backtracking extends DeducedRun<Backtracking.State> {

    /** States are equal only by identity. */
    static final class State {
        final Rule rule;
        final @Nullable State parent;
        final List<Goal> open;
        final int constants;

        State(Rule rule, @Nullable State parent, List<Goal> open) {
            this.rule = rule;
            this.parent = parent;
            this.open = open;
            this.constants = rule.size() + (parent == null ? 0 : parent.constants);
        }
    }

    private final Instance instance;
    private final Goal root;
    private final boolean deepens;
    private int allowed;
    private boolean cutOff;

    public Backtracking(Instance instance, Goal root, int maxItems, Budget budget, Trace trace) {
        super(new Deduction<>(budget, maxItems, trace, new Narration(instance, root)), budget);
        this.instance = instance;
        this.root = root;
        this.deepens = instance.entries().stream().anyMatch(Entry::isWordless);
    }

    @Override
    protected void search() {
        do {
            allowed = deepens ? allowed + 1 : Integer.MAX_VALUE;
            cutOff = false;
            DepthFirst.search(deduction, choice(Steering.START, null, List.of(root)), this::successors);
        } while (cutOff);
    }

    @Override
    protected boolean isGoal(State item) {
        return item.rule == Steering.ACCEPT;
    }

    private static Choice<State> choice(Rule rule, @Nullable State parent, List<Goal> open) {
        return new Choice<>(rule, new State(rule, parent, open));
    }

    private List<Choice<State>> successors(State state) {
        if (state.rule instanceof Steering outcome && outcome != Steering.START) {
            return List.of();
        }
        if (state.open.isEmpty()) {
            return !deepens || state.constants == allowed
                    ? List.of(choice(Steering.ACCEPT, state, List.of()))
                    : List.of();
        }
        List<Choice<State>> choices = new ArrayList<>();
        for (Move move : Move.all(state.open.get(0), budget)) {
            if (state.constants + move.size() > allowed) {
                cutOff = true;
                continue;
            }
            if (!choices.isEmpty()) {
                choices.add(choice(Steering.BACKTRACK, state, state.open));
            }
            choices.add(choice(
                    move,
                    state,
                    Stream.concat(
                                    move.subgoals().stream().map(Goal.Subgoal::goal),
                                    state.open.stream().skip(1))
                            .toList()));
        }
        return choices.isEmpty() ? List.of(choice(Steering.FAIL, state, state.open)) : choices;
    }

    @Override
    protected Found found(Derivation<State> derivation) {
        return new Found(term(derivation.item(), instance.problem().goal()), Optional.empty());
    }

    private static LongForm term(State last, Type type) {
        Deque<Move> moves = new ArrayDeque<>();
        for (State state = last; state != null; state = state.parent) {
            if (state.rule instanceof Move move) {
                moves.push(move);
            }
        }
        return Move.term(type, List.of(), moves.iterator());
    }

    private record Narration(Instance instance, Goal root) implements Narrator<State>, Illustrator {
        @Override
        public Place place(Inference<State> inference) {
            return new Place.Aside();
        }

        @Override
        public String text(State state) {
            if (state.rule == Steering.FAIL || state.rule == Steering.ACCEPT) {
                return state.rule == Steering.FAIL ? "✗" : partial(state);
            }
            return state.open.isEmpty()
                    ? "nothing is open"
                    : state.open.stream().map(Goal::text).collect(Collectors.joining(" "));
        }

        @Override
        public String label(State state) {
            return text(state);
        }

        @Override
        public Optional<Span> source(Inference<State> inference) {
            return inference.rule() instanceof Move move ? move.entry().flatMap(Entry::source) : Optional.empty();
        }

        @Override
        public Explanation explanation(Inference<State> inference) {
            State state = inference.conclusion();
            if (state.rule instanceof Move move) {
                return new Explanation(move, Prose.of("{}.", move.explain()));
            }
            return ((Steering) state.rule)
                    .explain(
                            state.open.isEmpty()
                                    ? partial(state)
                                    : state.open.get(0).text());
        }

        @Override
        public String heading(Step step) {
            return step.inference().rule() instanceof Move move
                    ? move.label()
                    : step.explanation().rule();
        }

        @Override
        public Optional<Figure> figure(String title, Step step) {
            State state = (State) step.inference().conclusion();
            List<Table.Row> rows = IntStream.range(0, state.open.size())
                    .mapToObj(i -> Illustrator.row(
                            Integer.toString(i + 1), state.open.get(i).text(), Origin.NONE))
                    .toList();
            return Optional.of(new Table(
                    List.of("", "item"),
                    rows,
                    List.of(new Caption("so far: " + Words.cut(partial(state), 70), Ink.TERM))));
        }

        private String partial(State state) {
            return instance.showAbstract(term(state, root.type()));
        }
    }
}
