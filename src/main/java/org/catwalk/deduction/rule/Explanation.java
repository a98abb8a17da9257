package org.catwalk.deduction.rule;

import org.catwalk.text.Prose;

/** An inference for a student: its rule's name, one plain sentence, and its substitution, which may be empty. */
public record Explanation(String rule, Prose sentence, String substitution) {
    public Explanation(Rule rule, Prose sentence) {
        this(rule.title(), sentence, "");
    }
}
