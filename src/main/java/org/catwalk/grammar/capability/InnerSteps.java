package org.catwalk.grammar.capability;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.Algorithm;
import org.catwalk.limit.Budget;

/** An algorithm some of whose steps do a computation that can be stepped into. */
public interface InnerSteps {
    boolean hasInnerSteps(Step step);

    /** Does the step's computation again, a move at a time. */
    List<InnerStep> innerSteps(Step step, Budget budget);

    /** Returns the algorithm as one that can open this step, if it can. */
    static Optional<InnerSteps> opening(Algorithm algorithm, Step step) {
        return algorithm.as(InnerSteps.class).filter(inner -> inner.hasInnerSteps(step));
    }
}
