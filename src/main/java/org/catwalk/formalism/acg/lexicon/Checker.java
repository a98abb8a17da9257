package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.formalism.acg.term.Value;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;

/** Checks an abstraction against its arrow, and infers an application from its head. */
final class Checker {
    /** Definitions can double a term many times over. */
    private static final int LARGEST = 1_000_000;

    private static final class Bound {
        final String name;
        final Type type;
        final boolean linear;
        boolean used;

        Bound(String name, Type type, boolean linear) {
            this.name = name;
            this.type = type;
            this.linear = linear;
        }
    }

    private final boolean strict;
    private final List<Bound> scope = new ArrayList<>();

    /** The variables below this level are bound outside the argument of a {@code =>} function. */
    private int barrier;

    Checker(boolean strict) {
        this.strict = strict;
    }

    /** Stops whatever grows too large while a file is read. */
    static Runnable bounded(Span place) {
        AtomicInteger nodes = new AtomicInteger();
        return () -> {
            if (nodes.incrementAndGet() > LARGEST) {
                throw new SyntaxException(place, "in normal form this has more than " + Words.count(LARGEST, "node"));
            }
        };
    }

    Term normalForm(Written written, Type type, Runnable tick) {
        check(written, type);
        return value(written, List.of()).normalForm(type, tick);
    }

    private static Value value(Written written, List<Value> values) {
        if (written instanceof Written.Abstraction abstraction) {
            return argument -> {
                List<Value> inner = new ArrayList<>(values.size() + 1);
                inner.addAll(values);
                inner.add(argument);
                return value(abstraction.body(), inner);
            };
        }
        if (written instanceof Written.Application application) {
            return value(application.function(), values).apply(value(application.argument(), values));
        }
        return written instanceof Written.Variable variable
                ? values.get(variable.level())
                : ((Written.Constant) written).declared().value();
    }

    private void check(Written written, Type expected) {
        if (written instanceof Written.Abstraction abstraction) {
            check(abstraction, expected);
            return;
        }
        Type type = infer(written);
        if (!(strict ? type.equals(expected) : type.relaxed().equals(expected.relaxed()))) {
            throw new SyntaxException(
                    written.span(), "this has the type " + type + ", but " + expected + " is expected");
        }
    }

    private void check(Written.Abstraction abstraction, Type expected) {
        if (!(expected instanceof Type.Arrow arrow)) {
            throw new SyntaxException(
                    abstraction.lambda(),
                    "this binds " + abstraction.name() + ", but the expected type " + expected + " is no function");
        }
        if (strict && abstraction.kind() == (arrow.linear() ? Written.Kind.NON_LINEAR : Written.Kind.LINEAR)) {
            throw new SyntaxException(
                    abstraction.lambda(),
                    "the type " + arrow + " needs " + (arrow.linear() ? "lambda" : "Lambda") + " for "
                            + abstraction.name());
        }
        Bound bound = new Bound(abstraction.name(), arrow.from(), strict && arrow.linear());
        scope.add(bound);
        check(abstraction.body(), arrow.to());
        scope.remove(scope.size() - 1);
        if (bound.linear && !bound.used) {
            throw new SyntaxException(abstraction.lambda(), "the linear variable " + bound.name + " is never used");
        }
    }

    private Type infer(Written written) {
        if (written instanceof Written.Constant constant) {
            return constant.declared().symbol().type();
        }
        if (written instanceof Written.Variable variable) {
            return use(variable);
        }
        if (!(written instanceof Written.Application application)) {
            throw new SyntaxException(
                    written.span(), "an abstraction cannot be applied; give it a name and a type in the signature");
        }
        Type function = infer(application.function());
        if (!(function instanceof Type.Arrow arrow)) {
            throw new SyntaxException(
                    application.function().span(), "this has the type " + function + ", and cannot be applied");
        }
        int outer = barrier;
        barrier = arrow.linear() ? barrier : scope.size();
        check(application.argument(), arrow.from());
        barrier = outer;
        return arrow.to();
    }

    private Type use(Written.Variable variable) {
        Bound bound = scope.get(variable.level());
        if (bound.linear && (bound.used || variable.level() < barrier)) {
            throw new SyntaxException(
                    variable.span(),
                    "the linear variable " + bound.name
                            + (bound.used ? " is used twice" : " is in the argument of a => function"));
        }
        bound.used = true;
        return bound.type;
    }
}
