package org.catwalk.formalism.acg.parser.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.parser.shared.DeducedRun;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.limit.Budget;

/** {@code chart}. On a context-free grammar its items are exactly Earley's; on a tree-adjoining one Guess finds the foot's end. */
public final class EarleyParser extends DeducedRun<EarleyItem> {
    /** An abstract atom that the words between two positions have. */
    public record Phrase(int from, int to, String atom) {}

    /** A word that some entry needs at a position. */
    public record Need(int position, String word) {}

    final Instance instance;
    final Set<Predict.Sought> predicted = new HashSet<>();

    /** Each finished item stands here under every pattern of known slots that its predicate is sought by. */
    final Index<EarleyItem, ChartEntry<EarleyItem>> finished;

    private final ClauseCompiler compiler;
    private final EarleyItem goal;

    public EarleyParser(Instance instance, Budget budget, Trace trace) {
        this(instance, new ClauseCompiler(instance, budget), budget, trace);
    }

    private EarleyParser(Instance instance, ClauseCompiler compiler, Budget budget, Trace trace) {
        super(
                new Deduction<>(budget, Integer.MAX_VALUE, trace, new EarleyNarrator(instance, compiler.clauses)),
                budget);
        this.instance = instance;
        this.compiler = compiler;
        this.goal = new EarleyItem(
                compiler.predicate(instance.problem().goal()), instance.input().description());
        this.finished = new Index<>(budget);
    }

    public static List<Schema> rules() {
        return List.of(
                Init.RULE.schema(),
                Predict.RULE.schema(),
                Guess.RULE.schema(),
                Scan.RULE.schema(),
                Complete.RULE.schema(),
                Finish.SCHEMA);
    }

    Deduction<EarleyItem> deduction() {
        return deduction;
    }

    @Override
    protected void search() {
        Init.RULE.apply(this, goal.predicate, 0);
        deduction.run(this::consequences);
    }

    private void consequences(ChartEntry<EarleyItem> entry) {
        EarleyItem item = entry.item();
        if (item.clause == null) {
            Complete.RULE.offer(this, entry);
        } else if (!Guess.RULE.apply(this, entry)) {
            advance(entry, item.clause);
        }
    }

    private void advance(ChartEntry<EarleyItem> entry, Clause clause) {
        if (entry.item().dot == clause.body.size()) {
            clause.finish.apply(this, entry);
            return;
        }
        Clause.Predicate sought = entry.item().next().predicate();
        if (sought == null) {
            Scan.RULE.apply(this, entry);
        } else {
            Predict.RULE.apply(this, entry, sought);
            Complete.RULE.await(this, entry, sought);
        }
    }

    @Override
    protected boolean isGoal(EarleyItem item) {
        return goal.equals(item);
    }

    /** Finds every phrase of a sentence, wanted or not, by starting each atom of strings at each word. */
    public List<Phrase> phrases() {
        Set<Clause.Predicate> strings = new LinkedHashSet<>();
        instance.problem().stringAtoms().forEach(atom -> strings.add(compiler.predicate(atom)));
        IntStream.range(0, instance.words().size())
                .forEach(start -> strings.forEach(atom -> Init.RULE.apply(this, atom, start)));
        deduction.run(this::consequences);
        return deduction.items().stream()
                .filter(item -> item.clause == null && strings.contains(item.predicate))
                .map(item -> new Phrase(item.values[1], item.values[0], item.predicate.name))
                .toList();
    }

    /** Parses a sentence, and lists all that Scan looks for, whether or not it is there. */
    public List<Need> needs() {
        search();
        List<Need> needs = new ArrayList<>();
        for (EarleyItem item : deduction.items()) {
            Symbol word = item.clause == null || item.dot == item.clause.body.size()
                    ? null
                    : item.next().constant();
            int position = word == null ? -1 : item.values[item.next().target()];
            if (word != null && position >= 0) {
                needs.add(new Need(position, word.name()));
            }
        }
        return needs;
    }

    /** Each item yields the entry's arguments so far, by index. A finished abstract atom yields its term, under −1. */
    @Override
    protected Found found(Derivation<EarleyItem> derivation) {
        Map<Integer, LongForm> whole = derivation.fold((step, parts) -> {
            Map<Integer, LongForm> arguments = parts.isEmpty() ? new TreeMap<>() : parts.get(0);
            if (step.rule() instanceof Complete) {
                int index = step.premises().get(0).item().next().argument();
                parts.get(1).forEach((own, term) -> arguments.put(own < 0 ? index : own, term));
            }
            if (step.rule() instanceof Finish finish && finish.clause().isMain) {
                Symbol constant = finish.clause().entry.constant();
                return Map.of(
                        -1,
                        new LongForm(constant.type().result(), List.of(), constant, List.copyOf(arguments.values())));
            }
            return arguments;
        });
        return new Found(requireNonNull(whole.get(-1)), Optional.empty());
    }
}
