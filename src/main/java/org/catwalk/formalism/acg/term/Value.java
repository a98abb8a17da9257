package org.catwalk.formalism.acg.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A term on its way to normal form, by evaluation: a function, or a symbol with the arguments that it has so far. */
public interface Value {
    /** The values of bound variables. */
    record Scope(Symbol variable, Value value, @Nullable Scope outer) {
        public static @Nullable Value find(@Nullable Scope scope, Symbol symbol) {
            for (Scope at = scope; at != null; at = at.outer) {
                if (at.variable == symbol) {
                    return at.value;
                }
            }
            return null;
        }
    }

    record Neutral(Symbol head, List<Value> arguments) implements Value {
        @Override
        public Value apply(Value argument) {
            List<Value> more = new ArrayList<>(arguments.size() + 1);
            more.addAll(arguments);
            more.add(argument);
            return new Neutral(head, more);
        }
    }

    Value apply(Value argument);

    static Value of(Symbol symbol) {
        return new Neutral(symbol, List.of());
    }

    static Value of(Term term) {
        return of(term, Value::of);
    }

    /** With each constant and free variable replaced by its meaning. */
    static Value of(Term term, Function<Symbol, Value> meaning) {
        return evaluate(term, 0, null, meaning);
    }

    private static Value evaluate(Term term, int bound, @Nullable Scope scope, Function<Symbol, Value> meaning) {
        if (bound < term.binders().size()) {
            return argument ->
                    evaluate(term, bound + 1, new Scope(term.binders().get(bound), argument, scope), meaning);
        }
        Value value = term.head().isConstant() ? null : Scope.find(scope, term.head());
        value = value != null ? value : meaning.apply(term.head());
        for (Term argument : term.arguments()) {
            value = value.apply(evaluate(argument, 0, scope, meaning));
        }
        return value;
    }

    default Value applyAll(List<? extends Value> arguments) {
        Value value = this;
        for (Value argument : arguments) {
            value = value.apply(argument);
        }
        return value;
    }

    /** At this type. A lexicon that copies can make it exponential, so each node ticks. */
    default Term normalForm(Type type, Runnable tick) {
        tick.run();
        List<Symbol> binders = new ArrayList<>(1);
        Value value = this;
        for (Type.Arrow arrow : type.arrows()) {
            binders.add(Symbol.variable("x", arrow.from()));
            value = value.apply(of(binders.get(binders.size() - 1)));
        }
        Neutral body = (Neutral) value;
        List<Term> arguments = new ArrayList<>(body.arguments.size());
        for (Type.Arrow arrow : body.head.type().arrows()) {
            arguments.add(body.arguments.get(arguments.size()).normalForm(arrow.from(), tick));
        }
        return new Term(type, List.copyOf(binders), body.head, List.copyOf(arguments));
    }
}
