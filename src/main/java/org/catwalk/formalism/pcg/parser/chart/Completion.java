package org.catwalk.formalism.pcg.parser.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Unifier;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.Neighbours;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/** An active item takes a neighbour whose category unifies with what it seeks. */
enum Completion implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Completion")
                .from("(i, ▷A Δ → C, j)", "(j, B, m)")
                .to("(i, ▷Δθ → Cθ, m)")
                .when("θ unifies A with a fresh copy of B")
                .saying(
                        "An active item takes the neighbour that it seeks; if that is empty, the step is called ε-Scanning.")
                .after(FIGURE);
    }

    /** Unifies for one parse. With empty words the categories may grow without end, so it sums the depths of all that it unifies. */
    static final class Unifying {
        private static final long WORK_PER_WORD = 2_000_000;

        private final Problem problem;
        private final Budget budget;
        private long work;

        Unifying(Problem problem, Budget budget) {
            this.problem = problem;
            this.budget = budget;
        }

        /** Returns what is left of the item's state once it has taken this category, or null if it cannot. */
        @Nullable
        Category rest(ChartItem x, Category found) {
            if (x.sought().isPlain() && found.isPlain()) {
                return x.sought() == found ? x.state().result() : null;
            }
            budget.check();
            work += x.state().depth() + found.depth();
            if (work > WORK_PER_WORD * (problem.words().size() + 3)
                    && problem.lexicon().hasEmptyWords()
                    && budget.maxItems().isEmpty()) {
                throw LimitReached.size("the empty words keep the search going; --max-items sets a limit of your own");
            }
            return Elimination.of(x.direction()).applied(x.state(), found, problem.categories());
        }
    }

    void apply(ChartEntry<ChartItem> known, Deduction<Item> deduction, Neighbours neighbours, Unifying unifying) {
        ChartItem x = known.item();
        Consumer<ChartEntry<Item.Found>> take = found -> {
            Category rest = unifying.rest(x, found.item().category());
            if (rest != null) {
                deduction.conclude(this, x.advanced(rest, x.across(found.item())), known, found);
            }
        };
        neighbours.seek(this, known, take, take, found -> unifying.rest(x, found) != null);
    }

    /** Does the step's unification again, an equation at a time. */
    static List<InnerStep> unification(Inference<?> inference, Problem problem) {
        ChartItem active = (ChartItem) inference.premises().get(0);
        return UnificationSteps.of(
                active.sought(), renamed(inference, problem), problem.categories(), printer(active, problem));
    }

    private static Category renamed(Inference<?> inference, Problem problem) {
        ChartItem active = (ChartItem) inference.premises().get(0);
        return problem.categories()
                .shift(
                        ((Item.Found) inference.premises().get(1)).category(),
                        active.state().variableBound());
    }

    /** The found item's variables are primed where the active item has some too. */
    private static CategoryPrinter printer(ChartItem active, Problem problem) {
        int own = active.state().variableBound();
        return new CategoryPrinter(
                problem.lexicon().notation(),
                variable -> variable.index() < own || own == 0
                        ? CategoryPrinter.letter(variable.index())
                        : CategoryPrinter.letter(variable.index() - own) + "′");
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        ChartItem active = (ChartItem) inference.premises().get(0);
        CategoryPrinter printer = printer(active, narrator.problem());
        Unifier unifier = new Unifier(narrator.problem().categories());
        Optional<Unifier.Clash> clash = unifier.clash(active.sought(), renamed(inference, narrator.problem()));
        if (clash.isEmpty()) {
            return narrator.completed(inference, printer.print(unifier));
        }
        Item.Mismatch mismatch = (Item.Mismatch) inference.conclusion();
        Prose found = narrator.one(mismatch.found().category());
        Prose left = Prose.formula(printer.print(clash.get().left()));
        Prose right = Prose.formula(printer.print(clash.get().right()));
        Prose why = clash.get().isOccursCheck()
                ? Prose.of("{}, and {} cannot be {}, which contains it (the occurs check)", found, left, right)
                : clash.get().left() == active.sought()
                        ? found
                        : Prose.of("{}, and {} clashes with {}", found, left, right);
        return new Explanation(this, narrator.mismatched(mismatch, why));
    }
}
