package org.catwalk.weight;

import java.util.Locale;

/** What a token looks like. A token has the first shape that applies to it. */
public enum Shape {
    /** It holds a digit. */
    DIGIT,
    /** It has no letter. */
    SYMBOL,
    /** It starts with a capital. */
    CAPITAL,
    LOWER;

    public static Shape of(String token) {
        if (token.codePoints().anyMatch(Character::isDigit)) {
            return DIGIT;
        }
        if (token.codePoints().noneMatch(Character::isLetter)) {
            return SYMBOL;
        }
        int first = token.codePointAt(0);
        return Character.isUpperCase(first) || Character.isTitleCase(first) ? CAPITAL : LOWER;
    }

    /** Returns the word that names it in a pattern. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
