package org.catwalk.deduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** A small deduction system whose items are numbers, with a naive listing of its derivations to test against. */
record Hypergraph(int items, List<Link> links, Map<Integer, Long> goals) implements Narrator<Integer> {
    record Link(int number, int conclusion, List<Integer> premises, long score) implements Rule {
        @Override
        public Schema schema() {
            return Schema.named("r" + number);
        }

        @Override
        public int size() {
            return 1;
        }
    }

    record Tree(String text, long score, int size) {}

    /** Scores are small, so that ties are common. With cycles, every link costs something. */
    static Hypergraph random(Random random, boolean cycles) {
        int items = 3 + random.nextInt(4);
        List<Link> links = new ArrayList<>();
        for (int item = 0; item < items; item++) {
            for (int more = random.nextInt(3); more >= 0; more--) {
                int arity = item == 0 ? 0 : random.nextInt(cycles ? 3 : 4);
                List<Integer> premises = random.ints(arity, 0, cycles ? items : Math.max(1, item))
                        .boxed()
                        .toList();
                links.add(new Link(links.size(), item, premises, -random.nextInt(3) - (cycles ? 1 : 0)));
            }
        }
        double[] counts = new double[items];
        links.forEach(link -> counts[link.conclusion] +=
                link.premises.stream().mapToDouble(premise -> counts[premise]).reduce(1, (a, b) -> a * b));
        if (Arrays.stream(counts).sum() > 300) {
            return random(random, cycles);
        }
        return new Hypergraph(items, links, Map.of(items - 1, 0L, items - 2, (long) -random.nextInt(3)));
    }

    static String text(Derivation<Integer> derivation) {
        return derivation.fold((step, below) -> step.rule().title() + below);
    }

    static List<Derivation<Integer>> first(int most, Derivations<Derivation<Integer>> all) {
        return IntStream.range(0, most)
                .mapToObj(BigInteger::valueOf)
                .takeWhile(all.count()::exceeds)
                .map(index -> all.get(index, Budget.unlimited()))
                .toList();
    }

    Deduction<Integer> deduction(Budget budget, Trace trace) {
        return new Deduction<>(budget, Integer.MAX_VALUE, trace, this);
    }

    /** Concludes the axioms, and returns what concludes the rest. */
    Consumer<ChartEntry<Integer>> start(Deduction<Integer> deduction) {
        links.stream()
                .filter(link -> link.premises.isEmpty())
                .forEach(link -> deduction.conclude(link, link.conclusion));
        Map<Integer, ChartEntry<Integer>> taken = new HashMap<>();
        return entry -> {
            taken.put(entry.item(), entry);
            for (Link link : links) {
                if (link.premises.contains(entry.item()) && taken.keySet().containsAll(link.premises)) {
                    deduction.conclude(
                            link,
                            link.conclusion,
                            link.premises.stream().map(taken::get).toList());
                }
            }
        };
    }

    Forest<Integer> forest() {
        Deduction<Integer> deduction = deduction(Budget.unlimited(), Trace.NONE);
        deduction.run(start(deduction));
        return deduction.forest(goals::containsKey, goals::get);
    }

    AStar<Integer> aStar(Deduction<Integer> deduction) {
        return new AStar<>(deduction, item -> 0, goals::containsKey, goals::get);
    }

    /** Lists the goals' derivations that have at least this score and at most this many nodes, best first. */
    List<Tree> naive(long least, int largest) {
        return goals.entrySet().stream()
                .flatMap(goal -> trees(goal.getKey(), least - goal.getValue(), largest).stream()
                        .map(tree -> new Tree(tree.text, tree.score + goal.getValue(), tree.size)))
                .sorted(Comparator.comparingLong(tree -> -tree.score))
                .toList();
    }

    private List<Tree> trees(int item, long least, int largest) {
        List<Tree> all = new ArrayList<>();
        for (Link link : links) {
            if (link.conclusion == item && link.score >= least && largest > 0) {
                List<Tree> partial = List.of(new Tree("", link.score, 1));
                for (int premise : link.premises) {
                    partial = partial.stream()
                            .flatMap(left -> trees(premise, least - left.score, largest - left.size).stream()
                                    .map(right -> new Tree(
                                            left.text + (left.text.isEmpty() ? "" : ", ") + right.text,
                                            left.score + right.score,
                                            left.size + right.size)))
                            .toList();
                }
                partial.forEach(tree -> all.add(new Tree(link.title() + "[" + tree.text + "]", tree.score, tree.size)));
            }
        }
        return all;
    }

    @Override
    public Place place(Inference<Integer> inference) {
        return new Place.Cell(0, inference.conclusion(), Place.Role.COMPLETE, false);
    }

    @Override
    public String text(Integer item) {
        return "item " + item;
    }

    @Override
    public String label(Integer item) {
        return item.toString();
    }

    @Override
    public Optional<Span> source(Inference<Integer> inference) {
        return inference.premises().isEmpty() ? Optional.of(new Span(1, 2)) : Optional.empty();
    }

    @Override
    public Explanation explanation(Inference<Integer> inference) {
        return new Explanation(inference.rule(), Prose.plain(inference.premises() + " " + inference.conditions()));
    }

    /** Odd items stand for work in progress, which is no phrase. */
    @Override
    public Optional<Constituent> constituent(Integer item, Rule rule) {
        return item % 2 == 0 ? Optional.of(new Constituent(item, item + 1, rule.title())) : Optional.empty();
    }
}
