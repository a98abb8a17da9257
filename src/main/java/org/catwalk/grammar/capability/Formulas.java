package org.catwalk.grammar.capability;

import java.util.List;
import java.util.Optional;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.option.OptionException;

/** An algorithm that also takes formulas, such as sequents, in place of sentences. */
public interface Formulas {
    /**
     * Returns the tokens of the input if it is a formula, and nothing if it is a row of words.
     *
     * @throws OptionException if it is a malformed formula
     */
    Optional<List<String>> formulaTokens(List<String> words);

    static Optional<List<String>> tokens(Algorithm algorithm, List<String> words) {
        return algorithm.as(Formulas.class).flatMap(formulas -> formulas.formulaTokens(words));
    }
}
