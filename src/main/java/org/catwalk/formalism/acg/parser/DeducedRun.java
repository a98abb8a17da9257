package org.catwalk.formalism.acg.parser;

import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Derivations;
import org.catwalk.limit.Budget;

/** A run whose terms are read off the forest of one deduction. */
abstract class DeducedRun<I> implements Run {
    final Deduction<I> deduction;
    final Budget budget;

    DeducedRun(Deduction<I> deduction, Budget budget) {
        this.deduction = deduction;
        this.budget = budget;
    }

    abstract void search();

    abstract boolean isGoal(I item);

    abstract Found found(Derivation<I> derivation);

    @Override
    public final Derivations<Found> all() {
        search();
        return deduction.forest(this::isGoal).derivations(budget).map(this::found);
    }

    @Override
    public final Derivations<Found> some() {
        return deduction.forest(this::isGoal).witness(rule -> true, budget).map(this::found);
    }

    @Override
    public final int items() {
        return deduction.items().size();
    }
}
