package org.catwalk.grammar;

/**
 * Why a search that ran to its end still has no count.
 *
 * @param accepted whether some reading is certain all the same
 */
public record Caveat(String reason, boolean accepted) {}
