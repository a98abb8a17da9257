package org.catwalk.formalism.cclg.parser;

import java.util.Set;
import org.catwalk.category.Category;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * [i, j, A, U, c]. It carries the normal form and not the solver's result, since {@code t=t} under a λ that is yet to be
 * applied is not true of every argument.
 *
 * @param description none in the first phase of {@code backbone}
 */
record Item(Arc arc, @Nullable Description description, Solver.Answer answer) {
    /** Words with a category, and the transformations on a cycle that the present chain has used. */
    record Arc(int from, int to, Category category, Set<Transformation> used) {}

    enum Application implements Rule {
        FORWARD,
        BACKWARD;

        @Override
        public String title() {
            return this == FORWARD ? "app/" : "app\\";
        }
    }
}
