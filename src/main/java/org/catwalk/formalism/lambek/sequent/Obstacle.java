package org.catwalk.formalism.lambek.sequent;

/** Why a move or a premise is pruned. */
public enum Obstacle {
    EMPTY,
    COUNT,
    STRANDED,
    BRACKET,
    STALE
}
