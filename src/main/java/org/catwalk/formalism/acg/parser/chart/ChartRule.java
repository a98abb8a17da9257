package org.catwalk.formalism.acg.parser.chart;

import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.text.Prose;

/** A rule of the chart, which can say why it concluded an item. */
interface ChartRule extends Rule {
    String SOURCE = "Earley's algorithm, on the rules of Kanazawa 2007";

    Prose explain(Inference<EarleyItem> inference, EarleyNarrator narrator);

    /** Names the abstract constant whose clause an item belongs to. */
    static Prose constant(Clause clause) {
        return Prose.formula(clause.entry.constant().name());
    }
}
