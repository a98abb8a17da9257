package org.catwalk.lambda.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.lambda.Binders;
import org.catwalk.lambda.Normaliser;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/**
 * A term's way to its normal form, always by the first redex in preorder.
 *
 * @param steps all the steps, or only the first hundred if there is a limit
 * @param limit why no normal form was reached, if none was
 */
public record Reduction(Term start, List<Step> steps, Optional<String> limit) {
    public static final int MAX_STEPS = Normaliser.MAX_REDUCTIONS;

    private static final int STEPS_KEPT = 100;

    /** Every step's term is kept and printed, so their sizes together are bounded too. */
    private static final long MAX_NODES = 10L * Normaliser.MAX_SIZE;

    public static Reduction of(Term term, Set<String> pointwise, Budget budget) {
        Term start = Binders.unhidden(term);
        List<Step> steps = new ArrayList<>();
        try {
            long nodes = 0;
            for (Optional<Step> next = next(start, pointwise);
                    next.isPresent();
                    next = next(next.get().after(), pointwise)) {
                budget.check();
                int size = next.get().after().size();
                nodes += size;
                if (steps.size() == MAX_STEPS) {
                    throw LimitReached.size("there is no normal form within " + Words.count(MAX_STEPS, "step"));
                }
                if (size > Normaliser.MAX_SIZE || nodes > MAX_NODES) {
                    throw LimitReached.size("the terms grow too large to keep");
                }
                steps.add(next.get());
            }
            return new Reduction(start, List.copyOf(steps), Optional.empty());
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            List<Step> first = List.copyOf(steps.subList(0, Math.min(STEPS_KEPT, steps.size())));
            return new Reduction(start, first, Optional.of(LimitReached.of(stop).getMessage()));
        }
    }

    /** Returns the step that normal order takes from a term, or nothing at a normal form. */
    public static Optional<Step> next(Term term, Set<String> pointwise) {
        return Redex.in(term, pointwise, 1).stream().findFirst().map(redex -> Step.at(term, redex));
    }

    public Optional<Term> normalForm() {
        return limit.isPresent()
                ? Optional.empty()
                : Optional.of(
                        steps.isEmpty() ? start : steps.get(steps.size() - 1).after());
    }
}
