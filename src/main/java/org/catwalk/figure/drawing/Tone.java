package org.catwalk.figure.drawing;

/** The part that a colour plays. A theme gives the colours. */
public enum Tone {
    PLAIN,
    MUTED,
    FAINT,
    ACCENT,
    MEANING,
    GOOD,
    NOTICE,
    ALERT,
    SURFACE,
    SHADE,
    ACCENT_WASH,
    GOOD_WASH,
    NOTICE_WASH
}
