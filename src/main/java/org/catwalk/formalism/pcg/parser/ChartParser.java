package org.catwalk.formalism.pcg.parser;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.category.Atom;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.formalism.pcg.reading.TreeReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.jspecify.annotations.Nullable;

/** The algorithm for every grammar. Its items hold ordinary categories, and are equal up to renaming of variables. */
public final class ChartParser implements Search {
    /** With empty words the search may never end. */
    private static final int MAX_ITEMS_WITH_EMPTY_WORDS = 200_000;

    /** Its items may also grow without end, or all meet each other. So the depths of all that it unifies are summed. */
    private static final long WORK_PER_WORD = 2_000_000;

    private final Task task;
    private final Categories categories;
    private final Budget budget;
    private final Trace trace;
    private final Category someProduct = new SomeProduct();
    private final ChartNarrator narrator;
    private final Deduction<Item> deduction;
    private final Sweep sweep;
    private @Nullable Verification verification;
    private long work;

    public ChartParser(Task task, Budget budget, Trace trace) {
        this.task = task;
        this.categories = task.categories();
        this.budget = budget;
        this.trace = trace;
        this.narrator = new ChartNarrator(task);
        this.deduction = new Deduction<>(budget, maxItems(task), trace, narrator);
        this.sweep = new Sweep(task, deduction, budget);
    }

    /** Whether the step is a Completion in which more than two atoms are compared. */
    public static boolean unifies(Step step) {
        return step.inference().rule() == Rules.COMPLETION
                && step.inference().premises().get(0) instanceof ChartItem active
                && step.inference().premises().get(1) instanceof Item.Found found
                && !(active.sought() instanceof Atom && found.category() instanceof Atom);
    }

    public static List<InnerStep> unification(Step step) {
        return ((ChartNarrator) step.narrator()).unification(step.inference());
    }

    static int maxItems(Task task) {
        return task.lexicon().hasEmptyWords() ? MAX_ITEMS_WITH_EMPTY_WORDS : Integer.MAX_VALUE;
    }

    /** The fewest words that a product can span. */
    static int narrowestProduct(Task task) {
        return task.lexicon().hasEmptyWords() ? 0 : 2;
    }

    @Override
    public Derivations<Reading> run() {
        sweep.lookUpWords(Entry::category);
        Compound goal = categories.functor(Connective.FORWARD, task.goal(), task.goal());
        deduction.conclude(Rules.GOAL, new ChartItem(0, goal, 1, true, 0));
        deduction.run(this::take);
        if (!sweep.forest().uses(Rules.GUESSING::equals, budget)) {
            return sweep.forest().derivations(budget).map(this::reading);
        }
        verification = new Verification(task, new FirstSweep(deduction, categories, budget), budget, trace);
        return verification.run();
    }

    @Override
    public Derivations<Reading> salvage() {
        Derivations<Reading> certain =
                sweep.forest().witness(rule -> rule != Rules.GUESSING, budget).map(this::reading);
        return verification == null || certain.count().exceeds(BigInteger.ZERO) ? certain : verification.salvage();
    }

    @Override
    public int items() {
        return deduction.items().size() + (verification == null ? 0 : verification.items());
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        List<Item> certain = deduction.derivableBy(rule -> rule != Rules.GUESSING);
        return Fragments.of(certain, narrator);
    }

    private Reading reading(Derivation<Item> derivation) {
        return new TreeReading(task, ChartReplay.tree(derivation));
    }

    private void take(ChartEntry<Item> known) {
        if (known.item() instanceof Item.Found found) {
            shift(known.as(found));
            sweep.offer(known.as(found));
        } else if (known.item() instanceof ChartItem active) {
            ChartEntry<ChartItem> x = known.as(active);
            split(x);
            guess(x);
            sweep.seek(x, found -> complete(x, found), found -> completed(active, found) != null);
        }
    }

    /** Shifting: (i, C/A, j) ⟹ (i, ▷A → C, j). A bare variable is both β/γ and γ\β. */
    private void shift(ChartEntry<Item.Found> known) {
        Item.Found found = known.item();
        List<Category> functors = found.category() instanceof Variable
                ? Stream.of(Connective.FORWARD, Connective.BACKWARD)
                        .<Category>map(
                                slash -> categories.compound(slash, categories.variable(0), categories.variable(1)))
                        .toList()
                : List.of(found.category());
        for (Category functor : functors) {
            if (functor instanceof Compound slash && !slash.isProduct()) {
                deduction.conclude(Rules.SHIFTING, new ChartItem(found.from(), slash, 1, false, found.to()), known);
            }
        }
    }

    /** Splitting: (i, ▷A1⊗A2 Δ → C, j) ⟹ (i, ▷A1 A2 Δ → C, j). */
    private void split(ChartEntry<ChartItem> known) {
        ChartItem x = known.item();
        if (x.sought() instanceof Compound product && product.isProduct()) {
            Category near = x.forward() ? product.left() : product.right();
            Category far = x.forward() ? product.right() : product.left();
            Category rest = categories.functor(x.direction(), x.state().result(), far);
            Compound state = (Compound) categories.normalise(categories.functor(x.direction(), rest, near));
            deduction.conclude(
                    Rules.SPLITTING, new ChartItem(x.from(), state, x.length() + 1, x.isGoal(), x.to()), known);
        }
    }

    /** Guessing: (i, ▷A Δ → C, j), A a variable or ⊠ ⟹ (i, ▷Δ → C, m) with A := ⊠, for each m far enough away. */
    private void guess(ChartEntry<ChartItem> known) {
        ChartItem x = known.item();
        if (x.sought() instanceof Variable || x.sought() == someProduct) {
            Category rest = requireNonNull(completed(x, someProduct));
            int room = x.forward() ? task.words().size() - x.to() : x.from();
            for (int width = narrowestProduct(task); width <= room; width++) {
                deduction.conclude(Rules.GUESSING, advance(x, rest, x.edge() + (x.forward() ? width : -width)), known);
            }
        }
    }

    /** Completion: (i, ▷A Δ → C, j), (j, B, m), θ unifies A with a fresh copy of B ⟹ (i, ▷Δθ → Cθ, m). */
    private void complete(ChartEntry<ChartItem> known, ChartEntry<Item.Found> found) {
        ChartItem x = known.item();
        Category rest = completed(x, found.item().category());
        if (rest != null) {
            deduction.conclude(Rules.COMPLETION, advance(x, rest, x.across(found.item())), known, found);
        }
    }

    /** What is left of the item's state once it has taken this category, or null if it cannot. */
    private @Nullable Category completed(ChartItem x, Category found) {
        if (x.sought().isPlain() && found.isPlain()) {
            return x.sought() == found ? x.state().result() : null;
        }
        budget.check();
        work += x.state().depth() + found.depth();
        if (work > WORK_PER_WORD * (task.words().size() + 3)
                && task.lexicon().hasEmptyWords()
                && budget.maxItems().isEmpty()) {
            throw LimitReached.size("the empty words keep the search going; --max-items sets a limit of your own");
        }
        Unifier unifier = new Unifier(categories);
        return unifier.unify(x.sought(), categories.shift(found, x.state().variableBound()))
                ? categories.normalise(unifier.apply(x.state().result()))
                : null;
    }

    private static Item advance(ChartItem x, Category rest, int position) {
        if (x.length() > 1) {
            return new ChartItem(x.from(position), (Compound) rest, x.length() - 1, x.isGoal(), x.to(position));
        }
        return x.isGoal() ? new Item.Reached(rest, position) : new Item.Found(x.from(position), rest, x.to(position));
    }
}
