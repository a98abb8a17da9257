package org.catwalk.grammar.capability;

import java.util.Optional;
import java.util.Set;

/**
 * What an algorithm reads, where that depends on its settings and not on the grammar alone.
 *
 * @param vocabulary none if an input is a term and not a row of words
 */
public record Input(String goal, Optional<Set<String>> vocabulary) {}
