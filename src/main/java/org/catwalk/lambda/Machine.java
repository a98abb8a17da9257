package org.catwalk.lambda;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Krivine machine, which takes a term to weak head normal form in normal order. Every normal form is read back from it.
 *
 * <pre>
 *   (λx.t) u → t[x:=u]      fst ⟨a,b⟩ → a      snd ⟨a,b⟩ → b
 *   c f g x → c (f x) (g x)      fst (c p q) → c (fst p) (fst q)      for a pointwise constant c
 * </pre>
 */
final class Machine {
    sealed interface Closure {}

    record Code(Term term, @Nullable Environment environment) implements Closure {}

    /** The variable of a λ that stays in the normal form, under {@code depth} others. */
    record Level(int depth) implements Closure {}

    private record Eliminated(Closure closure, Frame frame) implements Closure {}

    record Environment(Closure value, @Nullable Environment outer) {}

    /** What waits for the value of the head: an argument or a projection. */
    sealed interface Frame {}

    record Argument(Closure closure) implements Frame {}

    record Projection(Term name) implements Frame {}

    private final Set<String> pointwise;
    private final Runnable tick;
    private int reductions;

    /** The machine ticks at each move, and stops only if that throws. */
    Machine(Set<String> pointwise, Runnable tick) {
        this.pointwise = pointwise;
        this.tick = tick;
    }

    static Closure closed(Term term) {
        return new Code(term, null);
    }

    int reductions() {
        return reductions;
    }

    /** Tells whether a term is its own normal form wherever it stands. */
    boolean isFinished(Term term) {
        return term.reach() == 0 && term.isPlainlyNormal() && pointwise.isEmpty();
    }

    /**
     * Returns the head that cannot reduce, and leaves what waits for it in the frames, the innermost last.
     *
     * @param sharing whether a finished application may serve as a head, so that it is not copied
     */
    Closure run(Closure start, List<Frame> frames, boolean sharing) {
        Closure head = start;
        while (true) {
            tick.run();
            Closure next = move(head, frames, sharing);
            if (next == null) {
                return head;
            }
            head = next;
        }
    }

    private @Nullable Closure move(Closure head, List<Frame> frames, boolean sharing) {
        if (head instanceof Eliminated eliminated) {
            frames.add(eliminated.frame);
            return eliminated.closure;
        }
        if (!(head instanceof Code code)) {
            return null;
        }
        if (code.term instanceof Term.Bound) {
            return close(code.term, code.environment);
        }
        if (code.term instanceof Term.Application application && !(sharing && isFinished(application))) {
            frames.add(new Argument(close(application.argument(), code.environment)));
            return new Code(application.function(), code.environment);
        }
        return frames.isEmpty() ? null : reduce(code, frames);
    }

    private @Nullable Closure reduce(Code head, List<Frame> frames) {
        int top = frames.size() - 1;
        if (head.term instanceof Term.Abstraction abstraction && frames.get(top) instanceof Argument argument) {
            reductions++;
            frames.remove(top);
            return new Code(abstraction.body(), new Environment(argument.closure, head.environment));
        }
        if (head.term instanceof Term.Pair pair && frames.get(top) instanceof Projection projection) {
            reductions++;
            frames.remove(top);
            return new Code(projection.name.isConstant("fst") ? pair.first() : pair.second(), head.environment);
        }
        if (head.term instanceof Term.Constant constant && frames.get(top) instanceof Argument first) {
            if (constant.isProjection()) {
                frames.set(top, new Projection(constant));
                return first.closure;
            }
            if (top >= 2 && pointwise.contains(constant.name()) && frames.get(top - 1) instanceof Argument second) {
                reductions++;
                Frame shared = frames.remove(top - 2);
                frames.set(top - 2, new Argument(new Eliminated(second.closure, shared)));
                frames.set(top - 1, new Argument(new Eliminated(first.closure, shared)));
                return head;
            }
        }
        return null;
    }

    /** Looks a variable up at once, so that no chain of variables builds up. */
    private static Closure close(Term term, @Nullable Environment environment) {
        if (!(term instanceof Term.Bound bound)) {
            return new Code(term, environment);
        }
        Environment scope = requireNonNull(environment);
        for (int i = 0; i < bound.index(); i++) {
            scope = requireNonNull(scope.outer);
        }
        return scope.value;
    }
}
