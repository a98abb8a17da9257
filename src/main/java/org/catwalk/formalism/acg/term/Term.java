package org.catwalk.formalism.acg.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** {@code λx1…xk. h t1…tm}, β-reduced and η-long. Equality ignores the names of bound variables and the kind of λ. */
public final class Term {
    private final Type type;
    private final List<Symbol> binders;
    private final Symbol head;
    private final List<Term> arguments;
    private final int hash;

    public Term(Type type, List<Symbol> binders, Symbol head, List<Term> arguments) {
        this.type = type;
        this.binders = binders;
        this.head = head;
        this.arguments = arguments;
        this.hash = (arguments.hashCode() * 0x01000193
                                + (head.isConstant() ? head.name().hashCode() : 0))
                        * 31
                + binders.size();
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

    public List<Term> arguments() {
        return arguments;
    }

    /** Under all its λs. */
    public Term body() {
        return binders.isEmpty() ? this : new Term(type.result(), List.of(), head, arguments);
    }

    /** Under its first λ. */
    public Term opened() {
        return new Term(((Type.Arrow) type).to(), binders.subList(1, binders.size()), head, arguments);
    }

    /** Itself and all below it, in preorder. */
    public List<Term> subterms() {
        return Trees.preorder(this, Term::arguments);
    }

    /** The head of each subterm, from left to right. */
    public List<Symbol> heads() {
        return subterms().stream().map(Term::head).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && sameAs(term, new HashMap<>());
    }

    private boolean sameAs(Term other, Map<Symbol, Symbol> renamed) {
        if (hash != other.hash
                || binders.size() != other.binders.size()
                || arguments.size() != other.arguments.size()) {
            return false;
        }
        for (int i = 0; i < binders.size(); i++) {
            renamed.put(binders.get(i), other.binders.get(i));
        }
        boolean same = renamed.getOrDefault(head, head) == other.head;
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
