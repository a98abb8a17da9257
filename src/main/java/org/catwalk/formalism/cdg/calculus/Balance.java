package org.catwalk.formalism.cdg.calculus;

import java.util.Objects;

/**
 * All that a phrase must remember of its valencies.
 *
 * @param thickness the most distant arcs over one of its gaps so far, or 0 unless the thickness is bounded
 */
public record Balance(Deficits deficits, int thickness, Tops tops) {
    public static final Balance NONE = new Balance(Deficits.NONE, 0, Tops.PLAIN);

    public boolean isEmpty() {
        return Objects.equals(this, NONE);
    }

    public boolean hasCycle() {
        return tops.hasCycle();
    }
}
