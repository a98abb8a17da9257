package org.catwalk.formalism.ccg.treebank;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.lexicon.BankCategories;
import org.catwalk.limit.Budget;

/** Counts what the trees of a bank are made of. Every table is in the order of first occurrence. */
final class Census {
    /** A kind of node, by the categories of its children and its own. */
    record Kind(List<String> children, String parent) {
        /** Writes the statement that makes such a node. */
        String statement() {
            String keyword = children.size() == 2 ? "binary" : isRaising() ? "raise" : "unary";
            return keyword + " "
                    + children.stream()
                            .map(child -> children.size() == 2 ? enclosed(child) : child)
                            .collect(Collectors.joining(" "))
                    + " => " + parent;
        }

        boolean isRaising() {
            return children.size() == 1
                    && NodeRules.isRaising(BankCategories.written(children.get(0)), BankCategories.written(parent));
        }
    }

    final Map<String, Map<String, Integer>> words = new LinkedHashMap<>();
    final Map<String, Integer> roots = new LinkedHashMap<>();
    final Map<String, Integer> categories = new LinkedHashMap<>();
    final Map<Kind, Integer> kinds = new LinkedHashMap<>();

    /** These are the combinators of the kinds that one explains. The other kinds need statements of their own. */
    final Map<Kind, String> combinators = new HashMap<>();

    final int trees;

    Census(List<BankTree> bank, Budget budget) {
        this.trees = bank.size();
        for (BankTree tree : bank) {
            budget.tick();
            roots.merge(tree.root().category(), 1, Integer::sum);
            tree.nodes().forEach(this::count);
        }
        for (Kind kind : kinds.keySet()) {
            budget.tick();
            if (kind.children.size() == 2) {
                NodeRules.bare(kind.children.get(0), kind.children.get(1), kind.parent)
                        .ifPresent(rule -> combinators.put(kind, rule));
            }
        }
    }

    private void count(Node node) {
        categories.merge(node.category(), 1, Integer::sum);
        if (node.children().isEmpty()) {
            words.computeIfAbsent(node.word(), unseen -> new LinkedHashMap<>(2))
                    .merge(node.category(), 1, Integer::sum);
        } else {
            kinds.merge(
                    new Kind(node.children().stream().map(Node::category).toList(), node.category()), 1, Integer::sum);
        }
    }

    /** Counts the nodes and the leaves whose category is one of these. */
    int count(Predicate<String> wanted) {
        return categories.entrySet().stream()
                .filter(each -> wanted.test(each.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** Lists the kinds of node that no combinator explains: those with one child first, and then the commonest first. */
    List<Kind> ownRules() {
        return commonestFirst(kinds).stream()
                .filter(kind -> !combinators.containsKey(kind))
                .sorted(Comparator.comparingInt(kind -> kind.children.size()))
                .toList();
    }

    /** Writes the lines with which every extracted grammar starts. */
    String heading() {
        String names = commonestFirst(categories).stream()
                .flatMap(BankCategories::names)
                .filter(name -> !Primitive.isBuiltIn(name))
                .distinct()
                .collect(Collectors.joining(", "));
        return "rules bank\n:- " + (names.isEmpty() ? "S" : names) + "\n";
    }

    /** A functor stands in parentheses wherever a mark at its end could be taken for a mode or a separator. */
    static String enclosed(String category) {
        return BankCategory.isAtom(category) ? category : "(" + category + ")";
    }

    static String goal(String category) {
        return category.endsWith(",") || category.endsWith(".") ? enclosed(category) : category;
    }

    static <K, N extends Comparable<N>> List<K> commonestFirst(Map<K, N> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
