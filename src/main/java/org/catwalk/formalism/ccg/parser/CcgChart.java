package org.catwalk.formalism.ccg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Packed;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.forest.Sameness;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/** Fills the chart for one sentence. Each item that is taken meets the neighbours that were taken before it. */
final class CcgChart {
    /** The items of one sign that start, or that end, at one position. */
    private static final class Group {
        final Sign sign;
        final List<ChartEntry<Item>> members = new ArrayList<>(2);

        /** Each member's number and its other end lie side by side here, so that the innermost loop fetches no item. */
        int[] idsAndEnds = new int[4];

        Group(Sign sign) {
            this.sign = sign;
        }

        void add(ChartEntry<Item> entry, int end) {
            int place = 2 * members.size();
            idsAndEnds = place < idsAndEnds.length ? idsAndEnds : Arrays.copyOf(idsAndEnds, 2 * place);
            idsAndEnds[place] = entry.id();
            idsAndEnds[place + 1] = end;
            members.add(entry);
        }
    }

    /** The groups at one position, in the order of their first items. */
    private static final class Side {
        final List<Group> groups = new ArrayList<>();
        final IdentityHashMap<Sign, Group> bySign = new IdentityHashMap<>(4);

        void add(ChartEntry<Item> entry, int otherEnd) {
            Group group = bySign.get(entry.item().sign());
            if (group == null) {
                group = new Group(entry.item().sign());
                bySign.put(group.sign, group);
                groups.add(group);
            }
            group.add(entry, otherEnd);
        }
    }

    final Signs signs;
    final Tokens tokens;
    final Deduction<Item> deduction;

    private final Budget budget;
    private final Side[] starting;
    private final Side[] ending;

    CcgChart(Signs signs, Tokens tokens, Budget budget, Trace trace) {
        this.signs = signs;
        this.tokens = tokens;
        this.budget = budget;
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, new CcgNarrator(signs, tokens.words()));
        this.starting = Stream.generate(Side::new).limit(tokens.size() + 1L).toArray(Side[]::new);
        this.ending = Stream.generate(Side::new).limit(tokens.size() + 1L).toArray(Side[]::new);
    }

    /** Concludes everything that follows from the words. */
    CcgChart fill() {
        lookUp();
        deduction.run(this::take);
        return this;
    }

    void lookUp() {
        RuleSet.Name set = signs.calculus.set().name();
        for (int i = 0; i < tokens.size(); i++) {
            // A term does not say by which entry a mark was taken in, so the best one counts.
            Optional<Entry> mark = signs.weighted && set == RuleSet.Name.TEXTBOOK
                    ? tokens.bestMark(i)
                    : tokens.marks(i).findFirst();
            for (Entry entry : tokens.entries().get(i)) {
                Phrase phrase = Phrase.ofWord(entry.category(), set);
                boolean joins = mark.isPresent() && mark.get().equals(entry);
                Sign sign = signs.of(phrase, signs.normalForm.ofWord(i, joins));
                deduction.conclude(
                        new Lookup(new Tree.Leaf(entry, i), signs.weighted ? entry.weight() : 0),
                        new Item(i, sign, i + 1));
            }
        }
    }

    boolean isWhole(Item item) {
        return item.from() == 0 && item.to() == tokens.size();
    }

    boolean isGoal(Item item) {
        return isWhole(item) && signs.calculus.isGoal(item.sign().phrase);
    }

    long goalScore(Item goal) {
        return signs.weighted
                ? signs.calculus
                        .goals()
                        .best(goal.sign().category())
                        .orElseThrow()
                        .weight()
                : 0;
    }

    Forest<Item> forest() {
        return deduction.forest(this::isGoal, this::goalScore);
    }

    /** Returns the first derivation that reached a goal, without a pass over the forest. There must be one. */
    Tree oldest() {
        List<Item> items = deduction.items();
        int goal = IntStream.range(0, items.size())
                .filter(id -> isGoal(items.get(id)))
                .findFirst()
                .orElseThrow();
        Function<ChartEntry<Item>, Deduction.Edge<Item>> first =
                entry -> deduction.edgesOf(entry).get(0);
        return Trees.<Deduction.Edge<Item>, Tree>fold(
                first.apply(new ChartEntry<>(goal, items.get(goal))),
                edge -> edge.premises().stream().map(first).toList(),
                (edge, parts) -> tree(edge.rule(), parts));
    }

    static Tree tree(Derivation<Item> derivation) {
        return derivation.fold((step, parts) -> tree(step.rule(), parts));
    }

    static Tree tree(Rule rule, List<Tree> parts) {
        return rule instanceof Move move ? Tree.of(move.rule, move.result.category(), parts) : ((Lookup) rule).leaf();
    }

    /** Returns what tells the derivations of one term from those of another. */
    static Sameness<Term> sameTerm(Budget budget) {
        return (rule, parts) -> rule instanceof Move move
                ? Tree.termOf(move.rule, parts, budget)
                : ((Lookup) rule).leaf().term(parts, budget);
    }

    void take(ChartEntry<Item> taken) {
        Item item = taken.item();
        Sign sign = item.sign();
        for (Move move : signs.changes(sign)) {
            deduction.conclude(move, new Item(item.from(), move.result, item.to()), taken);
        }
        List<Group> lefts = ending[item.from()].groups;
        for (int i = 0; i < lefts.size(); i++) {
            meet(taken, lefts.get(i), true);
        }
        List<Group> rights = starting[item.to()].groups;
        for (int i = 0; i < rights.size(); i++) {
            meet(taken, rights.get(i), false);
        }
        starting[item.from()].add(taken, item.to());
        ending[item.to()].add(taken, item.from());
    }

    private void meet(ChartEntry<Item> taken, Group neighbours, boolean onTheLeft) {
        budget.tick();
        Sign sign = taken.item().sign();
        Move[] moves = onTheLeft ? signs.moves(neighbours.sign, sign) : signs.moves(sign, neighbours.sign);
        for (Move move : moves) {
            if (move.objection == null) {
                conclude(move, taken, neighbours, onTheLeft);
            } else if (deduction.isWatched()) {
                eachPair(
                        taken,
                        neighbours,
                        onTheLeft,
                        (left, right) -> deduction.drop(
                                new Skipped(signs.normalForm.schema().orElseThrow(), move),
                                spanning(left, move.result, right),
                                List.of(left, right)));
            }
        }
        if (moves.length == 0 && deduction.showsFailures()) {
            Sign nothing = signs.of(new Primitive("?"));
            eachPair(
                    taken,
                    neighbours,
                    onTheLeft,
                    (left, right) -> deduction.fail(CcgNarrator.NO_RULE, spanning(left, nothing, right), left, right));
        }
    }

    /** Nearly all of a long sentence's time is spent in this loop. */
    private void conclude(Move move, ChartEntry<Item> taken, Group neighbours, boolean onTheLeft) {
        int own = onTheLeft ? taken.item().to() : taken.item().from();
        for (int i = 0; i < neighbours.members.size(); i++) {
            int other = neighbours.idsAndEnds[2 * i];
            int end = neighbours.idsAndEnds[2 * i + 1];
            long key = Packed.key(onTheLeft ? end : own, move.result.number, onTheLeft ? own : end);
            if (key == Packed.TOO_LARGE) {
                ChartEntry<Item> left = onTheLeft ? neighbours.members.get(i) : taken;
                ChartEntry<Item> right = onTheLeft ? taken : neighbours.members.get(i);
                deduction.conclude(move, spanning(left, move.result, right), left, right);
            } else {
                deduction.conclude(
                        move, key, move.unpack, onTheLeft ? other : taken.id(), onTheLeft ? taken.id() : other);
            }
        }
    }

    private static void eachPair(
            ChartEntry<Item> taken,
            Group neighbours,
            boolean onTheLeft,
            BiConsumer<ChartEntry<Item>, ChartEntry<Item>> pair) {
        neighbours.members.forEach(other -> pair.accept(onTheLeft ? other : taken, onTheLeft ? taken : other));
    }

    private static Item spanning(ChartEntry<Item> left, Sign sign, ChartEntry<Item> right) {
        return new Item(left.item().from(), sign, right.item().to());
    }

    /** A step that the normal form has skipped, as the trace shows it. */
    record Skipped(Schema schema, Move move) implements Rule {}
}
