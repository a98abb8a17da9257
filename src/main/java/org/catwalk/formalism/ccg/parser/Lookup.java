package org.catwalk.formalism.ccg.parser;

import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.reading.Tree;

/** The rule Lexicon, for one entry at one place. */
record Lookup(Tree.Leaf leaf, long score) implements Rule {
    static final Schema SCHEMA = Schema.named("Lexicon")
            .from("word")
            .to("X")
            .when("the word has an entry with the category X")
            .saying("Each entry of a word starts a phrase.")
            .after("Steedman 2000");

    @Override
    public Schema schema() {
        return SCHEMA;
    }
}
