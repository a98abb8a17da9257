package org.catwalk.deduction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.catwalk.deduction.forest.Choice;
import org.catwalk.deduction.rule.Rule;

/**
 * A backtracking search on the engine. The choices wait on a stack, and each is concluded when the one before it has been
 * taken, so the trace has them in depth-first order with the state that set them as their premise.
 */
public final class DepthFirst {
    /** A rule and the state that it leads to. */
    public record Choice<S>(Rule rule, S state) {}

    private record Waiting<S>(Choice<S> choice, ChartEntry<S> parent) {}

    private DepthFirst() {}

    /** Searches everything below a state. It may be called again on the same deduction, from another. */
    public static <S> void search(Deduction<S> deduction, Choice<S> start, Function<S, List<Choice<S>>> successors) {
        Deque<Waiting<S>> stack = new ArrayDeque<>();
        deduction.conclude(start.rule, start.state);
        deduction.run(known -> {
            List<Choice<S>> choices = successors.apply(known.item());
            for (int i = choices.size() - 1; i >= 0; i--) {
                stack.push(new Waiting<>(choices.get(i), known));
            }
            if (!stack.isEmpty()) {
                Waiting<S> next = stack.pop();
                deduction.conclude(next.choice.rule, next.choice.state, next.parent);
            }
        });
    }
}
