package org.catwalk.deduction.rule;

import java.util.List;

/**
 * A rule as a book prints it. The stepper, Prove, the help card and the manual all show this one description.
 *
 * @param name what the theory calls the rule, as traces and figures print it
 * @param conditions what must hold besides the premises
 * @param summary one plain sentence that says what the rule does
 * @param source where the rule is defined, such as a paper and its figure
 */
public record Schema(
        String name, List<String> premises, String conclusion, List<String> conditions, String summary, String source) {

    /** Starts a schema, as in {@code Schema.named(">").from("X/Y", "Y").to("X").saying("…").after("Steedman 2000")}. */
    public static Schema named(String name) {
        return new Schema(name, List.of(), "", List.of(), "", "");
    }

    public Schema from(String... premises) {
        return new Schema(name, List.of(premises), conclusion, conditions, summary, source);
    }

    public Schema to(String conclusion) {
        return new Schema(name, premises, conclusion, conditions, summary, source);
    }

    public Schema when(String... conditions) {
        return new Schema(name, premises, conclusion, List.of(conditions), summary, source);
    }

    public Schema saying(String summary) {
        return new Schema(name, premises, conclusion, conditions, summary, source);
    }

    public Schema after(String source) {
        return new Schema(name, premises, conclusion, conditions, summary, source);
    }

    /** Writes the premises and the conclusion on one line, such as {@code X/Y   Y ⇒ X}. Sequents have their own arrow. */
    public String line() {
        if (conclusion.contains("⇒")) {
            return premises.isEmpty() ? conclusion : conclusion + "   from   " + String.join("   and   ", premises);
        }
        return (String.join("   ", premises) + " ⇒ " + conclusion).strip();
    }
}
