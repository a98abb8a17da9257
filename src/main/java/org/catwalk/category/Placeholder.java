package org.catwalk.category;

/** A leaf that an algorithm puts in a category in place of something that it keeps elsewhere or has yet to check. */
public abstract non-sealed class Placeholder extends Category {
    private final String name;

    protected Placeholder(String name) {
        super(name.hashCode(), 0, 0, 1);
        this.name = name;
    }

    public final String name() {
        return name;
    }

    /** Whether it unifies with a category other than itself and a variable, binding nothing. */
    protected boolean standsFor(Category other) {
        return false;
    }
}
