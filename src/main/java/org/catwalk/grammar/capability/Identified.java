package org.catwalk.grammar.capability;

/** A reading without a meaning, which a suite can ask for all the same. */
public interface Identified {
    /** Returns one line that {@link org.catwalk.grammar.Reading#means} accepts for this reading and for no other. */
    String identity();
}
