package org.catwalk.grammar.capability;

/** An algorithm whose goal and words depend on its settings, and not on the grammar alone. */
public interface OwnInput {
    Input input();
}
