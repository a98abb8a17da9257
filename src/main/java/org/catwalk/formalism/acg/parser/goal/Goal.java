package org.catwalk.formalism.acg.parser.goal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;

/** An item of a top-down search. It asks for an abstract term of a type, which uses each of some hypotheses once. */
public interface Goal {
    /** A goal, and for each of its hypotheses which of the parent's that is. One past the parent's last is a new one. */
    record Subgoal(Goal goal, List<Integer> hypotheses) {}

    Instance instance();

    Type type();

    /** Lists the types of its hypotheses. */
    List<Type> context();

    /** Of a goal whose type is an arrow, returns the goal for the body of its λ, unless that is hopeless. */
    Optional<Subgoal> body(Type.Arrow arrow, Budget budget);

    /** Gives the goals for the arguments of a hypothesis, once for each way in which it can be the head. */
    void split(int hypothesis, Budget budget, Consumer<List<Subgoal>> ways);

    /** Gives the goals for the arguments of an entry's constant, once for each way in which it can be the head. */
    void split(Entry entry, Budget budget, Consumer<List<Subgoal>> ways);

    String text();

    /** Returns the positions of the input that describe it, or none if it holds an object term. */
    default int[] positions() {
        return new int[0];
    }
}
