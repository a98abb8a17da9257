package org.catwalk.formalism.acg.parser;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.Rule;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** {@code chart}. On a context-free grammar its items are exactly Earley's; on a tree-adjoining one Guess finds the foot's end. */
final class EarleyParser extends DeducedRun<EarleyItem> {
    enum Move implements Rule {
        INIT,
        GUESS,
        PREDICT,
        SCAN,
        COMPLETE;

        @Override
        public String title() {
            return Words.capitalised(name().toLowerCase(Locale.ROOT));
        }
    }

    private static final int MOST_MISSES = 5;

    private record Prediction(Clause.Predicate predicate, int target) {}

    private final Task task;
    private final EarleyItem goal;
    private final Set<Prediction> predicted = new HashSet<>();

    /** Finished items, each under every pattern of known slots that its predicate is sought by. */
    private final Index<EarleyItem, ChartEntry<EarleyItem>> finished;

    EarleyParser(Task task, Budget budget, Trace trace) {
        this(task, new ClauseCompiler(task, budget), budget, trace);
    }

    private EarleyParser(Task task, ClauseCompiler compiler, Budget budget, Trace trace) {
        super(new Deduction<>(budget, Integer.MAX_VALUE, trace, new EarleyNarrator(task, compiler.clauses)), budget);
        this.task = task;
        this.goal = new EarleyItem(compiler.predicate(task.problem.goal()), task.input.description());
        this.finished = new Index<>(budget);
    }

    @Override
    void search() {
        predicted.add(new Prediction(goal.predicate, 0));
        goal.predicate.clauses.forEach(clause -> deduction.conclude(Move.INIT, begin(clause, 0)));
        deduction.run(known -> {
            EarleyItem item = known.item();
            if (item.clause != null) {
                advance(known, item.clause);
            } else {
                item.predicate.patterns.forEach(
                        pattern -> finished.publish(masked(item.predicate, item.values, pattern), known));
            }
        });
    }

    @Override
    boolean isGoal(EarleyItem item) {
        return goal.equals(item);
    }

    @Override
    public List<Fragment> fragments() {
        Set<String> atoms = task.problem.lexicon().source().types().keySet();
        List<EarleyItem> strings = deduction.items().stream()
                .filter(item -> task.problem.readsWords()
                        && item.clause == null
                        && item.values.length == 2
                        && atoms.contains(item.predicate.name))
                .toList();
        return Fragment.cover(strings, item -> item.values[1], item -> item.values[0]).stream()
                .map(cell -> new Fragment(
                        cell.get(0).values[1],
                        cell.get(0).values[0],
                        cell.stream().map(item -> item.predicate.name).toList(),
                        List.of()))
                .toList();
    }

    /** The failed scans that lie furthest into the sentence. */
    @Override
    public List<Prose> misses() {
        SortedMap<Integer, Set<Prose>> failed = new TreeMap<>();
        for (EarleyItem item : task.problem.readsWords() ? deduction.items() : List.<EarleyItem>of()) {
            Clause clause = item.clause;
            if (clause != null && item.dot < clause.body.size()) {
                Clause.Literal literal = clause.body.get(item.dot);
                int position = item.values[literal.target()];
                if (literal.constant() != null
                        && position >= 0
                        && !task.scan(item.values.clone(), literal.constant(), clause.variables[item.dot])) {
                    failed.computeIfAbsent(position, unseen -> new LinkedHashSet<>())
                            .add(Prose.of(
                                    "{} (for {})",
                                    Prose.words(List.of(literal.name())),
                                    Prose.formula(clause.entry.constant().name())));
                }
            }
        }
        return failed.isEmpty()
                ? List.of()
                : List.of(Prose.of(
                        "The furthest that it gets is word " + (failed.lastKey() + 1) + ", where it expects {}.",
                        Prose.series(
                                requireNonNull(failed.get(failed.lastKey())).stream()
                                        .limit(MOST_MISSES)
                                        .toList(),
                                "or")));
    }

    private static EarleyItem begin(Clause clause, int target) {
        int[] values = new int[clause.entry.positions().size()];
        Arrays.fill(values, -1);
        values[clause.target()] = target;
        return new EarleyItem(clause, 0, values);
    }

    private static EarleyItem masked(Clause.Predicate predicate, int[] tuple, BitSet pattern) {
        int[] values = new int[tuple.length];
        Arrays.setAll(values, i -> pattern.get(i) ? tuple[i] : -1);
        return new EarleyItem(predicate, values);
    }

    private void advance(ChartEntry<EarleyItem> known, Clause clause) {
        EarleyItem item = known.item();
        boolean last = item.dot == clause.body.size();
        OptionalInt unknown = (last
                        ? Arrays.stream(clause.left)
                        : IntStream.of(clause.body.get(item.dot).target()))
                .filter(variable -> item.values[variable] < 0)
                .findFirst();
        if (unknown.isPresent()) {
            guess(known, clause, unknown.getAsInt());
        } else if (last) {
            deduction.conclude(clause, new EarleyItem(clause.predicate, item.valuesOf(clause.left)), known);
        } else {
            seek(known, clause, clause.body.get(item.dot));
        }
    }

    private void guess(ChartEntry<EarleyItem> known, Clause clause, int variable) {
        EarleyItem item = known.item();
        task.candidates(
                        item.values[clause.target()],
                        clause.entry.positions().at(variable).type())
                .forEach(position -> {
                    int[] values = item.values.clone();
                    values[variable] = position;
                    deduction.conclude(Move.GUESS, new EarleyItem(clause, item.dot, values), known);
                });
    }

    /** A predicted item counts once, however many items predict it, so they are no premises of it. */
    private void seek(ChartEntry<EarleyItem> known, Clause clause, Clause.Literal literal) {
        EarleyItem item = known.item();
        int[] variables = clause.variables[item.dot];
        Clause.Predicate sought = literal.predicate();
        if (sought == null) {
            int[] values = item.values.clone();
            if (task.scan(values, requireNonNull(literal.constant()), variables)) {
                deduction.conclude(Move.SCAN, moved(clause, item.dot, values), known);
            }
            return;
        }
        int target = item.values[literal.target()];
        if (predicted.add(new Prediction(sought, target))) {
            sought.clauses.forEach(other -> deduction.given(known).conclude(Move.PREDICT, begin(other, target)));
        }
        finished.await(masked(sought, item.valuesOf(variables), clause.known[item.dot]), done -> {
            int[] values = item.values.clone();
            if (Task.bind(values, variables, done.item().values)) {
                deduction.conclude(Move.COMPLETE, moved(clause, item.dot, values), known, done);
            }
        });
    }

    private static EarleyItem moved(Clause clause, int dot, int[] values) {
        for (int variable : clause.forgotten[dot]) {
            values[variable] = -1;
        }
        return new EarleyItem(clause, dot + 1, values);
    }

    /** Each item yields the entry's arguments so far, by index. A finished abstract atom yields its term, under −1. */
    @Override
    Found found(Derivation<EarleyItem> derivation) {
        Map<Integer, Term> whole = derivation.fold((step, parts) -> {
            Map<Integer, Term> arguments = parts.isEmpty() ? new TreeMap<>() : parts.get(0);
            if (step.rule() == Move.COMPLETE) {
                EarleyItem before = step.premises().get(0).item();
                int index = requireNonNull(before.clause).body.get(before.dot).argument();
                parts.get(1).forEach((own, term) -> arguments.put(own < 0 ? index : own, term));
            }
            if (step.rule() instanceof Clause clause && clause.isMain) {
                Symbol constant = clause.entry.constant();
                return Map.of(
                        -1, new Term(constant.type().result(), List.of(), constant, List.copyOf(arguments.values())));
            }
            return arguments;
        });
        return new Found(requireNonNull(whole.get(-1)), Optional.empty());
    }
}
