package org.catwalk.formalism.acg.parser.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.text.Prose;

/** Moves the dot over a phrase that has been found. The two premises meet under the positions that the seeker knows. */
enum Complete implements ChartRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Complete")
                .from("A ← α • B i…? β", "B i…j")
                .to("A ← α B • β")
                .saying("The rule needs a B, and one has been found in that place.")
                .after(SOURCE);
    }

    void await(EarleyParser chart, ChartEntry<EarleyItem> seeker, Clause.Predicate sought) {
        EarleyItem item = seeker.item();
        int[] variables = item.clause().variables[item.dot];
        EarleyItem pattern = masked(sought, item.valuesOf(variables), item.clause().known[item.dot]);
        if (item.clause().sole[item.dot] < 0
                || !item.packsUpTo(chart.instance.input().size())) {
            chart.finished.await(pattern, phrase -> {
                int[] values = item.values.clone();
                if (Instance.bind(values, variables, phrase.item().values)) {
                    chart.deduction().conclude(this, item.moved(values), seeker, phrase);
                }
            });
        } else {
            chart.finished.await(pattern, byKey(chart.deduction(), seeker, variables));
        }
    }

    /**
     * Does the same where a phrase tells just one position, as the end of a string. It adds that to the key, and so makes
     * no item that the chart has already, as most are.
     */
    private Consumer<ChartEntry<EarleyItem>> byKey(
            Deduction<EarleyItem> deduction, ChartEntry<EarleyItem> seeker, int[] variables) {
        EarleyItem item = seeker.item();
        int slot = item.clause().sole[item.dot];
        long unit = item.unit(variables[slot]);
        long first = item.moved(item.values.clone()).key() + unit;
        LongFunction<EarleyItem> unpack = item.clause().unpackers.get(item.dot);
        return phrase ->
                deduction.conclude(this, first + unit * phrase.item().values[slot], unpack, seeker.id(), phrase.id());
    }

    void offer(EarleyParser chart, ChartEntry<EarleyItem> phrase) {
        EarleyItem item = phrase.item();
        item.predicate.patterns.forEach(
                known -> chart.finished.publish(masked(item.predicate, item.values, known), phrase));
    }

    private static EarleyItem masked(Clause.Predicate predicate, int[] tuple, BitSet known) {
        int[] values = new int[tuple.length];
        Arrays.setAll(values, i -> known.get(i) ? tuple[i] : -1);
        return new EarleyItem(predicate, values);
    }

    @Override
    public Prose explain(Inference<EarleyItem> inference, EarleyNarrator narrator) {
        EarleyItem seeker = inference.premises().get(0);
        return Prose.of(
                "{} needs {} here, and {} has been found.",
                ChartRule.constant(seeker.clause()),
                Prose.oneOf(seeker.next().name()),
                Prose.formula(narrator.text(inference.premises().get(1))));
    }
}
