package org.catwalk.category;

public final class Atom extends Category {
    private final String name;

    Atom(String name) {
        super(name.hashCode(), 0, 0, 0);
        this.name = name;
    }

    public String name() {
        return name;
    }
}
