package org.catwalk.formalism.pcg.parser.linear;

import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.text.Prose;

/** The rule Span files every category of a stretch of words, products included, for Binding to take. */
enum SpanRule implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Span")
                .from("(i, B, j)")
                .to("B ∈ I(σ(i,j))")
                .saying("The table notes each category of a stretch of words, and each way to split it into a product.")
                .after(REPAIR);
    }

    /** Whether the entry's binder reaches its variable through products alone. If no entry's does, the rule is not run. */
    static boolean isNeededBy(Category entry) {
        Category part = entry;
        while (part.variables() == 2 && !Matching.isBinder(part)) {
            part = withVariable((Compound) part);
        }
        if (part.variables() == 0) {
            return false;
        }
        part = ((Compound) part).argument();
        while (part.isProduct()) {
            part = withVariable((Compound) part);
        }
        return part instanceof Variable;
    }

    private static Category withVariable(Compound compound) {
        return compound.left().variables() > 0 ? compound.left() : compound.right();
    }

    void apply(ChartEntry<Item.Found> known, Workspace work) {
        Item.Found found = known.item();
        work.deduction.conclude(
                this, new TableEntry(work.table.sigma(found.from(), found.to()), found.category()), known);
    }

    /** Once σ(i,m) and σ(m,j) each have a value, σ(i,m)⊗σ(m,j) is a value of σ(i,j). */
    void join(ChartEntry<TableEntry> first, Workspace work) {
        Reference left = first.item().cell();
        work.spans.publish(new Workspace.Edge(left.from(), true), first);
        work.spans.publish(new Workspace.Edge(left.to(), false), first);
        work.spans.await(new Workspace.Edge(left.to(), true), second -> {
            Reference right = second.item().cell();
            TableEntry product =
                    new TableEntry(work.table.sigma(left.from(), right.to()), work.categories.product(left, right));
            work.deduction.given(first).given(second).conclude(this, product);
        });
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        TableEntry entry = (TableEntry) inference.conclusion();
        Prose value = inference.premises().isEmpty()
                ? Prose.of("the product {} of two neighbours", narrator.formula(entry.category()))
                : narrator.one(entry.category());
        return new Explanation(
                this,
                Prose.of(
                        "A variable may stand for {}, so the table notes that it is {}.",
                        narrator.words(entry.cell().from(), entry.cell().to()),
                        value));
    }
}
