package org.catwalk.formalism.acg.term;

/** A constant or a variable. Two with one name are still two. */
public final class Symbol {
    private final String name;
    private final Type type;
    private final boolean constant;

    private Symbol(String name, Type type, boolean constant) {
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
}
