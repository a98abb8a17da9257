package org.catwalk.formalism.acg.parser.chart;

import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Starts the rules of an atom where an item seeks it. */
enum Predict implements ChartRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Predict")
                .from("A ← α • B i…? β")
                .to("B i…? ← • γ")
                .saying("An item seeks a B, so each rule that could make one starts there.")
                .after(SOURCE);
    }

    record Sought(Clause.Predicate predicate, int target) {}

    /** A predicted item counts once, however many items predict it, so they are conditions and not premises. */
    void apply(EarleyParser chart, ChartEntry<EarleyItem> seeker, Clause.Predicate sought) {
        int target = seeker.item().values[seeker.item().next().target()];
        if (chart.predicted.add(new Sought(sought, target))) {
            sought.clauses.forEach(
                    clause -> chart.deduction().given(seeker).conclude(this, EarleyItem.begun(clause, target)));
        }
    }

    @Override
    public Prose explain(Inference<EarleyItem> inference, EarleyNarrator narrator) {
        EarleyItem item = inference.conclusion();
        return Prose.of(
                "At position " + item.values[item.clause().target()] + " {} is sought, and {} could make one.",
                Prose.oneOf(item.predicate.name),
                ChartRule.constant(item.clause()));
    }
}
