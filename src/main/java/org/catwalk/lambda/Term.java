package org.catwalk.lambda;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A λ-term with pairs. Variables are de Bruijn indices, and a λ keeps its variable's name and written type only as
 * notes. So two terms are equal exactly when they differ at most in those notes.
 *
 * <p>Terms share their parts, and a small graph can stand for a huge tree. Each node therefore knows its hash, its size
 * and whether it is closed and normal, so that work can pass over it.
 */
public abstract sealed class Term
        permits Term.Constant, Term.Bound, Term.Abstraction, Term.Application, Term.Pair, Symbol {
    /** Sizes stop growing here, so that adding two cannot overflow. */
    private static final int HUGE = Integer.MAX_VALUE / 4;

    private final int hash;
    private final int size;
    private final int reach;
    private final boolean normal;

    Term(int hash, int size, int reach, boolean normal) {
        this.hash = hash ^ (hash >>> 15);
        this.size = Math.min(size, HUGE);
        this.reach = reach;
        this.normal = normal;
    }

    /** A name that no λ binds. */
    public static final class Constant extends Term {
        private final String name;

        public Constant(String name) {
            super(name.hashCode(), 1, 0, true);
            this.name = name;
        }

        public String name() {
            return name;
        }
    }

    /** The variable of the λ that is {@code index} others away. */
    public static final class Bound extends Term {
        public Bound(int index) {
            super(index, 1, index + 1, true);
        }

        public int index() {
            return reach() - 1;
        }
    }

    public static final class Abstraction extends Term {
        private final String name;
        private final @Nullable Type type;
        private final Term body;

        public Abstraction(String name, Term body) {
            this(name, null, body);
        }

        public Abstraction(String name, @Nullable Type type, Term body) {
            super(mix(1, body.hash), body.size + 1, Math.max(0, body.reach - 1), body.normal);
            this.name = name;
            this.type = type;
            this.body = body;
        }

        public String name() {
            return name;
        }

        /** Returns the type that was written on the variable, if one was. */
        public Optional<Type> type() {
            return Optional.ofNullable(type);
        }

        public Term body() {
            return body;
        }

        public Abstraction with(String otherName, Term otherBody) {
            return new Abstraction(otherName, type, otherBody);
        }
    }

    public static final class Application extends Term {
        private final Term function;
        private final Term argument;

        public Application(Term function, Term argument) {
            super(
                    mix(function.hash, argument.hash),
                    function.size + argument.size + 1,
                    Math.max(function.reach, argument.reach),
                    function.normal
                            && argument.normal
                            && !(function instanceof Abstraction)
                            && !function.isProjection());
            this.function = function;
            this.argument = argument;
        }

        public Term function() {
            return function;
        }

        public Term argument() {
            return argument;
        }
    }

    public static final class Pair extends Term {
        private final Term first;
        private final Term second;

        public Pair(Term first, Term second) {
            super(
                    ~mix(first.hash, second.hash),
                    first.size + second.size + 1,
                    Math.max(first.reach, second.reach),
                    first.normal && second.normal);
            this.first = first;
            this.second = second;
        }

        public Term first() {
            return first;
        }

        public Term second() {
            return second;
        }
    }

    private static int mix(int first, int second) {
        return (first * 0x2C1B3C6D + second) * 0x297A2D39 + 1;
    }

    /** Returns how many nodes it has as a tree. Numbered from 0 in preorder, they are its <em>positions</em>. */
    public final int size() {
        return size;
    }

    /** Returns how many λs must stand round it to bind all its variables: 0 if it is closed. */
    public final int reach() {
        return reach;
    }

    /** Tells whether it has no β-redex and applies no projection. */
    public final boolean isPlainlyNormal() {
        return normal;
    }

    public final boolean isConstant(String name) {
        return this instanceof Constant constant && constant.name.equals(name);
    }

    public final boolean isProjection() {
        return isConstant("fst") || isConstant("snd");
    }

    /** Returns the application of this term to an argument, unreduced. */
    public final Term apply(Term argument) {
        return new Application(this, argument);
    }

    public final Term applyAll(List<? extends Term> arguments) {
        Term term = this;
        for (Term argument : arguments) {
            term = term.apply(argument);
        }
        return term;
    }

    /** Returns the h of {@code h(a, b)}, or the term itself if it is no application. */
    public final Term head() {
        Term head = this;
        while (head instanceof Application application) {
            head = application.function;
        }
        return head;
    }

    /** Returns the a and b of {@code h(a, b)}. */
    public final List<Term> arguments() {
        List<Term> arguments = new ArrayList<>(2);
        for (Term rest = this; rest instanceof Application application; rest = application.function) {
            arguments.add(application.argument);
        }
        Collections.reverse(arguments);
        return arguments;
    }

    public final List<Term> parts() {
        if (this instanceof Abstraction abstraction) {
            return List.of(abstraction.body);
        }
        if (this instanceof Application application) {
            return List.of(application.function, application.argument);
        }
        return this instanceof Pair pair ? List.of(pair.first, pair.second) : List.of();
    }

    /** Returns a node of the same kind with other parts. */
    public final Term withParts(List<Term> parts) {
        if (this instanceof Abstraction abstraction) {
            return abstraction.with(abstraction.name, parts.get(0));
        }
        if (this instanceof Application) {
            return new Application(parts.get(0), parts.get(1));
        }
        return this instanceof Pair ? new Pair(parts.get(0), parts.get(1)) : this;
    }

    /** Returns the names of its constants, from left to right. */
    public final Set<String> constants() {
        Set<String> names = new LinkedHashSet<>();
        Trees.<Term, Term>foldShared(this, Term::parts, (node, parts) -> {
            if (node instanceof Constant constant) {
                names.add(constant.name);
            }
            return node;
        });
        return names;
    }

    /** Puts a closed term in place of each constant. */
    public final Term replacing(Function<Constant, Term> meanings) {
        return Trees.<Term, Term>foldShared(
                this,
                Term::parts,
                (node, parts) -> node instanceof Constant constant ? meanings.apply(constant) : node.withParts(parts));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (!(other instanceof Term term) || hash != term.hash) {
            return false;
        }
        if (this == term || size == 1) {
            return this == term || isSameNode(term);
        }
        Deque<Term> pairs = new ArrayDeque<>(List.of(this, term));
        while (!pairs.isEmpty()) {
            Term left = pairs.pop();
            Term right = pairs.pop();
            if (left != right) {
                if (!left.isSameNode(right)) {
                    return false;
                }
                List<Term> lefts = left.parts();
                List<Term> rights = right.parts();
                for (int i = 0; i < lefts.size(); i++) {
                    pairs.push(rights.get(i));
                    pairs.push(lefts.get(i));
                }
            }
        }
        return true;
    }

    private boolean isSameNode(Term other) {
        return this instanceof Constant constant
                ? other.isConstant(constant.name)
                : getClass() == other.getClass()
                        && hash == other.hash
                        && reach == other.reach
                        && !(this instanceof Symbol);
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return TermPrinter.display(this);
    }
}
