package org.catwalk.grammar.capability;

/** A grammar that may write the result on the left of a backslash, as in {@code S\NP}. Any other writes {@code np\s}. */
public interface SlashOrder {
    boolean resultFirst();
}
