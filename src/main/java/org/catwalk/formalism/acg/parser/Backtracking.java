package org.catwalk.formalism.acg.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.DepthFirst;
import org.catwalk.deduction.DepthFirst.Choice;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Rule;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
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
final class Backtracking extends DeducedRun<Backtracking.State> {
    private enum Outcome implements Rule {
        START,
        FAIL,
        BACKTRACK,
        ACCEPT;

        @Override
        public String title() {
            return Words.capitalised(name().toLowerCase(Locale.ROOT));
        }
    }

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
            this.constants = rule.weight() + (parent == null ? 0 : parent.constants);
        }
    }

    private final Task task;
    private final Goal root;
    private final boolean deepens;
    private int allowed;
    private boolean cutOff;

    Backtracking(Task task, Goal root, int maxItems, Budget budget, Trace trace) {
        super(new Deduction<>(budget, maxItems, trace, new Telling(task, root)), budget);
        this.task = task;
        this.root = root;
        this.deepens = task.entries.stream().anyMatch(Entry::isWordless);
    }

    @Override
    void search() {
        do {
            allowed = deepens ? allowed + 1 : Integer.MAX_VALUE;
            cutOff = false;
            DepthFirst.search(deduction, choice(Outcome.START, null, List.of(root)), this::successors);
        } while (cutOff);
    }

    @Override
    boolean isGoal(State item) {
        return item.rule == Outcome.ACCEPT;
    }

    private static Choice<State> choice(Rule rule, @Nullable State parent, List<Goal> open) {
        return new Choice<>(rule, new State(rule, parent, open));
    }

    private List<Choice<State>> successors(State state) {
        if (state.rule instanceof Outcome outcome && outcome != Outcome.START) {
            return List.of();
        }
        if (state.open.isEmpty()) {
            return !deepens || state.constants == allowed
                    ? List.of(choice(Outcome.ACCEPT, state, List.of()))
                    : List.of();
        }
        List<Choice<State>> choices = new ArrayList<>();
        for (Move move : state.open.get(0).moves(budget)) {
            if (state.constants + move.weight() > allowed) {
                cutOff = true;
                continue;
            }
            if (!choices.isEmpty()) {
                choices.add(choice(Outcome.BACKTRACK, state, state.open));
            }
            choices.add(choice(
                    move,
                    state,
                    Stream.concat(
                                    move.subgoals().stream().map(Move.Subgoal::goal),
                                    state.open.stream().skip(1))
                            .toList()));
        }
        return choices.isEmpty() ? List.of(choice(Outcome.FAIL, state, state.open)) : choices;
    }

    @Override
    Found found(Derivation<State> derivation) {
        return new Found(term(derivation.item(), task.problem.goal()), Optional.empty());
    }

    private static Term term(State last, Type type) {
        Deque<Move> moves = new ArrayDeque<>();
        for (State state = last; state != null; state = state.parent) {
            if (state.rule instanceof Move move) {
                moves.push(move);
            }
        }
        return Move.term(type, List.of(), moves.iterator());
    }

    private record Telling(Task task, Goal root) implements Narrator<State>, Illustrator {
        @Override
        public Place place(Inference<State> inference) {
            return new Place.Aside();
        }

        @Override
        public String text(State state) {
            if (state.rule == Outcome.FAIL || state.rule == Outcome.ACCEPT) {
                return state.rule == Outcome.FAIL ? "✗" : partial(state);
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
                return new Explanation(move, Prose.of("{}.", move.describe()));
            }
            Prose subject = Prose.formula(
                    state.open.isEmpty() ? partial(state) : state.open.get(0).text());
            String template = switch ((Outcome) state.rule) {
                case START -> "The search starts from {}.";
                case FAIL -> "No rule gives {} here.";
                case BACKTRACK -> "The search goes back to try another rule for {}.";
                case ACCEPT -> "No item is open, so {} is a reading.";
            };
            return new Explanation(state.rule, Prose.of(template, subject));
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
            return task.showAbstract(term(state, root.type()));
        }
    }
}
