package org.catwalk.formalism.ccg.category;

/** A slash with its mode. The result is on its left, whichever way it leans. */
public record Slash(boolean forward, Value mode) {
    public static Slash plain(boolean forward) {
        return new Slash(forward, Value.BLANK);
    }

    public Slash turned() {
        return new Slash(!forward, mode);
    }

    /** Returns "right" or "left". */
    public static String side(boolean forward) {
        return forward ? "right" : "left";
    }
}
