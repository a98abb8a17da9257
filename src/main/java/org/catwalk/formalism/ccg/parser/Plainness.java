package org.catwalk.formalism.ccg.parser;

import java.util.function.Predicate;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.rule.Application;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.OwnRule;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.formalism.ccg.rule.Substitution;
import org.catwalk.limit.Budget;

/** Tells whether each derivation of a forest has a term of its own, so that its readings can be counted by sums of products. */
final class Plainness {
    private Plainness() {}

    /** Under {@code nltk} only application is that safe. */
    static boolean holds(CcgChart chart, Forest<Item> forest, Budget budget) {
        RuleSet set = chart.signs.calculus.set();
        if (set.degrees().isEmpty()) {
            return true;
        }
        if (set.name() == RuleSet.Name.NLTK) {
            return !uses(forest, move -> !(move.rule instanceof Application), budget);
        }
        if (!uses(forest, move -> isTangled(move) || move.rule instanceof Raising, budget)) {
            return true;
        }
        return !chart.signs.calculus.lexicon().hasRaiseLines()
                && chart.deduction.items().stream()
                        .noneMatch(item -> item.sign().category() instanceof Functor && chart.isGoal(item))
                && !uses(forest, move -> isTangled(move) || isUnsafeBesideRaising(move), budget);
    }

    private static boolean uses(Forest<Item> forest, Predicate<Move> wanted, Budget budget) {
        return forest.uses(rule -> rule instanceof Move move && wanted.test(move), budget);
    }

    /** A step is tangled if it substitutes, or if its functor was composed in its own direction. */
    private static boolean isTangled(Move move) {
        if (move.rule instanceof Raising raising) {
            return move.first.note.isComposition(raising.forward());
        }
        return move.rule instanceof Substitution
                || (move.rule instanceof Combinator.Directed rule
                        && (rule.forward() ? move.first : move.last).note.isComposition(rule.forward()));
    }

    private static boolean isUnsafeBesideRaising(Move move) {
        return (move.rule instanceof Composition composition && composition.degree() > 1)
                || (move.rule instanceof OwnRule own && own.function().isOpen())
                || move.first.category().isOpen()
                || move.last.category().isOpen()
                || move.result.category().isOpen();
    }
}
