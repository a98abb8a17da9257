package org.catwalk.formalism.pcg.parser.linear;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.catwalk.category.Category;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Packed;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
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
                    taking(known, work),
                    found -> match(known, found, work),
                    found -> Matching.simplify(sought, found, work.categories).isPresent());
        }
    }

    /** Nearly every edge of a long sentence is made here, so a functor's result is built only when it is new. */
    private Consumer<ChartEntry<Item.Found>> taking(ChartEntry<Seeker> known, Workspace work) {
        Seeker x = known.item();
        Category result = x.result();
        if (x.start() != LinearItem.Start.FUNCTOR || Packed.key(0, result.number(), work.length) == Packed.TOO_LARGE) {
            return found ->
                    work.deduction.conclude(this, x.advanced(x.across(found.item()), null, work.table), known, found);
        }
        LongFunction<Item> whole = key -> new Item.Found(Packed.from(key), result, Packed.to(key));
        int number = result.number();
        int from = x.from();
        int to = x.to();
        return x.forward()
                ? found -> work.deduction.conclude(
                        this, Packed.key(from, number, found.item().to()), whole, known.id(), found.id())
                : found -> work.deduction.conclude(
                        this, Packed.key(found.item().from(), number, to), whole, known.id(), found.id());
    }

    private void match(ChartEntry<Seeker> known, ChartEntry<Item.Found> found, Workspace work) {
        Seeker x = known.item();
        work.matches.match(
                x.sought(),
                found.item().category(),
                List.of(known, found),
                (premises, value) ->
                        work.deduction.conclude(this, x.advanced(x.across(found.item()), value, work.table), premises));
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
