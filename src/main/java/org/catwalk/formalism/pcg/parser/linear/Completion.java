package org.catwalk.formalism.pcg.parser.linear;

import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Seeker;

/** An active item takes a neighbour: a found item that matches, or the answer to what it predicted. */
enum Completion implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Completion")
                .from("(i, ▷A Δ → C, j)", "(j, B, m)")
                .to("(i, ▷Δ → C, m)")
                .when("A ≈ B")
                .saying(
                        "An active item takes the neighbour that it seeks; if that is empty, the step is called ε-Scanning.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Seeker> known, Workspace work) {
        Seeker x = known.item();
        Category sought = x.sought();
        if (sought instanceof Reference || sought.isProduct()) {
            work.answers.await(
                    Workspace.Request.of(x),
                    answer -> work.deduction.conclude(
                            this,
                            x.advanced(x.across(answer.item()), answer.item().value(), work.table),
                            known,
                            answer));
        }
        if (!(sought instanceof Reference)) {
            work.neighbours.seek(
                    this,
                    known,
                    found -> take(known, found, work),
                    found -> Matching.simplify(sought, found, work.categories).isPresent());
        }
    }

    private void take(ChartEntry<Seeker> known, ChartEntry<Item.Found> found, Workspace work) {
        Seeker x = known.item();
        int position = x.across(found.item());
        if (x.sought() == found.item().category() && x.sought().isPlain()) {
            work.deduction.conclude(this, x.advanced(position, null, work.table), known, found);
        } else {
            work.matches.match(
                    x.sought(),
                    found.item().category(),
                    List.of(known, found),
                    (premises, value) ->
                            work.deduction.conclude(this, x.advanced(position, value, work.table), premises));
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return inference.conclusion() instanceof Item.Mismatch mismatch
                ? new Explanation(
                        this,
                        narrator.mismatched(
                                mismatch, narrator.one(mismatch.found().category())))
                : narrator.completed(inference, LinearNarrator.substitution(inference, narrator));
    }
}
