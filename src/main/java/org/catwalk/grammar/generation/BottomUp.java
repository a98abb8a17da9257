package org.catwalk.grammar.generation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.limit.Budget;

/** Builds the phrases of each length from shorter ones. A rule is tried once for all the strings that combine alike. */
public final class BottomUp<K> implements Language {
    private final Calculus<K> calculus;
    private final Budget budget;
    private final StringSets sets;
    private final Map<Integer, List<Calculus.Axiom<K>>> axioms;
    private final List<Calculus.Unary<K>> unary;
    private final List<Calculus.Binary<K>> binary;
    private final List<Map<K, StringSet>> layers = new ArrayList<>();

    public BottomUp(Calculus<K> calculus, Budget budget) {
        this.calculus = calculus;
        this.budget = budget;
        this.sets = new StringSets(budget);
        this.axioms = calculus.axioms().stream()
                .collect(Collectors.groupingBy(axiom -> axiom.words().size()));
        this.unary = calculus.unary();
        this.binary = calculus.binary();
    }

    @Override
    public StringSet sentences(int length) {
        StringSets.Table<K> made = sets.table();
        axioms.getOrDefault(length, List.of()).forEach(axiom -> made.add(axiom.phrase(), sets.of(axiom.words())));
        for (int split = 1; split < length; split++) {
            combine(layers.get(split), layers.get(length - split), made);
        }
        StringSets.Table<K> closed = sets.table();
        made.united().forEach((phrase, strings) -> closure(phrase).forEach(reached -> closed.add(reached, strings)));
        layers.add(closed.united());
        return sets.union(layers.get(length).entrySet().stream()
                .filter(row -> calculus.isGoal(row.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    }

    private void combine(Map<K, StringSet> lefts, Map<K, StringSet> rights, StringSets.Table<K> made) {
        lefts.forEach((left, first) -> rights.forEach((right, second) -> {
            budget.tick();
            for (Calculus.Binary<K> rule : binary) {
                rule.rule().apply(left, right).phrase().ifPresent(both -> made.add(both, sets.concat(first, second)));
            }
        }));
    }

    private Set<K> closure(K phrase) {
        Set<K> reached = new LinkedHashSet<>(List.of(phrase));
        Deque<K> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            budget.tick();
            K next = pending.remove();
            unary.forEach(rule ->
                    rule.rule().apply(next).phrase().filter(reached::add).ifPresent(pending::add));
        }
        return reached;
    }
}
