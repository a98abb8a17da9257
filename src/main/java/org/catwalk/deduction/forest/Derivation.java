package org.catwalk.deduction.forest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/** One derivation of an item: a tree, in which each node has chosen one edge. */
public final class Derivation<I> {
    private final I item;
    private final Rule rule;
    private final List<Derivation<I>> premises;

    private long score;

    private Derivation(I item, Rule rule, List<Derivation<I>> premises) {
        this.item = item;
        this.rule = rule;
        this.premises = premises;
        this.score = rule.score();
        premises.forEach(premise -> score += premise.score);
    }

    /** Makes all the choices below a goal item. */
    static <I> Derivation<I> of(Choice top, long goalScore, IntFunction<I> items, Edges edges, Budget budget) {
        Derivation<I> whole = Trees.<Choice, Derivation<I>>fold(
                top, choice -> choice.premises().get(), (choice, premises) -> {
                    budget.tick();
                    return new Derivation<>(items.apply(choice.item()), edges.rule(choice.edge()), premises);
                });
        whole.score += goalScore;
        return whole;
    }

    /** Returns the sum of its rules' scores, in millionths. At the top this includes the goal's. */
    public long score() {
        return score;
    }

    public I item() {
        return item;
    }

    public Rule rule() {
        return rule;
    }

    public List<Derivation<I>> premises() {
        return premises;
    }

    /** Computes a value for each node from its premises' values. */
    public <V> V fold(BiFunction<Derivation<I>, List<V>, V> combine) {
        return Trees.fold(this, Derivation::premises, combine);
    }

    /** A node that is no phrase hands its daughters on to the node above it. */
    public List<Branching> branchings(Narrator<I> narrator) {
        List<Branching> branchings = new ArrayList<>();
        this.<List<Constituent>>fold((step, below) -> {
            List<Constituent> daughters = below.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingInt(Constituent::from))
                    .toList();
            Optional<Constituent> mother = narrator.constituent(step.item, step.rule);
            mother.ifPresent(phrase -> branchings.add(new Branching(phrase, daughters)));
            return mother.map(List::of).orElse(daughters);
        });
        return branchings;
    }
}
