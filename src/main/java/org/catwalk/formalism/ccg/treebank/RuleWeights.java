package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.catwalk.formalism.ccg.rule.Application;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.weight.Weight;

/** Weighs the goals and the rules of a bank's grammar. */
final class RuleWeights {
    private final Census census;
    private final int fewest;

    RuleWeights(Census census) {
        this.census = census;
        this.fewest = census.trees >= 1000 ? 2 : 1;
    }

    String statements() {
        StringBuilder out = new StringBuilder(Census.commonestFirst(census.roots).stream()
                .filter(root -> requireNonNull(census.roots.get(root)) >= fewest)
                .map(root -> Census.goal(root)
                        + Weight.suffix(
                                Weight.ofLogarithm((double) requireNonNull(census.roots.get(root)) / census.trees)))
                .collect(Collectors.joining(", ", "goal ", "\n\n")));
        Map<String, Integer> uses = new TreeMap<>();
        census.combinators.forEach(
                (kind, rule) -> uses.merge(rule, requireNonNull(census.kinds.get(kind)), Integer::sum));
        double all = uses.values().stream().mapToInt(Integer::intValue).sum();
        for (Combinator rule : RuleSet.Name.BANK.usual().combinators()) {
            if (!(rule instanceof Application)) {
                double share = (uses.getOrDefault(rule.title(), 0) + 0.5) / (all + 1);
                out.append(
                        "weight " + rule.title() + " @ " + Weight.print(Weight.ofLogarithm(Math.sqrt(share))) + "\n");
            }
        }
        out.append('\n');
        for (Census.Kind kind : census.ownRules()) {
            int count = requireNonNull(census.kinds.get(kind));
            if (count >= fewest) {
                double rarer =
                        kind.children().stream().mapToInt(census::count).min().orElseThrow();
                out.append(kind.statement())
                        .append(Weight.suffix(Weight.ofLogarithm(Math.min(1, count / rarer))))
                        .append('\n');
            }
        }
        return out.toString();
    }
}
