package org.catwalk.formalism.ccg.parser;

import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.text.Prose;

/** Decides which of the derivations that have one term the chart builds. By itself it keeps them all. */
interface NormalForm {
    NormalForm ALL_DERIVATIONS = new NormalForm() {};

    static NormalForm of(RuleSet set) {
        return set.name() == RuleSet.Name.NLTK ? new Filter() : new Redundancy(set);
    }

    /** Returns the rule as which a trace shows a step that is skipped, if any step can be. */
    default Optional<Schema> schema() {
        return Optional.empty();
    }

    /** Of a word's punctuation entries, only one is the mark that may join a neighbour. */
    default Note ofWord(int position, boolean isMark) {
        return Note.NONE;
    }

    /** A rule with one premise has it as both the first and the last. */
    default Note after(Combinator rule, Sign first, Sign last, Category result, Signs signs) {
        return Note.NONE;
    }

    /** Says why this step is skipped, if it is. */
    default Optional<Supplier<Prose>> objection(Combinator rule, Sign left, Sign right, Category result, Signs signs) {
        return Optional.empty();
    }
}
