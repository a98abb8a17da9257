package org.catwalk.formalism.ccg.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Forest;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.reading.CcgReading;
import org.catwalk.formalism.ccg.reading.Combinator;
import org.catwalk.formalism.ccg.reading.TermSets;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;

/** The chart gives the verdict. Unless all of it is application, terms then say which derivations are one reading. */
public final class ChartParser implements Search {
    private static final int MOST_TERMS = 1_000_000;
    private static final int FIRST_DERIVATIONS = 200;
    private static final int MOST_CATEGORIES = 4;
    private static final String CURE =
            ". To count at any size, use --rules application, or mark slashes with '.' or ','";

    private final CcgCalculus calculus;
    private final List<String> words;
    private final Budget budget;
    private final Sweep sweep;
    private Optional<Caveat> caveat = Optional.empty();

    public ChartParser(CcgCalculus calculus, List<String> words, Budget budget, Trace trace) {
        this.calculus = calculus;
        this.words = words;
        this.budget = budget;
        this.sweep = new Sweep(calculus, words, budget, trace);
    }

    /** What these words can be as a whole. */
    public static List<Category> categoriesOf(CcgCalculus calculus, List<String> words, Budget budget) {
        return new Sweep(calculus, words, budget, Trace.NONE)
                .run().items().stream()
                        .filter(item -> item.to() - item.from() == words.size())
                        .map(item -> item.sign().category)
                        .distinct()
                        .toList();
    }

    @Override
    public Derivations<Reading> run() {
        Forest<Item> forest = sweep.run().forest();
        boolean applicative = calculus.rules().stream().allMatch(rule -> rule.group() == Combinator.Group.APPLICATION)
                || !forest.uses(
                        rule -> rule instanceof Combinator used && used.group() != Combinator.Group.APPLICATION,
                        budget);
        if (applicative) {
            return forest.derivations(budget).map(ChartParser::tree).map(this::reading);
        }
        try {
            return listed(byTerms(forest), true);
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            budget.allowFinishing();
            caveat = Optional.of(new Caveat(LimitReached.of(stop).getMessage() + CURE, true));
            return listed(firstOf(forest), false);
        }
    }

    private List<Tree> byTerms(Forest<Item> forest) {
        TermSets sets = new TermSets(budget, budget.maxItems().orElse(MOST_TERMS));
        TermSets.Best whole = sets.empty();
        forest.<TermSets.Best>fold(
                        (item, ways) -> {
                            TermSets.Best set = sets.empty();
                            for (Forest.Way<TermSets.Best> way : ways) {
                                if (way.rule() instanceof Combinator rule) {
                                    set.addAll(
                                            rule,
                                            item.sign().category,
                                            way.premises().get(0),
                                            way.premises().get(1));
                                } else {
                                    set.add(new Tree.Leaf(((Rules.Lookup) way.rule()).entry(), item.from()));
                                }
                            }
                            return set;
                        },
                        budget)
                .forEach(whole::addAll);
        return whole.trees();
    }

    /** The distinct readings among the first derivations, as far as the time allows. */
    private List<Tree> firstOf(Forest<Item> forest) {
        TermSets.Best found = new TermSets(Budget.unlimited(), Integer.MAX_VALUE).empty();
        try {
            Derivations<Derivation<Item>> all = forest.derivations(budget);
            for (int i = 0; i < FIRST_DERIVATIONS && all.count().exceeds(BigInteger.valueOf(i)); i++) {
                found.add(tree(all.get(BigInteger.valueOf(i), budget)));
            }
        } catch (LimitReached spent) {
            found.add(tree(forest.witness(rule -> true, Budget.unlimited()).get(BigInteger.ZERO, Budget.unlimited())));
        }
        return found.trees();
    }

    private Derivations<Reading> listed(List<Tree> trees, boolean all) {
        Count count = all ? new Count.Finite(BigInteger.valueOf(trees.size())) : new Count.Unknown(trees.size());
        return new Derivations<>(count, (index, later) -> trees.get(index.intValueExact()))
                .comparedBy(tree -> tree.branchings(calculus.lexicon()))
                .map(this::reading);
    }

    private static Tree tree(Derivation<Item> derivation) {
        return derivation.fold((step, parts) -> step.rule() instanceof Combinator rule
                ? new Tree.Node(rule, step.item().sign().category, parts.get(0), parts.get(1))
                : new Tree.Leaf(
                        ((Rules.Lookup) step.rule()).entry(), step.item().from()));
    }

    private Reading reading(Tree tree) {
        return new CcgReading(calculus.lexicon(), words, tree);
    }

    @Override
    public Optional<Caveat> caveat() {
        return caveat;
    }

    /** Application alone fills few cells, and may reach a goal that the whole chart had no time for. */
    @Override
    public Derivations<Reading> salvage() {
        CcgCalculus plain = new CcgCalculus(
                calculus.lexicon(), List.of(Combinator.FORWARD, Combinator.BACKWARD), calculus.sought());
        Sweep found = sweep.forest().isEmpty() && !plain.equals(calculus)
                ? new Sweep(plain, words, budget, Trace.NONE).run()
                : sweep;
        return found.forest()
                .witness(rule -> true, budget)
                .map(ChartParser::tree)
                .map(this::reading);
    }

    @Override
    public int items() {
        return sweep.items().size();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        List<List<Item>> cover = Fragment.cover(sweep.items(), Item::from, Item::to);
        List<Prose> remarks = new ArrayList<>();
        for (int i = 1; i < cover.size() && remarks.isEmpty(); i++) {
            nearMiss(cover.get(i - 1), cover.get(i)).ifPresent(remarks::add);
        }
        CcgCalculus full = new CcgCalculus(calculus.lexicon(), List.of(Combinator.values()), calculus.sought());
        if (!full.equals(calculus)
                && !new Sweep(full, words, allowance, Trace.NONE).run().forest().isEmpty()) {
            remarks.add(Prose.of("The default rules would accept it."));
        }
        return new Diagnosis(cover.stream().map(ChartParser::fragment).toList(), List.of(), remarks);
    }

    private static Optional<Prose> nearMiss(List<Item> lefts, List<Item> rights) {
        Category left = lefts.get(0).sign().category;
        Category right = rights.get(0).sign().category;
        boolean seeking = (left instanceof Category.Functor first
                        && first.slash().forward())
                || (right instanceof Category.Functor second && !second.slash().forward());
        return seeking ? Optional.of(CcgNarrator.whyNot(left, right)) : Optional.empty();
    }

    private static Fragment fragment(List<Item> cell) {
        List<Category> categories = cell.stream()
                .map(item -> item.sign().category)
                .distinct()
                .limit(MOST_CATEGORIES)
                .toList();
        List<Prose> needs = categories.stream()
                .filter(Category.Functor.class::isInstance)
                .map(Category.Functor.class::cast)
                .map(functor -> Prose.of(
                        functor.slash().forward() ? "{} on its right" : "{} on its left",
                        Prose.oneOf(functor.argument().toString())))
                .distinct()
                .toList();
        return new Fragment(
                cell.get(0).from(),
                cell.get(0).to(),
                categories.stream().map(Category::toString).toList(),
                needs);
    }
}
