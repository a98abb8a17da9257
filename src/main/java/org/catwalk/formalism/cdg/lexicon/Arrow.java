package org.catwalk.formalism.cdg.lexicon;

/** The four valencies of a name. An opener and a closer match like brackets, and join their words by a distant arc. */
public enum Arrow {
    /** My governor is to my right. */
    SOUTH_WEST("↙", "<-"),
    /** I govern a word to my left. */
    NORTH_WEST("↖", "<+"),
    /** I govern a word to my right. */
    NORTH_EAST("↗", "+>"),
    /** My governor is to my left. */
    SOUTH_EAST("↘", "->");

    final String symbol;
    final String ascii;

    Arrow(String symbol, String ascii) {
        this.symbol = symbol;
        this.ascii = ascii;
    }

    public boolean isPositive() {
        return this == NORTH_WEST || this == NORTH_EAST;
    }

    public boolean opens() {
        return this == SOUTH_WEST || this == NORTH_EAST;
    }

    /** The side of the governor on which the dependent lies. */
    public Side side() {
        return this == SOUTH_WEST || this == NORTH_WEST ? Side.LEFT : Side.RIGHT;
    }

    public Arrow partner() {
        return switch (this) {
            case SOUTH_WEST -> NORTH_WEST;
            case NORTH_WEST -> SOUTH_WEST;
            case NORTH_EAST -> SOUTH_EAST;
            case SOUTH_EAST -> NORTH_EAST;
        };
    }

    /** Rewrites the arrows of a text in ASCII. */
    public static String inAscii(String text) {
        String plain = text;
        for (Arrow arrow : values()) {
            plain = plain.replace(arrow.symbol, arrow.ascii);
        }
        return plain;
    }

    /** Returns the arrow of the same sign that looks to the other side. */
    public Arrow mirrored() {
        return switch (this) {
            case SOUTH_WEST -> SOUTH_EAST;
            case SOUTH_EAST -> SOUTH_WEST;
            case NORTH_WEST -> NORTH_EAST;
            case NORTH_EAST -> NORTH_WEST;
        };
    }
}
