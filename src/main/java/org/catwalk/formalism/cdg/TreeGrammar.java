package org.catwalk.formalism.cdg;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.limit.Budget;

/** Writes a lexicon as a polarized dependency tree grammar with the same readings (the paper's Proposition 3). */
final class TreeGrammar {
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Set<Atom>> heads = new HashMap<>();

    private TreeGrammar(List<Entry> entries) {
        for (Entry entry : entries) {
            Atom head = entry.normal().head();
            heads.computeIfAbsent(head.label(), label -> new LinkedHashSet<>()).add(head);
        }
    }

    static String of(List<Entry> entries, Atom wanted, Budget budget) {
        TreeGrammar grammar = new TreeGrammar(entries);
        grammar.out.append(
                "% N(c,s) is the word of category c with its first s arguments. Valencies pair first-available.\n");
        for (Atom goal : grammar.fitting(wanted).toList()) {
            grammar.rule("Start", symbol(goal));
            grammar.rule("Start", symbol(goal) + " N(ε)");
        }
        for (int i = 0; i < entries.size(); i++) {
            budget.tick();
            grammar.rules("c" + (i + 1), entries.get(i));
        }
        return grammar.out.toString();
    }

    private void rules(String name, Entry entry) {
        DependencyCategory category = entry.normal();
        String word = Entry.spelling(entry.word());
        String carrier = word + DependencyCategory.superscript(category.potential());
        out.append("\n% ")
                .append(name)
                .append(" is ")
                .append(word)
                .append(" :: ")
                .append(category)
                .append('\n');
        rule(symbol(name, 0), carrier);
        rule(symbol(name, 0), "N(ε) " + carrier);
        int taken = 0;
        for (Side side : Side.values()) {
            for (Argument argument : category.arguments(side)) {
                taken++;
                rules(symbol(name, taken), symbol(name, taken - 1), argument, side);
            }
        }
        rule(symbol(category.head()), symbol(name, taken));
    }

    private void rules(String with, String without, Argument argument, Side side) {
        argument.alternatives().stream().flatMap(this::fitting).distinct().forEach(head -> {
            for (String governor : argument.suffix().repeats() ? List.of(without, with) : List.of(without)) {
                rule(
                        with,
                        side == Side.LEFT
                                ? symbol(head) + " ←" + head.label() + "– " + governor
                                : governor + " –" + head.label() + "→ " + symbol(head));
            }
        });
        if (argument.suffix().isErasable()) {
            rule(with, without);
        }
    }

    private Stream<Atom> fitting(Atom argument) {
        return heads.getOrDefault(argument.label(), Set.of()).stream().filter(argument::fits);
    }

    private void rule(String left, String right) {
        out.append(left).append(" → ").append(right).append('\n');
    }

    private static String symbol(Atom head) {
        return "N(" + head + ")";
    }

    private static String symbol(String category, int taken) {
        return "N(" + category + "," + taken + ")";
    }
}
