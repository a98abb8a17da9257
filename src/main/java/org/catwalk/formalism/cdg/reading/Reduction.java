package org.catwalk.formalism.cdg.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Pairing.Valency;

/** One word's part of a proof: the rules that take its category down to its head. */
final class Reduction {
    /**
     * @param dependent the word that the rule takes, or −1
     * @param result the word's category afterwards, or empty if nothing is left of it
     * @param charged the valencies that the rule sets free
     */
    record Move(String rule, int word, int dependent, String result, List<Valency> charged) {}

    private final int word;
    private final Assignment assignment;
    private final List<Entry> entries;
    private final boolean normal;
    private final Map<Atom, Deque<Valency>> uncharged = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private DependencyCategory category;

    private Reduction(int word, Assignment assignment, List<Entry> entries, boolean normal) {
        this.word = word;
        this.assignment = assignment;
        this.entries = entries;
        this.normal = normal;
        this.category =
                normal ? entries.get(word).normal().local() : entries.get(word).written();
        for (Valency valency : Pairing.valencies(word, entries.get(word))) {
            uncharged
                    .computeIfAbsent(valency.atom(), atom -> new ArrayDeque<>())
                    .add(valency);
        }
    }

    /** Starts from the category as written, or from the local projection of its normal form. */
    static List<Move> of(
            int word, Attachments attachments, Assignment assignment, List<Entry> entries, boolean normal) {
        Reduction reduction = new Reduction(word, assignment, entries, normal);
        reduction.chargePotential();
        for (Side side : Side.values()) {
            reduction.consume(side, attachments.dependents(word, side));
        }
        reduction.finish();
        return reduction.moves;
    }

    /** A negative head is charged last, by its host or by N, so it is the last copy of its valency. */
    private static Valency headValency(int word, Entry entry) {
        return Pairing.valencies(word, entry).stream()
                .filter(valency -> valency.atom().equals(entry.written().head()))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private void chargePotential() {
        List<Atom> potential = category.potential();
        if (!potential.isEmpty()) {
            category = category.local();
            move(
                    CalculusRule.P.title(),
                    -1,
                    potential.stream().map(this::charge).toList());
        }
    }

    private Valency charge(Atom atom) {
        return requireNonNull(uncharged.get(atom)).remove();
    }

    private void consume(Side side, List<Integer> dependents) {
        Deque<Integer> waiting = new ArrayDeque<>(dependents);
        int place = 0;
        while (!category.arguments(side).isEmpty()) {
            Argument argument = category.arguments(side).get(0);
            if (argument.isPositive()) {
                category = category.without(side, 1);
                move(
                        CalculusRule.P.title(side),
                        -1,
                        List.of(charge(argument.alternatives().get(0))));
            } else if (!waiting.isEmpty() && assignment.argumentOf(waiting.element()) == place) {
                take(side, argument, waiting.remove());
                place += argument.suffix().repeats() ? 0 : 1;
            } else {
                category = category.without(side, 1);
                place++;
                move(CalculusRule.OMEGA.title(side), -1, List.of());
            }
        }
    }

    private void take(Side side, Argument argument, int dependent) {
        Entry entry = entries.get(dependent);
        String rule = CalculusRule.taking(argument, entry.normal().head()).title(side);
        boolean charges = !normal && entry.written().head().isNegative();
        category = CalculusRule.take(category, side, 0);
        move(rule, dependent, charges ? List.of(headValency(dependent, entry)) : List.of());
    }

    private void finish() {
        Entry entry = entries.get(word);
        moves.add(new Move(CalculusRule.S.title(), word, -1, category.head().toString(), List.of()));
        if (!normal && entry.normal().head().equals(Atom.EMPTY)) {
            List<Valency> charged = category.head().isNegative() ? List.of(headValency(word, entry)) : List.of();
            moves.add(new Move(CalculusRule.N.title(), word, -1, "", charged));
        }
    }

    private void move(String rule, int dependent, List<Valency> charged) {
        moves.add(new Move(rule, word, dependent, category.toString(), charged));
    }
}
