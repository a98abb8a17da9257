package org.catwalk.formalism.ccg.parser;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/**
 * Finds the derivations that have one term. The words are parsed again with only the entries that the term names, and
 * each item is then split by its terms. That stays small, because a constant never loses an argument: a term in which
 * some word has an argument that it lacks in the whole is dropped at once.
 */
final class Equivalents {
    /** One token on the right outweighs any number of steps. */
    private static final long TOKEN = 1 << 20;

    /** The argument at this place of one constant starts with another. */
    private record Link(Term head, int place, Term argument) {}

    /** A step, scored for the order that is wanted here. */
    private record Ranked(Rule step, long score) implements Rule {
        @Override
        public Schema schema() {
            return step.schema();
        }
    }

    private final Term whole;
    private final Budget budget;
    private final boolean leftFirst;
    private final Set<Link> links = new HashSet<>();
    private final Map<Term, Boolean> possible = new HashMap<>();
    private final Map<Term, Integer> numbers = new HashMap<>();
    private final CcgChart chart;
    private final Deduction<Item> split;

    private Equivalents(Signs signs, Tokens tokens, Tree tree, boolean leftFirst, Budget budget) {
        this.whole = tree.term(budget);
        this.budget = budget;
        this.leftFirst = leftFirst;
        Trees.<Term, Term>foldShared(whole, Term::parts, (term, parts) -> {
            link(term).ifPresent(links::add);
            return term;
        });
        Set<String> named = whole.constants();
        List<List<Entry>> entries = tree.leaves().stream()
                .map(leaf -> named.contains(leaf.name())
                        ? List.of(leaf.entry())
                        : tokens.marks(leaf.from())
                                .limit(leftFirst ? Long.MAX_VALUE : 1)
                                .toList())
                .toList();
        this.chart = new CcgChart(signs, new Tokens(tokens.words(), entries), budget, Trace.NONE);
        this.split = new Deduction<>(budget, Integer.MAX_VALUE, Trace.NONE, new CcgNarrator(signs, tokens.words()));
    }

    /** Lists all the derivations that have this one's term, with the most left-branching first. */
    static Derivations<Tree> leftFirst(CcgCalculus calculus, Tokens tokens, Tree tree, Budget budget) {
        return new Equivalents(new Signs(calculus, NormalForm.ALL_DERIVATIONS, false), tokens, tree, true, budget)
                .find();
    }

    /** Returns the term's derivation with the fewest steps other than application, among those that these signs allow. */
    static Tree plainest(Signs signs, Tokens tokens, Tree tree, Budget budget) {
        return tree.cost() == 0
                ? tree
                : new Equivalents(signs, tokens, tree, false, budget).find().get(BigInteger.ZERO, budget);
    }

    private Derivations<Tree> find() {
        chart.fill().forest().fold(this::termsOf, budget);
        int wanted = number(whole);
        return split.forest(item -> item.term() == wanted && chart.isGoal(item))
                .bestFirst()
                .derivations(budget)
                .map(derivation -> derivation.fold((step, parts) -> CcgChart.tree(((Ranked) step.rule()).step, parts)));
    }

    private Map<Term, ChartEntry<Item>> termsOf(Item item, List<Forest.Way<Map<Term, ChartEntry<Item>>>> ways) {
        Map<Term, ChartEntry<Item>> terms = new LinkedHashMap<>();
        for (Forest.Way<Map<Term, ChartEntry<Item>>> way : ways) {
            List<Map<Term, ChartEntry<Item>>> premises = way.premises();
            if (premises.isEmpty()) {
                conclude(item, way.rule(), List.of(), List.of(), terms);
            } else if (premises.size() == 1) {
                premises.get(0)
                        .forEach((term, entry) -> conclude(item, way.rule(), List.of(term), List.of(entry), terms));
            } else {
                premises.get(0)
                        .forEach((first, left) -> premises.get(1)
                                .forEach((second, right) -> conclude(
                                        item, way.rule(), List.of(first, second), List.of(left, right), terms)));
            }
        }
        return terms;
    }

    private void conclude(
            Item item,
            Rule rule,
            List<Term> parts,
            List<ChartEntry<Item>> premises,
            Map<Term, ChartEntry<Item>> terms) {
        budget.tick();
        Term term = CcgChart.sameTerm(budget).key(rule, parts);
        if (isPossible(term)) {
            long right = leftFirst && premises.size() == 2
                    ? item.to() - premises.get(1).item().from()
                    : 0;
            long cost = rule instanceof Move move ? move.rule.cost() : 0;
            terms.put(
                    term,
                    split.take(
                            new Ranked(rule, -(right * TOKEN + cost)),
                            new Item(item.from(), item.sign(), item.to(), number(term)),
                            premises));
        }
    }

    private int number(Term term) {
        return numbers.computeIfAbsent(term, unseen -> numbers.size() + 1);
    }

    private boolean isPossible(Term term) {
        Boolean known = possible.get(term);
        if (known == null) {
            known = link(term).map(links::contains).orElse(true)
                    && term.parts().stream().allMatch(this::isPossible);
            possible.put(term, known);
        }
        return known;
    }

    /** A variable at the head may still become anything, so only two constants make a link. */
    private static Optional<Link> link(Term term) {
        if (!(term instanceof Term.Application application)) {
            return Optional.empty();
        }
        Term argument = application.argument();
        while (argument instanceof Term.Abstraction abstraction) {
            argument = abstraction.body();
        }
        return term.head() instanceof Term.Constant && argument.head() instanceof Term.Constant
                ? Optional.of(new Link(term.head(), term.arguments().size(), argument.head()))
                : Optional.empty();
    }
}
