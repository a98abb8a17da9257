package org.catwalk.formalism.cdg.lexicon;

/** The side of a word on which a dependent stands. */
public enum Side {
    LEFT,
    RIGHT;

    public Side other() {
        return this == LEFT ? RIGHT : LEFT;
    }

    public String word() {
        return this == LEFT ? "left" : "right";
    }

    /** Returns the mark that tells a rule from its mirror image. */
    public String superscript() {
        return this == LEFT ? "ˡ" : "ʳ";
    }
}
