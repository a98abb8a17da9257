package org.catwalk.formalism.lambek.parser;

import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;

/** The steps of the search that are no rules of the calculus. */
enum Bookkeeping implements Rule {
    GOAL,
    LEXICON,
    FAILS;

    @Override
    public Schema schema() {
        Schema schema = switch (this) {
            case GOAL -> Schema.named("Goal").to("words ⇒ goal").saying("The search starts from what is to be proved.");
            case LEXICON -> Schema.named("Lexicon").to("w :: A").saying("An entry gives a word its category.");
            case FAILS ->
                Schema.named("Fails")
                        .to("Γ ⇒ C  ✗")
                        .when("no rule is left to try")
                        .saying("The goal has no proof, and is never tried again.");
        };
        return schema.after("Catwalk's focused search");
    }
}
