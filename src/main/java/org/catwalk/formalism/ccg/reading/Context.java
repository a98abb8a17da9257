package org.catwalk.formalism.ccg.reading;

import java.util.List;
import java.util.function.BiFunction;
import org.catwalk.deduction.Derivations;
import org.catwalk.formalism.ccg.lexicon.Goals;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/**
 * What the readings of one sentence have in common.
 *
 * @param scored whether they show their scores
 * @param equivalents finds all the derivations that have a derivation's term, the most left-branching first
 */
public record Context(
        Lexicon lexicon,
        Goals goals,
        List<String> words,
        boolean scored,
        BiFunction<Tree, Budget, Derivations<Tree>> equivalents) {}
