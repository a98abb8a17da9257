package org.catwalk.deduction;

/** A named inference rule. A forest tells rules apart by equality. */
public interface Rule {
    /** The name that the theory gives it. */
    String title();

    /** Endlessly many derivations are listed lightest first. Every cycle of edges must have some weight. */
    default int weight() {
        return 0;
    }
}
