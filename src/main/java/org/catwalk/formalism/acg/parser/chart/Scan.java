package org.catwalk.formalism.acg.parser.chart;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Moves the dot over an object constant that the input has at that position. */
enum Scan implements ChartRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Scan")
                .from("A ← α • w i…? β")
                .to("A ← α w • β")
                .when("the input has w at i")
                .saying("The rule needs a word, and the input has it.")
                .after(SOURCE);
    }

    void apply(EarleyParser chart, ChartEntry<EarleyItem> seeker) {
        EarleyItem item = seeker.item();
        int[] values = item.values.clone();
        if (chart.instance.scan(values, requireNonNull(item.next().constant()), item.clause().variables[item.dot])) {
            chart.deduction().conclude(this, item.moved(values), seeker);
        }
    }

    @Override
    public Prose explain(Inference<EarleyItem> inference, EarleyNarrator narrator) {
        EarleyItem seeker = inference.premises().get(0);
        return Prose.of(
                "{} needs {} here, and the input has it.",
                ChartRule.constant(seeker.clause()),
                Prose.words(List.of(seeker.next().name())));
    }
}
