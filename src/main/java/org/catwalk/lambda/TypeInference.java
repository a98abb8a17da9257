package org.catwalk.lambda;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Infers simple types. It pushes the wanted type inwards through λs and pairs, so that a mismatch is found at the
 * smallest subterm that can be blamed.
 */
public final class TypeInference {
    private final TypeUnifier unifier;
    private final Function<String, Optional<Type>> declared;
    private final Set<String> pointwise;
    private final Function<String, Type> others;
    private final List<Type> scope = new ArrayList<>();

    /**
     * A constant's type is looked for in this order.
     *
     * @param pointwise the constants that join two things of any one type
     * @param declared the types that are fixed; after these come the logical constants
     * @param others gives the type of an occurrence of any other constant
     */
    public TypeInference(
            TypeUnifier unifier,
            Set<String> pointwise,
            Function<String, Optional<Type>> declared,
            Function<String, Type> others) {
        this.unifier = unifier;
        this.declared = declared;
        this.pointwise = pointwise;
        this.others = others;
    }

    /** Gives a closed term the wanted type, or throws {@link TypeMismatch}. The result may still hold unknowns. */
    public Typed check(Term term, Type wanted) {
        scope.clear();
        return check(term, wanted, term.head());
    }

    private Typed check(Term term, Type wanted, Term taker) {
        if (term instanceof Term.Abstraction abstraction) {
            Type from = abstraction.type().orElseGet(unifier::unknown);
            Type to = unifier.unknown();
            boolean fits = unifier.unify(wanted, new Type.Arrow(from, to));
            scope.add(from);
            Typed body = check(abstraction.body(), to, taker);
            scope.remove(scope.size() - 1);
            return fitted(new Typed(term, new Type.Arrow(from, to), List.of(body)), fits, wanted, taker);
        }
        if (term instanceof Term.Pair pair) {
            Type.Product product = new Type.Product(unifier.unknown(), unifier.unknown());
            boolean fits = unifier.unify(wanted, product);
            List<Typed> halves =
                    List.of(check(pair.first(), product.left(), taker), check(pair.second(), product.right(), taker));
            return fitted(new Typed(term, product, halves), fits, wanted, taker);
        }
        Typed typed = spine(term);
        return fitted(typed, unifier.unify(wanted, typed.type()), wanted, taker);
    }

    private Typed spine(Term term) {
        Deque<Term.Application> applications = new ArrayDeque<>(2);
        Term head = term;
        while (head instanceof Term.Application application) {
            applications.push(application);
            head = application.function();
        }
        Typed typed =
                head.size() == 1 ? new Typed(head, typeOf(head), List.of()) : check(head, unifier.unknown(), head);
        for (Term.Application application : applications) {
            Type.Arrow arrow = new Type.Arrow(unifier.unknown(), unifier.unknown());
            boolean takesIt = unifier.unify(typed.type(), arrow);
            Typed argument = check(application.argument(), arrow.from(), head);
            fitted(typed, takesIt, arrow, head);
            typed = new Typed(application, arrow.to(), List.of(typed, argument));
        }
        return typed;
    }

    private Type typeOf(Term leaf) {
        if (leaf instanceof Term.Bound bound) {
            return scope.get(scope.size() - 1 - bound.index());
        }
        if (leaf instanceof Symbol symbol) {
            return symbol.type();
        }
        String name = ((Term.Constant) leaf).name();
        if (pointwise.contains(name)) {
            Type any = unifier.unknown();
            return new Type.Arrow(any, new Type.Arrow(any, any));
        }
        return declared.apply(name)
                .or(() -> Logical.named(name).map(constant -> constant.type(unifier.unknown(), unifier.unknown())))
                .orElseGet(() -> others.apply(name));
    }

    private Typed fitted(Typed typed, boolean fits, Type wanted, Term taker) {
        if (!fits) {
            throw new TypeMismatch(
                    typed.term(),
                    unifier.resolve(wanted),
                    unifier.resolve(typed.type()),
                    List.of(typed.term().head(), taker));
        }
        return typed;
    }
}
