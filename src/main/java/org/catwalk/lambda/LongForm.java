package org.catwalk.lambda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A typed term in β-normal η-long form, seen as {@code λx1…xk. h t1…tm} with a symbol for each variable. Matching works
 * on this view. Equality ignores the names of bound variables and the kind of λ.
 */
public final class LongForm {
    private final Type type;
    private final List<Symbol> binders;
    private final Symbol head;
    private final List<LongForm> arguments;
    private final int hash;
    private @Nullable Term term;

    public LongForm(Type type, List<Symbol> binders, Symbol head, List<LongForm> arguments) {
        this.type = type;
        this.binders = binders;
        this.head = head;
        this.arguments = arguments;
        this.hash = (arguments.hashCode() * 0x01000193
                                + (head.isConstant() ? head.name().hashCode() : 0))
                        * 31
                + binders.size();
    }

    /** Normalises a closed term of this type whose leaves are symbols. That can be exponential, so it ticks. */
    public static LongForm of(Term term, Type type, Runnable tick) {
        return of(new Machine(Set.of(), tick), Machine.closed(term), type);
    }

    private static LongForm of(Machine machine, Machine.Closure closure, Type type) {
        List<Type.Arrow> arrows = type.arrows();
        Symbol[] binders = new Symbol[arrows.size()];
        List<Machine.Frame> frames = new ArrayList<>(4);
        for (int i = binders.length - 1; i >= 0; i--) {
            binders[i] = Symbol.variable("x", arrows.get(i).from());
            frames.add(new Machine.Argument(Machine.closed(binders[i])));
        }
        Symbol head = (Symbol) ((Machine.Code) machine.run(closure, frames, false)).term();
        LongForm[] arguments = new LongForm[frames.size()];
        Type rest = head.type();
        for (int i = 0; i < arguments.length; i++) {
            Type.Arrow arrow = (Type.Arrow) rest;
            arguments[i] =
                    of(machine, ((Machine.Argument) frames.get(arguments.length - 1 - i)).closure(), arrow.from());
            rest = arrow.to();
        }
        return new LongForm(type, List.of(binders), head, List.of(arguments));
    }

    /** Returns the term that this is a view of. */
    public Term term() {
        Term known = term;
        if (known == null) {
            known = term(symbol -> symbol);
            term = known;
        }
        return known;
    }

    /** Returns its term with a closed term in place of each constant and free variable. */
    public Term term(Function<Symbol, Term> meanings) {
        return term(meanings, new ArrayList<>());
    }

    private Term term(Function<Symbol, Term> meanings, List<Symbol> scope) {
        scope.addAll(binders);
        int binder = head.isConstant() ? -1 : scope.lastIndexOf(head);
        Term built = binder < 0 ? meanings.apply(head) : new Term.Bound(scope.size() - 1 - binder);
        for (LongForm argument : arguments) {
            built = built.apply(argument.term(meanings, scope));
        }
        for (int i = 0; i < binders.size(); i++) {
            Symbol variable = scope.remove(scope.size() - 1);
            built = new Term.Abstraction(variable.name(), variable.type(), built);
        }
        return built;
    }

    public Type type() {
        return type;
    }

    public List<Symbol> binders() {
        return binders;
    }

    public Symbol head() {
        return head;
    }

    public List<LongForm> arguments() {
        return arguments;
    }

    /** Returns what stands under all its λs. */
    public LongForm body() {
        return binders.isEmpty() ? this : new LongForm(type.result(), List.of(), head, arguments);
    }

    /** Returns what stands under its first λ. */
    public LongForm opened() {
        return new LongForm(((Type.Arrow) type).to(), binders.subList(1, binders.size()), head, arguments);
    }

    /** Returns itself and all below it, in preorder. */
    public List<LongForm> subterms() {
        return Trees.preorder(this, LongForm::arguments);
    }

    /** Returns the head of each subterm, from left to right. */
    public List<Symbol> heads() {
        return subterms().stream().map(LongForm::head).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LongForm form && sameAs(form, new HashMap<>());
    }

    private boolean sameAs(LongForm other, Map<Symbol, Symbol> renamed) {
        if (hash != other.hash
                || binders.size() != other.binders.size()
                || arguments.size() != other.arguments.size()) {
            return false;
        }
        for (int i = 0; i < binders.size(); i++) {
            renamed.put(binders.get(i), other.binders.get(i));
        }
        boolean same = renamed.getOrDefault(head, head).equals(other.head);
        for (int i = 0; same && i < arguments.size(); i++) {
            same = arguments.get(i).sameAs(other.arguments.get(i), renamed);
        }
        return same;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
