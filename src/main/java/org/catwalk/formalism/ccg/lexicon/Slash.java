package org.catwalk.formalism.ccg.lexicon;

/**
 * A slash with its marks.
 *
 * @param comma it forbids composition and substitution
 * @param dot it forbids crossing
 */
public record Slash(boolean forward, boolean dot, boolean comma) {
    public static Slash plain(boolean forward) {
        return new Slash(forward, false, false);
    }

    public Slash turned() {
        return new Slash(!forward, dot, comma);
    }

    @Override
    public String toString() {
        return (forward ? "/" : "\\") + (dot ? "." : "") + (comma ? "," : "");
    }
}
