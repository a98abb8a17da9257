package org.catwalk.category;

/** A variable, known by its number. Its name as written stays with the lexical entry. */
public final class Variable extends Category {
    private final int index;

    Variable(int index) {
        super(~index, 1, index + 1, 0);
        this.index = index;
    }

    public int index() {
        return index;
    }
}
