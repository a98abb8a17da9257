package org.catwalk.formalism.pcg.parser;

import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.text.Prose;

/** Puts the first sweep of {@code chart} into words. */
final class ChartNarrator extends ItemNarrator {
    ChartNarrator(Task task) {
        super(task);
    }

    @Override
    CategoryPrinter printer() {
        return new CategoryPrinter(task.lexicon().notation(), variable -> CategoryPrinter.letter(variable.index()));
    }

    @Override
    boolean isGuessed(Item item) {
        if (item instanceof ChartItem active) {
            return active.state().placeholders() > 0;
        }
        return item instanceof Item.Found found && found.category().placeholders() > 0;
    }

    @Override
    Prose whyNot(Item.Mismatch mismatch) {
        ChartItem active = (ChartItem) mismatch.active();
        Unifier.Clash clash = new Unifier(task.categories())
                .clash(active.sought(), renamed(active, mismatch.found()))
                .orElseThrow();
        Prose found = one(mismatch.found().category());
        CategoryPrinter printer = renaming(active);
        Prose left = Prose.formula(printer.print(clash.left()));
        Prose right = Prose.formula(printer.print(clash.right()));
        if (clash.isOccursCheck()) {
            return Prose.of("{}, and {} cannot be {}, which contains it (the occurs check)", found, left, right);
        }
        return clash.left() == active.sought() ? found : Prose.of("{}, and {} clashes with {}", found, left, right);
    }

    @Override
    String substitution(Inference<Item> completion) {
        ChartItem active = (ChartItem) completion.premises().get(0);
        Unifier unifier = new Unifier(task.categories());
        Item.Found found = (Item.Found) completion.premises().get(1);
        return unifier.unify(active.sought(), renamed(active, found))
                ? renaming(active).print(unifier)
                : "";
    }

    private Category renamed(ChartItem active, Item.Found found) {
        return task.categories().shift(found.category(), active.state().variableBound());
    }

    /** The found item's variables are primed where the active item has some too. */
    private CategoryPrinter renaming(ChartItem active) {
        int own = active.state().variableBound();
        return new CategoryPrinter(
                task.lexicon().notation(),
                variable -> variable.index() < own || own == 0
                        ? CategoryPrinter.letter(variable.index())
                        : CategoryPrinter.letter(variable.index() - own) + "′");
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        if (inference.rule() == Rules.SPLITTING) {
            Prose need = need((Item.Active) inference.premises().get(0));
            return new Explanation(
                    inference.rule(), Prose.of("{}; that is a product, so its two parts are sought in turn.", need));
        }
        if (inference.rule() == Rules.GUESSING) {
            Item.Active active = (Item.Active) inference.premises().get(0);
            int far = active.across((Item.Spanning) inference.conclusion());
            return new Explanation(
                    inference.rule().title(),
                    Prose.of(
                            "{}, and {} may be some product; Verification checks that later if it matters.",
                            need(active),
                            words(Math.min(far, active.edge()), Math.max(far, active.edge()))),
                    active.sought() instanceof Variable ? printer().print(active.sought()) + " := ⊠" : "");
        }
        return super.explanation(inference);
    }

    List<InnerStep> unification(Inference<?> completion) {
        ChartItem active = (ChartItem) completion.premises().get(0);
        return UnificationSteps.of(
                active.sought(),
                renamed(active, (Item.Found) completion.premises().get(1)),
                task.categories(),
                renaming(active));
    }
}
