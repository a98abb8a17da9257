package org.catwalk.deduction.trace;

/** Where an item shows beside the agenda. */
public sealed interface Place {
    /** In the chart, over the words between two positions. A tentative item rests on a guess. */
    record Cell(int from, int to, Role role, boolean tentative) implements Place {}

    /** In a row of a side table. */
    record Row(String table, String key) implements Place {}

    /** In no chart or table, though it is a step like any other. */
    record Aside() implements Place {}

    /** Nowhere: a detail that folds under the step that uses it. */
    record Folded() implements Place {}

    enum Role {
        /** A whole phrase. */
        COMPLETE,
        /** Work in progress. */
        ACTIVE,
        /** Thrown away, but still shown, struck out. */
        PRUNED
    }
}
