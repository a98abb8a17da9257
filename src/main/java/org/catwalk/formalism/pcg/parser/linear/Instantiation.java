package org.catwalk.formalism.pcg.parser.linear;

import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.text.Prose;

/** A binder that has its argument files the value in the table, and gives a category that refers to the cell. */
enum Instantiation implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Instantiation")
                .from("(i, ▷ → C, m) with α := B")
                .to("B ∈ I(α(i,k,m)) and (i, C[α := α(i,k,m)], m)")
                .saying("The value of the k-th entry's variable goes into the table, and the result refers to it.")
                .after(FIGURE);
    }

    /**
     * Returns the table entry for a binder that has its argument. The value is filed under the span of the whole application. Fig. 3 files it under the
     * part that bound it, and so accepts "x x y a a" with x :: (s/α)/(b⊗α), x, y :: b, y :: c/a and a :: a.
     */
    static TableEntry filing(int from, Compound binder, int to, Category value, InstantiationTable table) {
        return new TableEntry(table.alpha(from, binder, to), value);
    }

    /** A cell's first value makes its reference usable. The count is collected later, where the cell is read. */
    void apply(ChartEntry<TableEntry> first, Compound binder, Workspace work) {
        Reference cell = first.item().cell();
        Category result = work.categories.substitute(binder.result(), variable -> cell);
        work.deduction.given(first).conclude(this, new Item.Found(cell.from(), result, cell.to()));
    }

    /** Adds to the explanation of the step that gave a binder its argument. */
    Explanation filed(Explanation step, TableEntry entry, ItemNarrator narrator) {
        return new Explanation(
                title(),
                Prose.of(
                        "{} The value goes into the table, under {}.", step.sentence(), narrator.formula(entry.cell())),
                step.substitution());
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        Item.Found found = (Item.Found) inference.conclusion();
        return new Explanation(
                this,
                Prose.of(
                        "{} is {}, where {} stands for each value that the variable took.",
                        narrator.words(found),
                        narrator.one(found.category()),
                        narrator.formula(TableEntry.readBy(inference).cell())));
    }
}
