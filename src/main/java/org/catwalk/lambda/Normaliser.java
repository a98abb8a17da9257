package org.catwalk.lambda;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.catwalk.lambda.Machine.Argument;
import org.catwalk.lambda.Machine.Closure;
import org.catwalk.lambda.Machine.Code;
import org.catwalk.lambda.Machine.Environment;
import org.catwalk.lambda.Machine.Frame;
import org.catwalk.lambda.Machine.Level;
import org.catwalk.lambda.Machine.Projection;
import org.catwalk.limit.LimitReached;

/** Finds normal forms, without η, by reading them back from the {@link Machine}. Closed normal parts are shared. */
public final class Normaliser {
    public static final int MAX_REDUCTIONS = 10_000;

    /** A few reductions can double a term many times over. Past this much work, it counts as outgrowing memory. */
    public static final int MAX_SIZE = 3_000_000;

    private final Machine machine;
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final Deque<Term> results = new ArrayDeque<>();
    private int moves;

    private Normaliser(Set<String> pointwise) {
        this.machine = new Machine(pointwise, this::spend);
    }

    private Normaliser(Runnable tick) {
        this.machine = new Machine(Set.of(), tick);
    }

    /** Returns the normal form of a closed term, or nothing if it takes too many reductions or grows too large. */
    public static Optional<Term> normalForm(Term term, Set<String> pointwise) {
        try {
            return Optional.of(new Normaliser(pointwise).normalise(term)).filter(form -> form.size() <= MAX_SIZE);
        } catch (LimitReached givenUp) {
            return Optional.empty();
        }
    }

    /** Returns the normal form of a closed term that is known to have one, as a typed term is. Only the tick limits it. */
    public static Term ofTyped(Term term, Runnable tick) {
        return term.isPlainlyNormal() ? term : new Normaliser(tick).normalise(term);
    }

    private void spend() {
        if (++moves > MAX_SIZE || machine.reductions() > MAX_REDUCTIONS) {
            throw LimitReached.size("no normal form was reached");
        }
    }

    private Term normalise(Term term) {
        evaluate(Machine.closed(term), 0);
        while (!tasks.isEmpty()) {
            tasks.pop().run();
        }
        return results.pop();
    }

    private void later(Closure closure, int depth) {
        tasks.push(() -> evaluate(closure, depth));
    }

    /** Schedules the building of a head that cannot reduce, then of the frames round it from the inside out. */
    private void evaluate(Closure closure, int depth) {
        List<Frame> frames = new ArrayList<>();
        Closure head = machine.run(closure, frames, true);
        for (Frame frame : frames) {
            if (frame instanceof Argument argument) {
                combineLater(Term.Application::new);
                later(argument.closure(), depth);
            } else {
                tasks.push(() -> results.push(((Projection) frame).name().apply(results.pop())));
            }
        }
        if (head instanceof Level level) {
            results.push(new Term.Bound(depth - 1 - level.depth()));
        } else {
            readBack((Code) head, depth);
        }
    }

    private void readBack(Code code, int depth) {
        boolean finished = machine.isFinished(code.term());
        if (!finished && code.term() instanceof Term.Abstraction abstraction) {
            tasks.push(() -> results.push(abstraction.with(abstraction.name(), results.pop())));
            later(new Code(abstraction.body(), new Environment(new Level(depth), code.environment())), depth + 1);
        } else if (!finished && code.term() instanceof Term.Pair pair) {
            combineLater(Term.Pair::new);
            later(new Code(pair.second(), code.environment()), depth);
            later(new Code(pair.first(), code.environment()), depth);
        } else {
            results.push(code.term());
        }
    }

    private void combineLater(BinaryOperator<Term> constructor) {
        tasks.push(() -> {
            Term second = results.pop();
            results.push(constructor.apply(results.pop(), second));
        });
    }
}
