package org.catwalk.formalism.acg.parser.incremental;

import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** No other rule fits the state. */
record Fail() implements Transition {
    static final Schema SCHEMA = Schema.named("Fail")
            .to("✗")
            .when("no other rule fits")
            .saying("No word can be read, and what has been built is no reading.")
            .after(FILLED_IN);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public boolean isLast() {
        return true;
    }

    @Override
    public Prose explain(State made, IncrementalNarrator narrator) {
        return Prose.of("No word can be read now, and what has been built is no reading.");
    }
}
