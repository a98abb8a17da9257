package org.catwalk.analysis.bank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/**
 * What a bank holds, with the commonest of each thing first.
 *
 * @param tags the words' categories or relations
 * @param kinds the unexplained nodes, grouped by their three categories
 */
public record Survey(
        int words, List<Tally> tags, List<Tally> rules, List<GoldTree.Unexplained> unexplained, List<Kind> kinds) {
    public record Tally(String name, long count) {}

    /** The unexplained nodes that have the categories of this one, which is the first of them. */
    public record Kind(GoldTree.Unexplained first, int count) {
        @Override
        public String toString() {
            return String.join(" ", first.children()) + " => " + first.parent();
        }
    }

    public static Survey of(Bank bank, Budget budget) {
        Map<String, Long> tags = new HashMap<>();
        Map<String, Long> rules = new HashMap<>();
        List<GoldTree.Unexplained> unexplained = new ArrayList<>();
        int words = 0;
        for (GoldTree tree : bank.trees()) {
            budget.tick();
            words += tree.words().size();
            tree.labels().forEach(label -> tags.merge(label.tag(), 1L, Long::sum));
            tree.rules().forEach(rule -> rules.merge(rule, 1L, Long::sum));
            unexplained.addAll(tree.unexplained());
        }
        Map<String, Kind> kinds = new LinkedHashMap<>();
        unexplained.stream()
                .map(node -> new Kind(node, 1))
                .forEach(kind -> kinds.merge(kind.toString(), kind, (old, same) -> new Kind(old.first, old.count + 1)));
        return new Survey(
                words,
                commonest(tags),
                commonest(rules),
                unexplained,
                kinds.values().stream()
                        .sorted(Comparator.comparingInt(kind -> -kind.count))
                        .toList());
    }

    private static List<Tally> commonest(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .map(entry -> new Tally(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong((Tally tally) -> -tally.count)
                        .thenComparing(Tally::name, Words.BY_CODE_POINT))
                .toList();
    }
}
