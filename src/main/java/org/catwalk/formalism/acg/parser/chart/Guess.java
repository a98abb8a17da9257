package org.catwalk.formalism.acg.parser.chart;

import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.lambda.Type;
import org.catwalk.text.Prose;

/** Tries each value for a position that nothing fixes, such as the end of the foot in a tree-adjoining grammar. */
enum Guess implements ChartRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Guess")
                .from("A ← α • B ?…? β")
                .to("A ← α • B i…? β")
                .when("i is not before the start of A")
                .saying("Nothing says where the next piece lies, so each position is tried.")
                .after(SOURCE);
    }

    /** Guesses the next literal's target, or at the end a variable of the left side. It says whether one was unknown. */
    boolean apply(EarleyParser chart, ChartEntry<EarleyItem> entry) {
        EarleyItem item = entry.item();
        Clause clause = item.clause();
        for (int variable : item.dot == clause.body.size()
                ? clause.left
                : new int[] {item.next().target()}) {
            if (item.values[variable] < 0) {
                Type atom = clause.entry.positions().at(variable).type();
                chart.instance.candidates(item.values[clause.target()], atom).forEach(position -> {
                    int[] values = item.values.clone();
                    values[variable] = position;
                    chart.deduction().conclude(this, new EarleyItem(clause, item.dot, values), entry);
                });
                return true;
            }
        }
        return false;
    }

    @Override
    public Prose explain(Inference<EarleyItem> inference, EarleyNarrator narrator) {
        return Prose.of(
                "Nothing tells {} where its next piece lies, so each position is tried.",
                ChartRule.constant(inference.conclusion().clause()));
    }
}
