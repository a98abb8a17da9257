package org.catwalk.formalism.ccg.parser;

import org.catwalk.deduction.Rule;
import org.catwalk.formalism.ccg.lexicon.Entry;

/** The rules of the chart besides the combinators. */
enum Rules implements Rule {
    /** A starred item was kept from applying. */
    FILTER("Filter"),
    /** Two neighbours make nothing. */
    NONE("No rule");

    /** The rule Lexicon, for one entry. */
    record Lookup(Entry entry) implements Rule {
        @Override
        public String title() {
            return "Lexicon";
        }
    }

    private final String title;

    Rules(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
