package org.catwalk.formalism.ccg.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Goals;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/**
 * What the readings of one sentence have in common.
 *
 * @param scored whether they show their scores
 * @param bestMark gives the entry that counts for the punctuation at a position, if any of its entries makes the same reading
 * @param equivalents finds all the derivations that have a derivation's term, the most left-branching first
 */
public record Context(
        Lexicon lexicon,
        Goals goals,
        List<String> words,
        boolean scored,
        IntFunction<Optional<Entry>> bestMark,
        BiFunction<Tree, Budget, Derivations<Tree>> equivalents) {}
