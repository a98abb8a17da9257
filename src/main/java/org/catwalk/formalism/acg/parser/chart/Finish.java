package org.catwalk.formalism.acg.parser.chart;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.lambda.Type;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Concludes the left side of a clause whose dot has reached the end. */
record Finish(Clause clause) implements ChartRule {
    static final Schema SCHEMA = Schema.named("Finish")
            .from("A i…j ← α •")
            .to("A i…j")
            .saying("All that the rule needs is there, so its phrase is found.")
            .after(SOURCE);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    void apply(EarleyParser chart, ChartEntry<EarleyItem> done) {
        chart.deduction()
                .conclude(this, new EarleyItem(clause.predicate, done.item().valuesOf(clause.left)), done);
    }

    /** Endless readings come with fewest constants first, and each constant has one main clause. */
    @Override
    public int size() {
        return clause.isMain ? 1 : 0;
    }

    @Override
    public Prose explain(Inference<EarleyItem> inference, EarleyNarrator narrator) {
        return Prose.of(
                "All that this rule of {} needs is there, so {} is found.",
                ChartRule.constant(clause),
                Prose.formula(narrator.text(inference.conclusion())));
    }

    /** Writes a phrase as the slides' sequent: its tuple goes back into its object type, each position as its suffix. */
    String sequent(EarleyItem phrase, Instance instance) {
        Type atom = clause.entry.constant().type().result();
        Iterator<Integer> positions = Arrays.stream(phrase.values).iterator();
        List<String> words = instance.words();
        Type description = instance.problem()
                .lexicon()
                .image(atom)
                .map(
                        object -> new Type.Atom("|" + Words.join(words.subList(positions.next(), words.size())) + "|"),
                        false);
        return "x : " + atom + "; · ⊢ x : " + arrows(description);
    }

    private static String arrows(Type type) {
        return type instanceof Type.Arrow arrow
                ? (arrow.from() instanceof Type.Arrow ? "(" + arrows(arrow.from()) + ")" : arrows(arrow.from())) + " ⊸ "
                        + arrows(arrow.to())
                : type.toString();
    }
}
