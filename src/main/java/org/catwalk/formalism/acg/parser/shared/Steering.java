package org.catwalk.formalism.acg.parser.shared;

import java.util.Locale;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** The steps that build no part of a term, and only steer a search. */
public enum Steering implements Rule {
    START("goal", "The search starts from the whole input.", "The search starts from {}."),
    FAIL("✗", "No rule applies, so this branch ends.", "No rule gives {} here."),
    BACKTRACK(
            "an earlier state",
            "The search goes back to its last choice.",
            "The search goes back to try another rule for {}."),
    REUSE(
            "the same item",
            "An item that is in the table is not expanded again.",
            "{} is in the table, so it is not expanded again."),
    ACCEPT("a reading", "Nothing is open, so the term is a reading.", "No item is open, so {} is a reading.");

    private final String conclusion;
    private final String summary;
    private final String template;

    Steering(String conclusion, String summary, String template) {
        this.conclusion = conclusion;
        this.summary = summary;
        this.template = template;
    }

    @Override
    public Schema schema() {
        return Schema.named(Words.capitalised(name().toLowerCase(Locale.ROOT)))
                .to(conclusion)
                .saying(summary)
                .after("Catwalk");
    }

    public Explanation explain(String subject) {
        return new Explanation(this, Prose.of(template, Prose.formula(subject)));
    }
}
