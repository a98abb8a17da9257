package org.catwalk.figure.drawing;

/** How a kind of text is set. */
public enum Ink {
    WORD(Face.BOLD, 15, Tone.PLAIN),
    FORMULA(Face.REGULAR, 16, Tone.PLAIN),
    TERM(Face.OBLIQUE, 13, Tone.MEANING),
    RULE(Face.REGULAR, 12, Tone.ACCENT),
    NOTE(Face.REGULAR, 12, Tone.MUTED),
    ITEM(Face.BOLD, 12, Tone.PLAIN),
    FEATURE(Face.REGULAR, 13, Tone.MUTED),
    VALUE(Face.OBLIQUE, 14, Tone.PLAIN),
    LOCAL_ARC(Face.REGULAR, 12, Tone.PLAIN),
    ANCHOR_ARC(Face.REGULAR, 12, Tone.NOTICE),
    VERDICT(Face.REGULAR, 13, Tone.GOOD),
    FAULT(Face.REGULAR, 13, Tone.ALERT);

    private final Face face;
    private final double size;
    private final Tone tone;

    Ink(Face face, double size, Tone tone) {
        this.face = face;
        this.size = size;
        this.tone = tone;
    }

    public Face face() {
        return face;
    }

    public double size() {
        return size;
    }

    public Tone tone() {
        return tone;
    }

    public double lineHeight() {
        return Math.ceil(size * 1.35);
    }
}
