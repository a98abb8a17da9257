package org.catwalk.parsing;

import java.util.List;

/**
 * An input, with its words looked up in the lexicon.
 *
 * @param typed the pieces between white space, before {@code --tokenize} split them
 * @param unknown the words that have no entry
 * @param guessed the words that have entries only through a pattern
 */
public record Sentence(List<String> typed, List<String> words, List<String> unknown, List<String> guessed) {}
