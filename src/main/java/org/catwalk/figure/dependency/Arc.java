package org.catwalk.figure.dependency;

import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.drawing.Tone;

/** A labelled arc from a governor or host to a dependent. Words count from 1, and the root's governor is 0. */
public final class Arc implements Subject {
    public enum Kind {
        LOCAL,
        DISTANT,
        ANCHOR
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
        return new Caption(
                label,
                switch (kind) {
                    case LOCAL -> Ink.LOCAL_ARC;
                    case DISTANT -> Ink.RULE;
                    case ANCHOR -> Ink.ANCHOR_ARC;
                });
    }

    Pen pen(boolean faulty) {
        Pen pen = switch (kind) {
            case LOCAL -> Pen.RULE;
            case DISTANT -> new Pen(Tone.ACCENT, 1.5, Pen.Dash.DASHED);
            case ANCHOR -> new Pen(Tone.NOTICE, 1.4, Pen.Dash.DOTTED);
        };
        return faulty ? new Pen(Tone.ALERT, 2, pen.dash()) : pen;
    }
}
