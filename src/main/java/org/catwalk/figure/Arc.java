package org.catwalk.figure;

/** A labelled arc from a governor or host to a dependent. Words count from 1, and the root's governor is 0. */
public final class Arc {
    public enum Kind {
        LOCAL(Pen.RULE, Ink.LOCAL_ARC),
        DISTANT(new Pen(Tone.ACCENT, 1.5, Pen.Dash.DASHED), Ink.RULE),
        ANCHOR(new Pen(Tone.NOTICE, 1.4, Pen.Dash.DOTTED), Ink.ANCHOR_ARC);

        private final Pen pen;
        private final Ink ink;

        Kind(Pen pen, Ink ink) {
            this.pen = pen;
            this.ink = ink;
        }
    }

    private final int head;
    private final int dependent;
    private final String label;
    private final Kind kind;

    /** Arcs are equal by identity, since a structure may have the same one twice. */
    public Arc(int head, int dependent, String label, Kind kind) {
        this.head = head;
        this.dependent = dependent;
        this.label = label;
        this.kind = kind;
    }

    public int head() {
        return head;
    }

    public int dependent() {
        return dependent;
    }

    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }

    public int left() {
        return Math.min(head, dependent);
    }

    public int right() {
        return Math.max(head, dependent);
    }

    Caption caption() {
        return new Caption(label, kind.ink);
    }

    Pen pen(boolean faulty) {
        return faulty ? new Pen(Tone.ALERT, 2, kind.pen.dash()) : kind.pen;
    }
}
