package org.catwalk.lambda;

import java.util.concurrent.atomic.AtomicInteger;

/** A constant or a free variable that carries its type. Two symbols with one name are still two. */
public final class Symbol extends Term {
    private static final AtomicInteger MADE = new AtomicInteger();

    private final String name;
    private final Type type;
    private final boolean constant;

    private Symbol(String name, Type type, boolean constant) {
        super(MADE.incrementAndGet() * 0x61C88647, 1, 0, true);
        this.name = name;
        this.type = type;
        this.constant = constant;
    }

    public static Symbol constant(String name, Type type) {
        return new Symbol(name, type, true);
    }

    /** The name shows only where the variable is free. */
    public static Symbol variable(String name, Type type) {
        return new Symbol(name, type, false);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public boolean isConstant() {
        return constant;
    }

    /** Returns the λ that binds this symbol in a closed body. */
    public Term bindIn(Term body) {
        return new Abstraction(name, type, bind(body, 0));
    }

    private Term bind(Term term, int depth) {
        int inner = term instanceof Abstraction ? depth + 1 : depth;
        return equals(term)
                ? new Bound(depth)
                : term.withParts(
                        term.parts().stream().map(part -> bind(part, inner)).toList());
    }
}
