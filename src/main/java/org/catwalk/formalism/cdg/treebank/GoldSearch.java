package org.catwalk.formalism.cdg.treebank;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.parser.DependencyParser;
import org.catwalk.formalism.cdg.parser.Restriction;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.formalism.cdg.reading.Conllu;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.bank.Label;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;

/** Finds how far a grammar gets with a bank's tree, by a parse that may make only the tree's arcs. */
public final class GoldSearch implements Restriction {
    /** The parse knows where its local arcs end, but not its distant ones, so this many readings are checked for those. */
    private static final int MOST_TRIED = 4096;

    private final List<GoldWord> words;
    private final Atom goal;
    private final Map<String, String> relations = new HashMap<>();

    private GoldSearch(List<GoldWord> words, Atom goal) {
        this.words = words;
        this.goal = goal;
    }

    public static GoldFit fit(GoldTree tree, Lexicon lexicon, Atom goal, Valencies.Demands demands, Budget budget) {
        GoldSearch search = new GoldSearch(((GoldSentence) tree).tokens(), goal);
        List<List<Entry>> fitting = new ArrayList<>();
        for (List<Entry> entries : lexicon.candidates(tree.words(), budget)) {
            budget.check();
            int word = fitting.size() + 1;
            fitting.add(entries.stream()
                    .filter(entry -> search.suits(entry.normal(), word))
                    .toList());
        }
        List<Integer> lacking = IntStream.rangeClosed(1, fitting.size())
                .filter(word -> fitting.get(word - 1).isEmpty())
                .boxed()
                .toList();
        return lacking.isEmpty()
                ? search.best(fitting, demands, budget)
                : new GoldFit.LacksEntries(lacking, search.entries(lacking, budget));
    }

    @Override
    public boolean allowsArc(int governor, int dependent) {
        return words.get(dependent - 1).governor() == governor;
    }

    private List<String> entries(List<Integer> lacking, Budget budget) {
        List<DependencyCategory> categories = Extraction.categories(words, false, budget);
        return lacking.stream()
                .map(word -> {
                    DependencyCategory exact = categories.get(word - 1);
                    Atom head = words.get(word - 1).governor() == 0 ? goal : exact.head();
                    return Entry.spelling(words.get(word - 1).form()) + " :: "
                            + new DependencyCategory(exact.left(), head, exact.right(), exact.potential());
                })
                .toList();
    }

    /** The goal is to blame only if the whole tree can be made, under some other head. */
    private GoldFit best(List<List<Entry>> fitting, Valencies.Demands demands, Budget budget) {
        Optional<StructureReading> made = reading(fitting, goal, demands, budget);
        if (made.isPresent()) {
            return new GoldFit.Made(made.get().weights());
        }
        int root = IntStream.range(0, words.size())
                .filter(word -> words.get(word).governor() == 0)
                .findFirst()
                .orElseThrow();
        return fitting.get(root).stream()
                .map(entry -> entry.normal().head())
                .distinct()
                .filter(head -> head.isPlain() && !goal.fits(head))
                .flatMap(head -> reading(fitting, head, demands, budget).stream())
                .findFirst()
                .<GoldFit>map(other -> new GoldFit.LacksGoal(
                        other.entries().get(root).normal().head().toString()))
                .orElseGet(() -> new GoldFit.LacksRule(0, words.size(), obstacle(budget)));
    }

    /** Finds the best reading that has the gold arcs and this head. */
    private Optional<StructureReading> reading(
            List<List<Entry>> fitting, Atom head, Valencies.Demands demands, Budget budget) {
        List<OptionalInt> governors =
                words.stream().map(word -> OptionalInt.of(word.governor())).toList();
        long[] bestWeights = fitting.stream()
                .mapToLong(entries ->
                        entries.stream().mapToLong(Entry::weight).max().orElseThrow())
                .toArray();
        for (int most = 1; most <= MOST_TRIED; most *= 8) {
            Variant variant = new Variant(head, true, true, demands, most, true, List.of());
            Derivations<Reading> found =
                    new DependencyParser(fitting, variant, this, budget, Trace.NONE).best(bestWeights);
            for (BigInteger i = BigInteger.ZERO; found.count().exceeds(i); i = i.add(BigInteger.ONE)) {
                StructureReading reading = (StructureReading) found.get(i, budget);
                if (reading.labels().stream().map(Label::head).toList().equals(governors)) {
                    return Optional.of(reading);
                }
            }
            if (found.count() instanceof Count.Finite) {
                return Optional.empty();
            }
        }
        throw LimitReached.size("the valencies pair in too many ways to compare each with the gold tree");
    }

    private Prose obstacle(Budget budget) {
        int[] hosts = Hosts.of(words, budget);
        return IntStream.rangeClosed(1, words.size())
                .filter(word -> hosts[word] != words.get(word - 1).governor())
                .mapToObj(word -> Prose.of(
                        "No reading has all the gold arcs; the one from {} to {} crosses another, which only a distant arc can do.",
                        Prose.words(List.of(
                                words.get(words.get(word - 1).governor() - 1).form())),
                        Prose.words(List.of(words.get(word - 1).form()))))
                .findFirst()
                .orElse(
                        Prose.of(
                                "Each word has a category for its gold arcs, but their features or valencies do not fit together."));
    }

    /** Tells whether the category has the word's relation and takes its dependents, whatever their features are. */
    private boolean suits(DependencyCategory category, int word) {
        if (category.governors() != 1 || !hasRelation(category, word)) {
            return false;
        }
        Set<DependencyCategory> rests = Set.of(withoutAnchors(category));
        for (Side side : Side.values()) {
            int step = side == Side.LEFT ? -1 : 1;
            for (int other = word + step; other >= 1 && other <= words.size(); other += step) {
                GoldWord dependent = words.get(other - 1);
                if (dependent.governor() == word) {
                    rests = rests.stream()
                            .flatMap(rest -> after(rest, side, dependent.relation()))
                            .collect(Collectors.toSet());
                }
            }
        }
        return rests.stream()
                .anyMatch(rest -> CalculusRule.erases(rest.left())
                        && CalculusRule.erases(rest.right())
                        && rest.potential().stream().noneMatch(Atom::isPositive));
    }

    private boolean hasRelation(DependencyCategory category, int word) {
        GoldWord gold = words.get(word - 1);
        Atom head = category.head();
        return head.isPlain()
                ? is(head, gold.relation())
                        || (gold.governor() == 0 && head.name().equals(goal.name()))
                : category.potential().stream()
                        .anyMatch(valency -> valency.isNegative()
                                && is(valency, gold.relation())
                                && valency.opens() == gold.governor() > word);
    }

    /** A bank does not say which word hosts a phrase, so an argument for an anchor need take no gold dependent. */
    private static DependencyCategory withoutAnchors(DependencyCategory category) {
        DependencyCategory relaxed = category;
        for (Side side : Side.values()) {
            relaxed = relaxed.with(
                    side,
                    category.arguments(side).stream()
                            .map(argument -> argument.alternatives().stream().anyMatch(Atom::anchor)
                                    ? new Argument(
                                            argument.slot(),
                                            argument.suffix().repeats()
                                                    ? Argument.Suffix.ANY
                                                    : Argument.Suffix.OPTIONAL)
                                    : argument)
                            .toList());
        }
        return relaxed;
    }

    /** Lists what can be left of a category after an argument or a positive valency has taken the next dependent. */
    private Stream<DependencyCategory> after(DependencyCategory category, Side side, String relation) {
        List<Argument> arguments = category.arguments(side);
        Stream<DependencyCategory> local = IntStream.range(0, Argument.reach(arguments))
                .filter(i ->
                        arguments.get(i).alternatives().stream().anyMatch(atom -> atom.isPlain() && is(atom, relation)))
                .mapToObj(i -> CalculusRule.take(category, side, i));
        Stream<DependencyCategory> distant = category.potential().stream()
                .filter(valency ->
                        valency.isPositive() && valency.opens() == (side == Side.RIGHT) && is(valency, relation))
                .map(valency -> {
                    List<Atom> fewer = new ArrayList<>(category.potential());
                    fewer.remove(valency);
                    return new DependencyCategory(category.left(), category.head(), category.right(), fewer);
                });
        return Stream.concat(local, distant);
    }

    private boolean is(Atom atom, String relation) {
        return relations.computeIfAbsent(atom.name(), Conllu::relation).equals(relation);
    }
}
