package org.catwalk.formalism.cdg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cdg.calculus.Balance;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Attachments;
import org.catwalk.text.Prose;

/**
 * SUBORDINATE_L and SUBORDINATE_R give a word its next dependent on one side. Each use stands for some uses of Ω and then
 * one of L, I or A.
 *
 * @param score the weight of the alternative that takes the dependent
 */
record Subordinate(Side side, long score) implements ChartRule {
    static final Subordinate LEFT = new Subordinate(Side.LEFT, 0);
    static final Subordinate RIGHT = new Subordinate(Side.RIGHT, 0);

    private static final Schema SUBORDINATE_L = Schema.named("SUBORDINATE_L")
            .from("(i, j, DONE X)", "(j, k, LEFT Q)")
            .to("(i, k, s)")
            .when("s is a form of Q after it takes X")
            .saying("A word takes the finished phrase on its left, and their deficits are added.")
            .after(SOURCE);
    private static final Schema SUBORDINATE_R = Schema.named("SUBORDINATE_R")
            .from("(i, j, RIGHT Q)", "(j, k, DONE X)")
            .to("(i, k, s)")
            .when("s is a form of Q after it takes X")
            .saying("A word that has all its left dependents takes the finished phrase on its right.")
            .after(SOURCE);

    /** A state that a governor reaches by taking a dependent. */
    record Move(Subordinate rule, State next) {}

    /** Remembers the moves of one state. The same dependent often comes many times in a row. */
    static final class Moves {
        private final IdentityHashMap<State, Move[]> known = new IdentityHashMap<>(4);
        private int lastDependent = -1;
        private Move[] last = {};
    }

    /** Returns forms(take(governor, X)), where X is the heads of the DONE dependent. */
    static Move[] moves(State governor, State dependent, States states) {
        Moves moves = governor.moves;
        if (moves.lastDependent != dependent.number) {
            moves.last = moves.known.computeIfAbsent(dependent, unseen -> take(governor, dependent, states));
            moves.lastDependent = dependent.number;
        }
        return moves.last;
    }

    private static Move[] take(State governor, State dependent, States states) {
        Side side = requireNonNull(governor.side());
        List<DependencyCategory> together = new ArrayList<>();
        Map<State, Long> weights = new LinkedHashMap<>();
        for (DependencyCategory member : governor.members()) {
            for (int index : takers(member, side, dependent)) {
                DependencyCategory rest = CalculusRule.take(member, side, index);
                if (states.single) {
                    long weight = member.arguments(side)
                            .get(index)
                            .slot()
                            .weightFor(dependent.members().get(0).head());
                    states.forms(List.of(rest)).forEach(next -> weights.merge(next, weight, Math::max));
                } else {
                    together.add(rest);
                }
            }
        }
        states.forms(together).forEach(next -> weights.put(next, 0L));
        Subordinate free = side == Side.LEFT ? LEFT : RIGHT;
        return weights.entrySet().stream()
                .map(move ->
                        new Move(move.getValue() == 0 ? free : new Subordinate(side, move.getValue()), move.getKey()))
                .toArray(Move[]::new);
    }

    /** Lists the arguments that can take the dependent next, by their distance from the word. */
    static List<Integer> takers(DependencyCategory member, Side side, State dependent) {
        List<Argument> arguments = member.arguments(side);
        List<Integer> takers = new ArrayList<>(1);
        for (int i = 0, reach = Argument.reach(arguments); i < reach; i++) {
            for (DependencyCategory done : dependent.members()) {
                if (arguments.get(i).takes(done.head())) {
                    takers.add(i);
                    break;
                }
            }
        }
        return takers;
    }

    /** An anchor adds no local arc. */
    static Balance balance(Valencies valencies, Side side, Balance left, Balance right, State dependent) {
        return valencies.join(left, right, side.other(), dependent.isPlain());
    }

    /** Says why a governor that seeks the dependent's label cannot take it. */
    static Prose disagreement(State governor, State dependent) {
        Atom head = dependent.members().get(0).head();
        Atom sought = governor.sought()
                .filter(atom -> atom.label().equals(head.label()))
                .findFirst()
                .orElseThrow();
        return Prose.of(
                "{} is wanted and {} is found, which differ in {}",
                Prose.formula(sought.toString()),
                Prose.formula(head.toString()),
                Prose.formula(sought.clash(head).orElseThrow()));
    }

    <T> T governor(List<T> premises) {
        return premises.get(side == Side.LEFT ? 1 : 0);
    }

    <T> T dependent(List<T> premises) {
        return premises.get(side == Side.LEFT ? 0 : 1);
    }

    @Override
    public Schema schema() {
        return side == Side.LEFT ? SUBORDINATE_L : SUBORDINATE_R;
    }

    @Override
    public int build(Item conclusion, List<Integer> heads, Attachments attachments) {
        attachments.attach(governor(heads), dependent(heads));
        return governor(heads);
    }

    @Override
    public Prose explain(Inference<Item> inference, DependencyNarrator narrator) {
        Item.Phrase governor = (Item.Phrase) governor(inference.premises());
        Item.Phrase dependent = (Item.Phrase) dependent(inference.premises());
        return Prose.of(
                calculus(governor.state(), dependent.state()) + ": {} "
                        + (dependent.state().isPlain() ? "governs" : "hosts") + " {} as its {}{}.",
                narrator.headOf(governor),
                narrator.headOf(dependent),
                Prose.formula(dependent.state().head()),
                narrator.meetings(inference));
    }

    /** Names the rules of the calculus that the step stands for, in the first member that can make it. */
    private String calculus(State governor, State dependent) {
        return governor.members().stream()
                .flatMap(member -> takers(member, side, dependent).stream()
                        .map(index -> (CalculusRule.OMEGA.title(side) + ", ").repeat(index)
                                + CalculusRule.taking(
                                                member.arguments(side).get(index),
                                                dependent.members().get(0).head())
                                        .title(side)))
                .findFirst()
                .orElseThrow();
    }
}
