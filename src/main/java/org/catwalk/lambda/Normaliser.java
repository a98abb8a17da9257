package org.catwalk.lambda;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Normal-order reduction without η, on a Krivine machine.
 *
 * <pre>
 *   (λx.t) u → t[x:=u]      fst ⟨a,b⟩ → a      snd ⟨a,b⟩ → b
 *   c f g x → c (f x) (g x)      fst (c p q) → c (fst p) (fst q)      for a pointwise constant c
 * </pre>
 */
public final class Normaliser {
    public static final int MAX_REDUCTIONS = 10_000;

    /** A few reductions can double a term many times over; past this much work it counts as outgrowing memory. */
    private static final int MAX_MOVES = 3_000_000;

    private sealed interface Closure {}

    private record Code(Term term, @Nullable Environment environment) implements Closure {}

    private record Eliminated(Closure closure, Frame frame) implements Closure {}

    /** The variable of a λ that stays in the normal form, under {@code depth} others. */
    private record Level(int depth) implements Closure {}

    private record Environment(Closure value, @Nullable Environment outer) {}

    /** What waits for the value of the head: an argument or a projection. */
    private sealed interface Frame {}

    private record Argument(Closure closure) implements Frame {}

    private record Projection(Term.Constant name) implements Frame {}

    private final Set<String> pointwise;
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final Deque<Term> results = new ArrayDeque<>();
    private int reductions;
    private int moves;

    private Normaliser(Set<String> pointwise) {
        this.pointwise = pointwise;
    }

    /** The normal form of a closed term, or nothing if it takes too many reductions or grows too large. */
    public static Optional<Term> normalForm(Term term, Set<String> pointwise) {
        Normaliser machine = new Normaliser(pointwise);
        machine.later(new Code(term, null), 0);
        while (!machine.tasks.isEmpty() && machine.hasFuel()) {
            machine.tasks.pop().run();
        }
        return machine.hasFuel() ? Optional.of(machine.results.pop()) : Optional.empty();
    }

    private boolean hasFuel() {
        return reductions <= MAX_REDUCTIONS && moves <= MAX_MOVES;
    }

    private void later(Closure closure, int depth) {
        tasks.push(() -> evaluate(closure, depth));
    }

    private void evaluate(Closure closure, int depth) {
        List<Frame> frames = new ArrayList<>();
        Closure head = closure;
        while (hasFuel()) {
            moves++;
            Closure next = move(head, frames);
            if (next == null) {
                readBack(head, frames, depth);
                return;
            }
            head = next;
        }
    }

    /** One move towards weak head normal form, or null there. The last frame is the innermost. */
    private @Nullable Closure move(Closure head, List<Frame> frames) {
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
        if (code.term instanceof Term.Application application) {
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
            return new Code(projection.name.name().equals("fst") ? pair.first() : pair.second(), head.environment);
        }
        if (head.term instanceof Term.Constant constant && frames.get(top) instanceof Argument first) {
            if (constant.name().equals("fst") || constant.name().equals("snd")) {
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

    /** Schedules the building of a head that cannot reduce, then of the frames round it from the inside out. */
    private void readBack(Closure head, List<Frame> frames, int depth) {
        for (Frame frame : frames) {
            if (frame instanceof Argument argument) {
                combineLater(Term.Application::new);
                later(argument.closure, depth);
            } else if (frame instanceof Projection projection) {
                tasks.push(() -> results.push(new Term.Application(projection.name, results.pop())));
            }
        }
        if (head instanceof Level level) {
            results.push(new Term.Bound(depth - 1 - level.depth));
        } else if (head instanceof Code code) {
            readBack(code, depth);
        }
    }

    private void readBack(Code code, int depth) {
        if (code.term instanceof Term.Abstraction abstraction) {
            tasks.push(() -> results.push(new Term.Abstraction(abstraction.name(), results.pop())));
            later(new Code(abstraction.body(), new Environment(new Level(depth), code.environment)), depth + 1);
        } else if (code.term instanceof Term.Pair pair) {
            combineLater(Term.Pair::new);
            later(new Code(pair.second(), code.environment), depth);
            later(new Code(pair.first(), code.environment), depth);
        } else {
            results.push(code.term);
        }
    }

    private void combineLater(BinaryOperator<Term> constructor) {
        tasks.push(() -> {
            Term second = results.pop();
            results.push(constructor.apply(results.pop(), second));
        });
    }
}
