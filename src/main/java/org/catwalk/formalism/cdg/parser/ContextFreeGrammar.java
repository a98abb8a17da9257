package org.catwalk.formalism.cdg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Collectors;
import org.catwalk.deduction.Index;
import org.catwalk.formalism.cdg.calculus.Balance;
import org.catwalk.formalism.cdg.calculus.Pairs;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/**
 * Writes the context-free grammar of the paper's Theorem 1. Its symbols are the items of {@code cubic} without their
 * positions, of which there are finitely many when the thickness is bounded. Each inference is a rule, so a sentence has
 * as many parse trees as it has readings.
 */
public final class ContextFreeGrammar {
    private static final int MOST_SYMBOLS = 100_000;

    /** An item without positions. ABSORB's second premise is one word, so that needs a symbol of its own. */
    private record Symbol(State state, Balance balance, boolean oneWord) {}

    /** The right side of a rule is a word, or else symbols. */
    private record Expansion(String word, List<Symbol> symbols) {}

    private final Atom goal;
    private final Valencies valencies;
    private final Budget budget;
    private final States states = new States(false);
    private final Map<Symbol, List<Expansion>> rules = new HashMap<>();
    private final List<Expansion> start = new ArrayList<>();
    private final Queue<Symbol> agenda = new ArrayDeque<>();
    private final Index<String, Symbol> done;

    private ContextFreeGrammar(List<Entry> entries, Atom goal, Valencies.Demands demands, Budget budget) {
        this.goal = goal;
        this.valencies = new Valencies(new Pairs(List.of(entries)), demands);
        this.budget = budget;
        this.done = new Index<>(budget);
    }

    /** Throws {@link LimitReached} if there are more symbols than the budget has items. */
    public static String of(List<Entry> entries, Atom goal, Valencies.Demands demands, Budget budget) {
        ContextFreeGrammar grammar = new ContextFreeGrammar(entries, goal, demands, budget);
        boolean loose = entries.stream().anyMatch(entry -> entry.normal().head().equals(Atom.EMPTY));
        entries.stream()
                .collect(Collectors.groupingBy(Entry::word, LinkedHashMap::new, Collectors.toList()))
                .forEach((word, own) -> grammar.propose(word, own, loose));
        while (!grammar.agenda.isEmpty()) {
            grammar.take(grammar.agenda.remove());
        }
        return grammar.print();
    }

    private void propose(String word, List<Entry> entries, boolean loose) {
        for (Propose rule : Propose.all(entries, states)) {
            if (valencies.demands().admits(rule.category())) {
                Balance balance = valencies.of(rule.category().potential());
                for (State state : rule.forms(states)) {
                    add(new Symbol(state, balance, false), new Expansion(word, List.of()));
                    if (loose) {
                        add(new Symbol(state, balance, true), new Expansion(word, List.of()));
                    }
                }
            }
        }
    }

    private void take(Symbol symbol) {
        Side side = symbol.state.side();
        if (symbol.oneWord) {
            done.await(
                    Words.EMPTY,
                    loose ->
                            add(symbol.state, Absorb.balance(valencies, loose.balance, symbol.balance), loose, symbol));
        } else if (side != null) {
            symbol.state
                    .labelsSought()
                    .forEach(label -> done.await(label, dependent -> subordinate(symbol, side, dependent)));
        } else {
            done.publish(symbol.state.head(), symbol);
            if (Accept.isGoal(symbol.state, goal)) {
                accept(symbol.balance, List.of(symbol));
                done.await(
                        Words.EMPTY,
                        loose -> accept(
                                Accept.balance(valencies, symbol.balance, loose.balance), List.of(symbol, loose)));
            }
        }
    }

    private void subordinate(Symbol governor, Side side, Symbol dependent) {
        Symbol left = side == Side.LEFT ? dependent : governor;
        Symbol right = side == Side.LEFT ? governor : dependent;
        Balance balance = Subordinate.balance(valencies, side, left.balance, right.balance, dependent.state);
        for (Subordinate.Move move : Subordinate.moves(governor.state, dependent.state, states)) {
            add(move.next(), balance, left, right);
        }
    }

    private void accept(Balance whole, List<Symbol> premises) {
        if (Accept.admits(valencies, whole)) {
            start.add(new Expansion("", premises));
        }
    }

    private void add(State state, Balance balance, Symbol left, Symbol right) {
        add(new Symbol(state, balance, false), new Expansion("", List.of(left, right)));
    }

    private void add(Symbol symbol, Expansion expansion) {
        budget.tick();
        if (!valencies.demands().admits(symbol.balance)) {
            return;
        }
        rules.computeIfAbsent(symbol, unseen -> {
                    agenda.add(unseen);
                    return new ArrayList<>();
                })
                .add(expansion);
        int most = budget.maxItems().orElse(MOST_SYMBOLS);
        if (rules.size() > most) {
            throw LimitReached.items(most);
        }
    }

    /** Every symbol derives some words, so the useful ones are those that Start reaches. They are numbered as it does. */
    private String print() {
        Map<Symbol, String> names = new LinkedHashMap<>();
        StringBuilder out = new StringBuilder();
        print("Start", start, names, out);
        while (!agenda.isEmpty()) {
            Symbol symbol = agenda.remove();
            print(requireNonNull(names.get(symbol)), requireNonNull(rules.get(symbol)), names, out);
        }
        out.append(start.isEmpty() ? "# The language is empty, so there are no rules.\n" : "");
        names.forEach(
                (symbol, name) -> out.append("# " + name + " is " + symbol.state + valencies.describe(symbol.balance))
                        .append(symbol.oneWord ? ", of one word\n" : "\n"));
        return out.toString();
    }

    private void print(String name, List<Expansion> expansions, Map<Symbol, String> names, StringBuilder out) {
        for (Expansion expansion : expansions) {
            budget.tick();
            out.append(name).append(" ->").append(expansion.symbols.isEmpty() ? " " + Words.quote(expansion.word) : "");
            for (Symbol symbol : expansion.symbols) {
                out.append(' ').append(names.computeIfAbsent(symbol, unseen -> {
                    agenda.add(unseen);
                    return "N" + (names.size() + 1);
                }));
            }
            out.append('\n');
        }
    }
}
