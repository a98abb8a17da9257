package org.catwalk.category;

public enum Connective {
    /** {@code C/A} seeks an A on its right. */
    FORWARD("/"),
    /** {@code A\C} seeks an A on its left. */
    BACKWARD("\\"),
    /** {@code A⊗B} is an A followed by a B. */
    PRODUCT("⊗");

    private final String symbol;

    Connective(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
