package org.catwalk.formalism.cclg.parser;

import static java.util.Objects.requireNonNull;

import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * An item [i, j, A, U, c]. It carries the normal form and not the solver's result, since {@code t=t} under a λ that is
 * yet to be applied is not true of every argument.
 *
 * @param description none in the backbone
 */
public record Item(Arc arc, @Nullable Description description, Solver.Answer answer) {
    /** Returns the description of an item that is known to have one. */
    public Description described() {
        return requireNonNull(description);
    }

    public boolean isRefuted() {
        return answer == Solver.Answer.UNSATISFIABLE;
    }

    public boolean isProved() {
        return description != null && answer == Solver.Answer.SATISFIABLE;
    }
}
