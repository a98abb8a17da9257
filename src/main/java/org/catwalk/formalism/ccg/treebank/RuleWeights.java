package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.rule.Application;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.Coordination;
import org.catwalk.formalism.ccg.rule.Punctuation;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.weight.Weight;

/** Weighs the goals and the rules of a bank's grammar. */
final class RuleWeights {

    /** In a bank of this many trees, a goal or a rule that is seen once is probably a mistake. */
    private static final int LARGE = 1000;

    private final Census census;
    private final Expansions expansions;
    private final int fewest;

    RuleWeights(Census census, Expansions expansions) {
        this.census = census;
        this.expansions = expansions;
        this.fewest = census.trees >= LARGE ? 2 : 1;
    }

    String statements() {
        return goals() + "\n" + combinators() + "\n" + ownRules();
    }

    /** The likeliest goal costs nothing, which changes no ranking and lets A* stop sooner. */
    private String goals() {
        Map<String, Double> odds = new LinkedHashMap<>();
        for (String root : Census.commonestFirst(census.roots)) {
            int count = requireNonNull(census.roots.get(root));
            if (count >= fewest || odds.isEmpty()) {
                odds.put(root, Math.sqrt(count * expansions.ofRoot(root)));
            }
        }
        double best = Collections.max(odds.values());
        return odds.entrySet().stream()
                .map(goal -> Census.goal(goal.getKey()) + penalty(goal.getValue() / best))
                .collect(Collectors.joining(", ", "goal ", "\n"));
    }

    /**
     * A composition weighs its share of all nodes. Punctuation and coordination weigh their share of the marks or the
     * conjunctions. That is softened by a square root, since such a word must be taken in somehow.
     */
    private String combinators() {
        Map<String, Integer> uses = new HashMap<>();
        census.combinators.forEach(
                (kind, rule) -> uses.merge(rule, requireNonNull(census.kinds.get(kind)), Integer::sum));
        StringBuilder out = new StringBuilder();
        for (Combinator rule : RuleSet.Name.BANK.usual().combinators()) {
            if (!(rule instanceof Application)) {
                double chances = census.count(category -> rule instanceof Punctuation
                        ? Category.Primitive.PUNCTUATION.contains(category)
                        : !(rule instanceof Coordination)
                                || List.of("conj", ",", ";").contains(category));
                double share = (uses.getOrDefault(rule.title(), 0) + 0.5) / (chances + 1);
                out.append("weight " + rule.title() + " @ "
                        + Weight.print(
                                Weight.ofLogarithm(Math.min(1, rule instanceof Composition ? share : Math.sqrt(share))))
                        + "\n");
            }
        }
        return out.toString();
    }

    /** A rule of the file weighs the geometric mean of two estimates. One is its count over that of its rarer child. */
    private String ownRules() {
        StringBuilder out = new StringBuilder();
        for (Census.Kind kind : census.ownRules()) {
            int count = requireNonNull(census.kinds.get(kind));
            if (count >= fewest) {
                double rarer = kind.children().stream()
                        .mapToInt(child -> requireNonNull(census.categories.get(child)))
                        .min()
                        .orElseThrow();
                out.append(
                        kind.statement() + penalty(Math.sqrt(count / rarer * expansions.ofNode(kind, count))) + "\n");
            }
        }
        return out.toString();
    }

    private static String penalty(double factor) {
        return Weight.suffix(Weight.ofLogarithm(Math.min(1, factor)));
    }
}
