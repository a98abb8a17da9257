package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.lexicon.BankCategories;
import org.catwalk.formalism.ccg.rule.Application;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.Coordination;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.weight.Weight;

/** Weighs the goals and the rules of a bank's grammar. */
final class RuleWeights {
    static double T(String n, double d) {
        return Double.parseDouble(System.getProperty(n, "" + d));
    }

    private final Census census;
    private final int fewest;
    private final Map<String, Double> applied = new HashMap<>();
    private final Map<String, Double> potentials = new HashMap<>();
    private final double lambda = T("lambda", 0);

    RuleWeights(Census census) {
        this.census = census;
        this.fewest = census.trees >= 1000 ? (int) T("fewest", 2) : 1;
        census.combinators.forEach((kind, rule) -> {
            if (rule.length() == 1 && !rule.equals("&")) {
                applied.merge(
                        kind.children().get(rule.equals(">") ? 0 : 1),
                        (double) requireNonNull(census.kinds.get(kind)),
                        Double::sum);
            }
        });
    }

    private double size(String category) {
        return census.count(category) + T("k", 20);
    }

    double favour(String category) {
        Category target = BankCategories.written(category);
        return Math.pow(favour(target), lambda);
    }

    private double favour(Category category) {
        if (category instanceof Functor functor) {
            return functor.isModifier() ? 1 / sizeOf(functor.result()) / gauge(functor) : favour(functor.result());
        }
        return 1 / sizeOf(category);
    }

    private double gauge(Functor f) {
        return 1;
    }

    private double sizeOf(Category category) {
        String text = category.toString();
        return potentials.computeIfAbsent(
                        text,
                        unseen -> T("k", 20)
                                + census.categories.entrySet().stream()
                                        .filter(other -> other.getKey().equals(text)
                                                || other.getKey()
                                                        .replaceAll("\\[\\w+]", "")
                                                        .equals(text))
                                        .mapToInt(Map.Entry::getValue)
                                        .sum())
                / 5000;
    }

    String statements() {
        StringBuilder out = new StringBuilder(Census.commonestFirst(census.roots).stream()
                .filter(root -> requireNonNull(census.roots.get(root)) >= fewest)
                .map(root -> Census.goal(root)
                        + Weight.suffix(Weight.ofLogarithm(Math.pow(
                                (double) requireNonNull(census.roots.get(root)) / census.trees, T("goal", 1)))))
                .collect(Collectors.joining(", ", "goal ", "\n\n")));
        Map<String, Integer> uses = new TreeMap<>();
        census.combinators.forEach(
                (kind, rule) -> uses.merge(rule, requireNonNull(census.kinds.get(kind)), Integer::sum));
        double all = uses.values().stream().mapToInt(Integer::intValue).sum();
        for (Combinator rule : RuleSet.Name.BANK.usual().combinators()) {
            if (!(rule instanceof Application)) {
                double share = (uses.getOrDefault(rule.title(), 0) + 0.5) / (all + 1);
                out.append("weight " + rule.title() + " @ "
                        + Weight.print(Weight.ofLogarithm(Math.pow(
                                share,
                                rule instanceof Composition
                                        ? T("comp", 0.5)
                                        : rule instanceof Coordination ? T("conj", 0.5) : T("punct", 0.5))))
                        + "\n");
            }
        }
        out.append('\n');
        for (Census.Kind kind : census.ownRules()) {
            int count = requireNonNull(census.kinds.get(kind));
            if (count >= fewest) {
                double rarer =
                        kind.children().stream().mapToInt(census::count).min().orElseThrow();
                double p = Math.pow(
                        Math.min(1, count / (rarer + T("rk", 0))),
                        T(kind.children().size() == 1 ? "un" : "bin", 1));
                out.append(kind.statement())
                        .append(Weight.suffix(Weight.ofLogarithm(p)))
                        .append('\n');
            }
        }
        return out.toString();
    }
}
