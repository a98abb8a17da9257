package org.catwalk.formalism.pcg.parser.linear;

import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Seeker;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.text.Prose;

/** A bare variable takes a whole stretch of words at once. Fig. 3 lets it take a product only if another item predicted that. */
enum Binding implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Binding")
                .from("(i, ▷α Δ → C, j)", "[I(σ(j,m)) is not empty]")
                .to("(i, ▷Δ → C, m) with α := σ(j,m)")
                .saying("A bare variable stands for whatever the next words are.")
                .after(REPAIR);
    }

    void apply(ChartEntry<Seeker> known, Workspace work) {
        Seeker x = known.item();
        work.spans.await(new Workspace.Edge(x.edge(), x.forward()), first -> {
            Reference span = first.item().cell();
            work.deduction
                    .given(first)
                    .conclude(this, x.advanced(x.forward() ? span.to() : span.from(), span, work.table), known);
        });
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        Reference span = TableEntry.readBy(inference).cell();
        return new Explanation(
                title(),
                Prose.of(
                        "{}, and a variable may be whatever {} is.",
                        narrator.need((Seeker) inference.premises().get(0)),
                        narrator.words(span.from(), span.to())),
                LinearNarrator.substitution(inference, narrator));
    }
}
