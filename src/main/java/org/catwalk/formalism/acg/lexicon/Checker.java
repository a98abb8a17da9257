package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.Normaliser;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;

/** Checks an abstraction against its arrow, infers an application from its head, and builds the term as it goes. */
final class Checker {
    /** Definitions can double a term many times over. */
    private static final int LARGEST = 2_000_000;

    private static final class Binding {
        final String name;
        final Type type;
        final boolean linear;
        boolean used;

        Binding(String name, Type type, boolean linear) {
            this.name = name;
            this.type = type;
            this.linear = linear;
        }
    }

    private record Typed(Term term, Type type) {}

    private final Signature signature;
    private final boolean strict;
    private final List<Binding> scope = new ArrayList<>(4);

    /** The variables below this level are bound outside the argument of a {@code =>} function. */
    private int barrier;

    /** Unless it is strict, it ignores linearity and the kinds of λ and arrow. */
    Checker(Signature signature, boolean strict) {
        this.signature = signature;
        this.strict = strict;
    }

    /** Returns the β-normal form of a term of the file, or refuses one that grows too large. */
    static Term normalForm(Term term, Span place) {
        AtomicInteger moves = new AtomicInteger();
        Term normal = Normaliser.ofTyped(term, () -> requireSmall(moves.incrementAndGet(), place));
        requireSmall(normal.size(), place);
        return normal;
    }

    private static void requireSmall(int size, Span place) {
        if (size > LARGEST) {
            throw new SyntaxException(
                    place, "with its definitions expanded, this has more than " + Words.count(LARGEST, "node"));
        }
    }

    Term check(Written written, Type expected) {
        if (written.bare() instanceof Written.Abstraction abstraction) {
            return bind(abstraction, expected);
        }
        Typed found = infer(written.bare());
        if (!found.type.equals(expected) && (strict || !found.type.relaxed().equals(expected.relaxed()))) {
            throw new SyntaxException(
                    written.bare().span(),
                    "this has the type " + print(found.type) + ", but " + print(expected) + " is expected");
        }
        return found.term;
    }

    private Term bind(Written.Abstraction abstraction, Type expected) {
        if (!(expected instanceof Type.Arrow arrow)) {
            throw new SyntaxException(
                    abstraction.lambda(),
                    "this binds " + abstraction.name() + ", but the expected type " + expected + " is no function");
        }
        if (strict && abstraction.kind() == (arrow.linear() ? Written.Kind.NON_LINEAR : Written.Kind.LINEAR)) {
            String right = signature.notation().lambda(arrow.linear()).strip();
            throw new SyntaxException(Diagnostic.error(
                            abstraction.lambda(),
                            "the type " + print(arrow) + " needs " + right + " for " + abstraction.name())
                    .with(Fix.replacing(abstraction.lambda(), right)));
        }
        Binding binding = new Binding(abstraction.name(), arrow.from(), strict && arrow.linear());
        scope.add(binding);
        Term body = check(abstraction.body(), arrow.to());
        scope.remove(scope.size() - 1);
        if (binding.linear && !binding.used) {
            throw new SyntaxException(abstraction.lambda(), "the linear variable " + binding.name + " is never used");
        }
        return new Term.Abstraction("x", body);
    }

    private Typed infer(Written written) {
        if (written instanceof Written.Constant constant) {
            return new Typed(
                    constant.declared().value(), constant.declared().symbol().type());
        }
        if (written instanceof Written.Variable variable) {
            return new Typed(new Term.Bound(scope.size() - 1 - variable.level()), use(variable));
        }
        if (!(written instanceof Written.Application application)) {
            throw new SyntaxException(
                    written.span(), "an abstraction cannot be applied; give it a name and a type in the signature");
        }
        Typed function = infer(application.function().bare());
        if (!(function.type instanceof Type.Arrow arrow)) {
            throw new SyntaxException(
                    application.function().span(), "this has the type " + function.type + ", and cannot be applied");
        }
        int outer = barrier;
        barrier = arrow.linear() ? barrier : scope.size();
        Term argument = check(application.argument(), arrow.from());
        barrier = outer;
        return new Typed(function.term.apply(argument), arrow.to());
    }

    private Type use(Written.Variable variable) {
        Binding binding = scope.get(variable.level());
        if (binding.linear && (binding.used || variable.level() < barrier)) {
            throw new SyntaxException(
                    variable.span(),
                    "the linear variable " + binding.name
                            + (binding.used ? " is used twice" : " is in the argument of a => function"));
        }
        binding.used = true;
        return binding.type;
    }

    private String print(Type type) {
        return signature.notation().print(type);
    }
}
