package org.catwalk.formalism.ccg.rule;

import java.util.Optional;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/**
 * A rule of CCG. The parser, proving by hand, generating, the advice and the treebank tools all use these objects, and
 * none of them knows a rule's conditions.
 */
public interface Combinator extends Rule {
    /** A premise as an explanation cites it. */
    record Cited(Prose words, Category category) {}

    /** Returns how many steps other than application it is drawn as. */
    default int cost() {
        return 1;
    }

    /** Returns its name as a figure sets it. */
    default String label() {
        return title();
    }

    /** Returns the statement of the file that made this rule, if one did. */
    default Optional<Span> source() {
        return Optional.empty();
    }

    /** A rule with one premise. */
    interface OfOne extends Combinator {
        Outcome apply(Phrase phrase);

        /** Builds the result's term, unreduced, from a closed one. */
        Term meaning(Term term);

        Prose explain(Cited phrase, Category result);
    }

    /** A rule for two neighbours. */
    interface OfTwo extends Combinator {
        Outcome apply(Phrase left, Phrase right);

        /** Builds the result's term, unreduced, from two closed ones. */
        Term meaning(Term left, Term right);

        Prose explain(Cited left, Cited right, Category result);
    }

    /** A rule for a functor f and its neighbour g. The rule in the other direction is its mirror image. */
    interface Directed extends OfTwo {
        /** Whether f is on the left. */
        boolean forward();

        Outcome combine(Category f, Category g);

        Term term(Term f, Term g);

        Prose describe(Cited f, Cited g, Category result);

        /** Returns the sign with which its name starts. */
        default String arrow() {
            return forward() ? ">" : "<";
        }

        /** Starts a schema whose premises are in the order of this direction. */
        default Schema schemaOf(String f, String g) {
            return forward()
                    ? Schema.named(title()).from(f, g)
                    : Schema.named(title()).from(g, f);
        }

        @Override
        default Outcome apply(Phrase left, Phrase right) {
            return forward() ? combine(left.category(), right.category()) : combine(right.category(), left.category());
        }

        @Override
        default Term meaning(Term left, Term right) {
            return forward() ? term(left, right) : term(right, left);
        }

        @Override
        default Prose explain(Cited left, Cited right, Category result) {
            return forward() ? describe(left, right, result) : describe(right, left, result);
        }
    }
}
