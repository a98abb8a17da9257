package org.catwalk.formalism.cclg.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.parser.Tree;
import org.catwalk.formalism.cclg.solver.Models;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Reading;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/** Turns the goal items into readings. Those with equal models are one reading. */
public final class GoalItems {
    /** A tally has an item, how many derivations it has, and whether some and all of them are free of unproved items. */
    private record Tally(Item item, BigInteger derivations, boolean someProved, boolean allProved) {}

    private record Listed(Tree tree, List<Integer> members) {}

    private static final int FIRST_BATCH = 32;

    private final Sentence sentence;
    private final Forest<Item> forest;
    private final List<Tally> goals;
    private final boolean allProved;
    private final Map<Integer, Optional<List<Models.Found>>> models = new HashMap<>();
    private List<Listed> listed = List.of();
    private boolean uncompared;

    public GoalItems(Sentence sentence, Forest<Item> forest, Budget budget) {
        this.sentence = sentence;
        this.forest = forest;
        this.goals = forest.fold(GoalItems::tally, budget);
        this.allProved = goals.stream().allMatch(Tally::allProved);
    }

    private static Tally tally(Item item, List<Forest.Way<Tally>> ways) {
        boolean proved = item.isProved();
        return new Tally(
                item,
                ways.stream()
                        .map(way -> way.premises().stream()
                                .map(Tally::derivations)
                                .reduce(BigInteger.ONE, BigInteger::multiply))
                        .reduce(BigInteger.ZERO, BigInteger::add),
                proved && ways.stream().anyMatch(way -> way.premises().stream().allMatch(Tally::someProved)),
                proved && ways.stream().allMatch(way -> way.premises().stream().allMatch(Tally::allProved)));
    }

    public Derivations<Reading> readings(Budget budget) {
        if (allProved
                && goals.stream().anyMatch(goal -> !description(goal).type().isFirstOrder())) {
            return new Derivations<>(new Count.Finite(derivations(goals.stream())), this::derivation);
        }
        Map<Object, List<Integer>> classes = new LinkedHashMap<>();
        for (int i = 0; i < goals.size(); i++) {
            Optional<List<Models.Found>> own = allProved && goals.size() > 1 ? models(i, budget) : Optional.empty();
            Object key = own.<Object>map(
                            found -> found.stream().map(Models.Found::text).toList())
                    .orElse(i);
            classes.computeIfAbsent(key, unseen -> new ArrayList<>()).add(i);
        }
        // An item with too many models to list still differs from every item with few.
        uncompared = classes.keySet().stream().filter(Integer.class::isInstance).count() > 1;
        Count count = allProved && !uncompared
                ? new Count.Finite(BigInteger.valueOf(classes.size()))
                : new Count.Unknown(classes.size());
        return new Derivations<>(count, (index, later) -> reading(index.intValueExact(), classes.values(), later));
    }

    public Optional<Caveat> caveat() {
        if (!allProved) {
            return Optional.of(new Caveat(
                    "no contradiction found, but disjunctions were not checked against each other",
                    goals.stream().anyMatch(Tally::someProved)));
        }
        return uncompared
                ? Optional.of(new Caveat(
                        "readings with more than " + Words.count(Models.MOST, "model") + " are not compared", true))
                : Optional.empty();
    }

    private synchronized Reading reading(int index, Collection<List<Integer>> classes, Budget budget) {
        if (listed.isEmpty()) {
            List<List<Tree>> trees = Tree.first(1, forest, budget);
            listed = classes.stream()
                    .map(members -> new Listed(
                            members.stream()
                                    .map(i -> trees.get(i).get(0))
                                    .min(Tree.ORDER)
                                    .orElseThrow(),
                            members))
                    .sorted(Comparator.comparing(Listed::tree, Tree.ORDER))
                    .toList();
        }
        List<Integer> members = listed.get(index).members;
        int first = members.get(0);
        return new ConstraintReading(
                sentence,
                listed.get(index).tree,
                derivations(members.stream().map(goals::get)),
                allProved ? models(first, budget) : Optional.empty(),
                allProved ? Optional.empty() : Optional.of(goals.get(first).someProved));
    }

    /** Where the goal's type has no models, each derivation is a reading. */
    private synchronized Reading derivation(BigInteger index, Budget budget) {
        if (index.bitLength() > 28) {
            throw LimitReached.memory();
        }
        if (index.intValue() >= listed.size()) {
            int most = Math.max(FIRST_BATCH, 2 * index.intValue());
            listed = Tree.first(most, forest, budget).stream()
                    .flatMap(List::stream)
                    .sorted(Tree.ORDER)
                    .limit(most)
                    .map(tree -> new Listed(tree, List.of()))
                    .toList();
        }
        return new ConstraintReading(
                sentence, listed.get(index.intValue()).tree, BigInteger.ONE, Optional.empty(), Optional.empty());
    }

    private Optional<List<Models.Found>> models(int goal, Budget budget) {
        return models.computeIfAbsent(goal, unseen -> Models.of(description(goals.get(goal)), budget));
    }

    private static Description description(Tally goal) {
        return goal.item.described();
    }

    private static BigInteger derivations(Stream<Tally> tallies) {
        return tallies.map(Tally::derivations).reduce(BigInteger.ZERO, BigInteger::add);
    }
}
