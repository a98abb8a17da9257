package org.catwalk.formalism.pcg.parser;

import java.util.Optional;
import org.catwalk.deduction.Rule;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.source.Span;

/** The inference rules, by the names that the paper and the manual give them. */
enum Rules implements Rule {
    GOAL("Goal"),
    SHIFTING("Shifting"),
    COMPLETION("Completion"),
    PREDICTION("Prediction"),
    DEREFERENCE("Dereference"),
    BINDING("Binding"),
    INSTANTIATION("Instantiation"),
    UNFOLDING("Unfolding"),
    SPAN("Span"),
    MATCH("Match"),
    SPLITTING("Splitting"),
    GUESSING("Guessing"),
    QUERY("Query"),
    FORWARD_ELIMINATION("/E"),
    BACKWARD_ELIMINATION("\\E"),
    PRODUCT_INTRODUCTION("⊗I");

    /** The rule Lexicon, for one entry. An empty word has weight, so endless readings come fewest empty leaves first. */
    record Lookup(Entry entry) implements Rule {
        @Override
        public String title() {
            return "Lexicon";
        }

        @Override
        public int weight() {
            return entry.words().isEmpty() ? 1 : 0;
        }
    }

    private final String title;

    Rules(String title) {
        this.title = title;
    }

    /** The statement of the grammar that a rule uses, if any. */
    static Optional<Span> source(Rule rule) {
        return rule instanceof Lookup lookup ? Optional.of(lookup.entry.source()) : Optional.empty();
    }

    @Override
    public String title() {
        return title;
    }

    static String note(Rule rule, Lexicon lexicon) {
        return rule instanceof Lookup lookup ? lexicon.distinction(lookup.entry) : "";
    }
}
