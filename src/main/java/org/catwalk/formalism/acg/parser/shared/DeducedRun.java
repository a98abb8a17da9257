package org.catwalk.formalism.acg.parser.shared;

import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.limit.Budget;

/** A run whose terms are read off the forest of one deduction. */
public abstract class DeducedRun<I> implements Run {
    protected final Deduction<I> deduction;
    protected final Budget budget;

    protected DeducedRun(Deduction<I> deduction, Budget budget) {
        this.deduction = deduction;
        this.budget = budget;
    }

    protected abstract void search();

    protected abstract boolean isGoal(I item);

    protected abstract Found found(Derivation<I> derivation);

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
