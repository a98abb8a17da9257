package org.catwalk.formalism.ccg.category;

/** What a slash lets composition and substitution do (Baldridge 2002). Application never looks at it. */
public enum Mode {
    ANY("·"),
    HARMONIC("⋄"),
    CROSSED("×"),
    NONE("⋆");

    private final String sign;

    Mode(String sign) {
        this.sign = sign;
    }

    /** NLTK's marks are modes in another spelling, and a variable that is still unbound forbids nothing. */
    public static Mode of(Value mode) {
        return switch (mode.text()) {
            case "⋄", "." -> HARMONIC;
            case "×" -> CROSSED;
            case "⋆", ",", ".," -> NONE;
            default -> ANY;
        };
    }

    public Value value() {
        return Value.constant(sign);
    }

    public boolean permits(boolean crossed) {
        return this == ANY || this == (crossed ? CROSSED : HARMONIC);
    }
}
