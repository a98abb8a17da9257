package org.catwalk.formalism.acg.parser.chart;

import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Starts each rule of the goal at the first position. */
enum Init implements ChartRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Init")
                .to("G 0…? ← • β")
                .when("G is the goal")
                .saying("Each rule that could make the goal starts at position 0.")
                .after(SOURCE);
    }

    void apply(EarleyParser chart, Clause.Predicate goal, int target) {
        if (chart.predicted.add(new Predict.Sought(goal, target))) {
            goal.clauses.forEach(clause -> chart.deduction().conclude(this, EarleyItem.begun(clause, target)));
        }
    }

    @Override
    public Prose explain(Inference<EarleyItem> inference, EarleyNarrator narrator) {
        Clause clause = inference.conclusion().clause();
        return Prose.of(
                "The whole input must be {}, and {} could make one.",
                Prose.oneOf(clause.predicate.name),
                ChartRule.constant(clause));
    }
}
