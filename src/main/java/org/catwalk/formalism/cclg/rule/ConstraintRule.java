package org.catwalk.formalism.cclg.rule;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.lexicon.CategoryTable;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * A rule of the calculus. It works on categories and on descriptions apart, since the backbone uses categories alone.
 * Every rule has the same side condition, which its user tests: the new description must be satisfiable.
 * Premises come from left to right.
 */
public sealed interface ConstraintRule extends Rule permits Lex, Application, Transform {
    String SOURCE = "Damas and Moreira, section 3";

    /** A phrase as an explanation cites it. */
    record Phrase(Prose words, String category) {}

    /** Returns the conclusion's label, or says why the premises do not fit. */
    Calculus.Outcome<Label> label(List<Label> premises, CategoryTable categories);

    /** Returns the conclusion's description, in normal form. */
    Description description(List<Description> premises, Budget budget);

    /** Returns the conclusion's description before it is normalised. */
    Expression redex(List<Expression> premises);

    /** Says what one use of the rule does, without a full stop. */
    Prose explain(List<Phrase> premises, Phrase conclusion);

    /** Writes a derivation that ends in this rule, as in {@code (> read it)}. */
    String tree(List<String> premises);

    /** Returns the statement behind the rule, if there is one. */
    default Optional<Definition> definition() {
        return Optional.empty();
    }

    /** Tells this rule from others with the same title, as "t2" does. It is empty where there is no need. */
    default String note() {
        return "";
    }
}
