package org.catwalk.source;

import org.jspecify.annotations.Nullable;

/**
 * What an item or a piece of a figure stands for: the words between two positions, a statement of the grammar, or
 * both. Panes are linked through it.
 */
public record Origin(int from, int to, @Nullable Span source) {
    public static final Origin NONE = new Origin(-1, -1, null);

    public static Origin ofWords(int from, int to) {
        return new Origin(from, to, null);
    }

    public static Origin ofSource(Span source) {
        return new Origin(-1, -1, source);
    }

    /** Shared by parts of one figure that belong together, such as a hypothesis and its discharge. */
    public static Origin ofMark(int mark) {
        return new Origin(-2, mark, null);
    }

    public boolean hasWords() {
        return from >= 0;
    }

    /** Whether selecting {@code selected} lights this up. */
    public boolean answersTo(Origin selected) {
        if (selected.from != -1) {
            return from == selected.from && to == selected.to;
        }
        return source != null && source.equals(selected.source);
    }
}
