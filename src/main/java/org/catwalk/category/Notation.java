package org.catwalk.category;

/** Which side of a backslash the result stands on. */
public enum Notation {
    /** {@code np\s} seeks an np on its left. */
    LAMBEK("lambek"),
    /** {@code S\NP} seeks an NP on its left, as in CCG. */
    RESULT_FIRST("result-first");

    private final String keyword;

    Notation(String keyword) {
        this.keyword = keyword;
    }

    public String keyword() {
        return keyword;
    }

    public Notation other() {
        return this == LAMBEK ? RESULT_FIRST : LAMBEK;
    }
}
