package org.catwalk.formalism.pcg.parser.fig3;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The figure's Completion: first its clauses for a formula A, then those for A^α, which instantiate the variable.
 *
 * @param filing what a use of the second kind wrote in the table
 */
record Completion(Optional<Filing> filing) implements ItemRule {
    record Filing(Cell.Name cell, Category value) {}

    static final Completion PLAIN = new Completion(Optional.empty());

    @Override
    public Schema schema() {
        return Schema.named("Completion")
                .from("(i, Γ ▷ A, Δ → C, j)", "(j, Λ → A, k)")
                .to("(i, Γ, A ▷ Δ → C, k)")
                .saying(
                        "An item takes the neighbour that it seeks; if A has αl where the neighbour has B, B goes into the cell (i,l,k) and C gets α(i,l,k).")
                .after(FIGURE);
    }

    static void apply(ChartEntry<Sequent> known, Tables tables) {
        meet(known, tables, (active, complete) -> {
            if (active.item().sought() == complete.item().result()) {
                tables.deduction.conclude(
                        PLAIN,
                        active.item()
                                .advanced(
                                        active.item().across(complete.item()),
                                        active.item().result()),
                        active,
                        complete);
            }
        });
        meet(known, tables, (active, complete) -> instantiate(active, complete, tables));
    }

    private static void meet(
            ChartEntry<Sequent> known, Tables tables, BiConsumer<ChartEntry<Sequent>, ChartEntry<Sequent>> clause) {
        Sequent item = known.item();
        List<ChartEntry<Sequent>> partners = item.isComplete()
                ? Stream.concat(tables.seeking(item.from(), true).stream(), tables.seeking(item.to(), false).stream())
                        .toList()
                : tables.complete(item.edge(), item.forward());
        for (ChartEntry<Sequent> partner : partners) {
            tables.budget.tick();
            clause.accept(item.isComplete() ? partner : known, item.isComplete() ? known : partner);
        }
    }

    private static void instantiate(ChartEntry<Sequent> active, ChartEntry<Sequent> complete, Tables tables) {
        Sequent item = active.item();
        Category value = item.sought().variables() == 1
                ? atVariable(item.sought(), complete.item().result())
                : null;
        if (value != null) {
            int position = item.across(complete.item());
            int entry = item.sought().variableBound();
            Cell.Name name = new Cell.Name(item.from(position), entry, item.to(position));
            Cell cell = tables.cells.computeIfAbsent(name, Cell::new);
            cell.values.add(value);
            cell.writers.add(item.sought());
            Category result = tables.problem
                    .categories()
                    .substitute(item.result(), variable -> variable.index() == entry - 1 ? cell : variable);
            tables.deduction.conclude(
                    new Completion(Optional.of(new Filing(name, value))),
                    item.advanced(position, result),
                    active,
                    complete);
        }
    }

    /** Returns the B for which the found formula is A^B, where the sought one is A^α, or null if there is none. */
    private static @Nullable Category atVariable(Category sought, Category found) {
        Category pattern = sought;
        Category value = found;
        while (pattern instanceof Compound a) {
            int side = a.left().variables() == 1 ? 0 : 1;
            if (!(value instanceof Compound b)
                    || a.connective() != b.connective()
                    || a.parts().get(1 - side) != b.parts().get(1 - side)) {
                return null;
            }
            pattern = a.parts().get(side);
            value = b.parts().get(side);
        }
        return value;
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        Sequent active = (Sequent) inference.premises().get(0);
        Sequent complete = (Sequent) inference.premises().get(1);
        Prose need = narrator.need(active);
        return filing.map(filed -> new Explanation(
                        title(),
                        Prose.of(
                                "{}, and {} is {}, so {} goes into the cell {}.",
                                need,
                                narrator.words(complete),
                                narrator.one(complete.result()),
                                narrator.formula(filed.value),
                                Prose.formula(filed.cell.toString())),
                        "α" + filed.cell.entry() + " := " + filed.cell))
                .orElseGet(() -> new Explanation(this, Prose.of("{}, and {} is one.", need, narrator.words(complete))));
    }
}
