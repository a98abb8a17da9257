package org.catwalk.formalism.cdg.lexicon;

public enum Side {
    LEFT,
    RIGHT;

    public String word() {
        return this == LEFT ? "left" : "right";
    }

    /** The mark that tells a rule from its mirror image. */
    public String superscript() {
        return this == LEFT ? "ˡ" : "ʳ";
    }
}
