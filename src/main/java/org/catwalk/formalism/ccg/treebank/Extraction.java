package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;
import org.catwalk.weight.Weight;

/** Writes a grammar under {@code rules bank} for the trees of a bank. */
public final class Extraction {
    private Extraction() {}

    /** Writes a grammar that makes every tree. */
    public static String whole(List<BankTree> trees, Budget budget) {
        Census census = new Census(trees, budget);
        StringBuilder out = new StringBuilder("# Extracted from " + Words.count(trees.size(), "tree") + ".\n")
                .append(census.heading())
                .append(Census.commonestFirst(census.roots).stream()
                        .map(Census::goal)
                        .collect(Collectors.joining(", ", "goal ", "\n\n")));
        census.ownRules().forEach(kind -> out.append(kind.statement()).append('\n'));
        out.append('\n');
        census.words.keySet().stream()
                .sorted(Words.BY_CODE_POINT)
                .forEach(word -> Census.commonestFirst(requireNonNull(census.words.get(word)))
                        .forEach(category -> out.append(Entry.headOf(word))
                                .append(" => ")
                                .append(category)
                                .append('\n')));
        return out.toString();
    }

    /** Writes a grammar for new text, with weights and patterns. */
    public static String weighted(List<BankTree> trees, Budget budget, DoubleConsumer progress) {
        Census census = new Census(trees, budget);
        progress.accept(0.3);
        Expansions model = new Expansions(census);
        RuleWeights rules = new RuleWeights(census, model);
        EntryWeights entries = new EntryWeights(census, model);
        progress.accept(0.6);
        StringBuilder out = new StringBuilder("# Extracted from " + Words.count(trees.size(), "tree")
                        + ". A weight is the logarithm of a smoothed frequency; higher is better.\n")
                .append(census.heading())
                .append(rules.statements())
                .append("\n# Any word may also have the categories of rare words that look like it.\n");
        entries.patterns().forEach((pattern, weights) -> write(pattern.toString(), weights, out));
        out.append("\n# The words of the bank.\n");
        census.words.keySet().stream().sorted(Words.BY_CODE_POINT).forEach(word -> {
            budget.tick();
            write(Entry.headOf(word), entries.of(word), out);
        });
        return out.toString();
    }

    private static void write(String head, Map<String, Double> frequencies, StringBuilder out) {
        for (String category : Census.commonestFirst(frequencies)) {
            long weight = Weight.ofLogarithm(requireNonNull(frequencies.get(category)));
            out.append(head)
                    .append(" => ")
                    .append(category)
                    .append(Weight.suffix(weight))
                    .append('\n');
        }
    }
}
