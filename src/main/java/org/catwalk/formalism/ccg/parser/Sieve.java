package org.catwalk.formalism.ccg.parser;

import java.util.List;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.rule.BinaryRule;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.Coordination;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.RaisedComposition;
import org.catwalk.formalism.ccg.rule.Substitution;

/**
 * Tells at once that most pairs of phrases cannot combine. Each shape of category has one of 64 bits, and a pair passes
 * if one side seeks a shape that the other gives. It may pass a pair that no rule takes, but never stops one.
 */
record Sieve(long gives, long seeksLeft, long seeksRight) {
    private static final long EVERYTHING = -1L;

    static Sieve of(Phrase phrase, List<Combinator.OfTwo> rules) {
        Category category = phrase.category();
        long gives = bit(category);
        long left = 0;
        long right = 0;
        for (Combinator.OfTwo rule : rules) {
            if (rule instanceof Combinator.Directed directed) {
                long sought = sought(directed, category);
                left |= directed.forward() ? 0 : sought;
                right |= directed.forward() ? sought : 0;
                gives |= bit(without(
                        rule instanceof Composition composition
                                ? composition.degree()
                                : rule instanceof Substitution ? 1 : 0,
                        category));
            } else if (rule instanceof BinaryRule own) {
                right |= bit(own.right());
            } else if (phrase.history() == Phrase.History.PUNCTUATION
                    || (rule instanceof Coordination coordination && coordination.joins(category))) {
                left = EVERYTHING;
                right = EVERYTHING;
            }
        }
        return new Sieve(gives, left, right);
    }

    private static long sought(Combinator.Directed rule, Category category) {
        if (rule instanceof RaisedComposition) {
            return category instanceof Primitive ? EVERYTHING : 0;
        }
        Category seeker = without(rule instanceof Substitution ? 1 : 0, category);
        return seeker instanceof Functor functor && seeker.seeks(rule.forward()) ? bit(functor.argument()) : 0;
    }

    private static Category without(int arguments, Category category) {
        return arguments > 0 && category instanceof Functor functor
                ? without(arguments - 1, functor.result())
                : category;
    }

    private static long bit(Category category) {
        return category.isOpen() ? EVERYTHING : 1L << (category.shape() >>> 26);
    }

    boolean passes(Sieve right) {
        return ((seeksRight & right.gives) | (right.seeksLeft & gives)) != 0;
    }

    /** Tests one rule, where the pair as a whole has passed. */
    boolean passes(Combinator.OfTwo rule, Sieve right) {
        return !(rule instanceof Combinator.Directed directed)
                || (directed.forward() ? seeksRight & right.gives : right.seeksLeft & gives) != 0;
    }
}
