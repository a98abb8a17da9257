package org.catwalk.formalism.cdg.parser;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.catwalk.deduction.AStar;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.Packed;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.forest.Sameness;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cdg.calculus.Balance;
import org.catwalk.formalism.cdg.calculus.Pairs;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.parser.Item.Phrase;
import org.catwalk.formalism.cdg.reading.Attachments;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Fills the chart of the paper's algorithm. It only brings premises together: what follows from them is said by
 * {@link Propose}, {@link Subordinate}, {@link Absorb} and {@link Accept}.
 */
public final class DependencyParser {
    /** Where a DONE item with this label is, as seen from a neighbour at the position. */
    private record Meeting(int position, boolean onLeft, String label) {
        Meeting(int position, Side side, String label) {
            this(position, side == Side.LEFT, label);
        }
    }

    private final List<List<Entry>> candidates;
    private final Variant variant;
    private final @Nullable Restriction restriction;
    private final Budget budget;
    private final Valencies valencies;
    private final States states;
    private final DependencyNarrator narrator;
    private final Deduction<Item> deduction;
    private final Index<Meeting, ChartEntry<Phrase>> done;
    private final LongFunction<Phrase> unpack;
    private Supply supply;
    private @Nullable AStar<Item> aStar;

    /** Each word has at least one candidate. */
    public DependencyParser(List<List<Entry>> candidates, Variant variant, Budget budget, Trace trace) {
        this(candidates, variant, null, budget, trace);
    }

    public DependencyParser(
            List<List<Entry>> candidates,
            Variant variant,
            @Nullable Restriction restriction,
            Budget budget,
            Trace trace) {
        this.candidates = candidates;
        this.variant = variant;
        this.restriction = restriction;
        this.budget = budget;
        this.valencies = new Valencies(new Pairs(candidates), variant.demands());
        this.supply = new Supply(valencies.pairs(), candidates);
        this.states = new States(variant.best() > 0);
        this.narrator = new DependencyNarrator(
                candidates.stream().map(entries -> entries.get(0).word()).toList(),
                valencies,
                variant.tracksHeads() ? new Dotted(valencies.pairs(), variant.allPairs()) : null);
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, narrator);
        this.done = new Index<>(budget);
        this.unpack =
                key -> new Phrase(Packed.from(key), Packed.to(key), 0, states.numbered(Packed.rest(key)), Balance.NONE);
    }

    public static List<Schema> rules() {
        return List.of(
                Propose.SCHEMA,
                Subordinate.LEFT.schema(),
                Subordinate.RIGHT.schema(),
                Absorb.RULE.schema(),
                Accept.RULE.schema());
    }

    /** Runs to the end, and returns all the readings. */
    public Derivations<Reading> all() {
        proposeAll();
        deduction.run(this::take);
        return forest().derivations(budget).map(this::reading);
    }

    /**
     * Runs A* until the best readings are certain.
     *
     * @param bestWeights for each word, at least the weight of its best entry
     */
    public Derivations<Reading> best(long[] bestWeights) {
        long[] before = new long[bestWeights.length + 1];
        Arrays.setAll(before, i -> i == 0 ? 0 : before[i - 1] + bestWeights[i - 1]);
        Map<String, Integer> structures = new HashMap<>();
        Sameness<Integer> sameArcs = (rule, premises) ->
                structures.computeIfAbsent(((ChartRule) rule).contribution() + premises, unseen -> structures.size());
        AStar<Item> search = new AStar<>(
                        deduction,
                        item -> before[item.from()] + before[bestWeights.length] - before[item.to()],
                        Item.Accepted.class::isInstance,
                        goal -> 0)
                .distinct(sameArcs);
        aStar = search;
        proposeAll();
        return search.run(variant.best(), this::take, budget).map(this::reading);
    }

    /** Returns the readings that are certain after a limit. */
    Derivations<Reading> salvage() {
        return (aStar == null ? forest().witness(rule -> true, budget) : aStar.certain(budget)).map(this::reading);
    }

    List<Item> chart() {
        return deduction.items();
    }

    private Forest<Item> forest() {
        return deduction.forest(Item.Accepted.class::isInstance);
    }

    private Reading reading(Derivation<Item> derivation) {
        Attachments attachments = new Attachments(candidates.size());
        int root = derivation.<Integer>fold(
                (step, heads) -> ((ChartRule) step.rule()).build(step.item(), heads, attachments));
        return new StructureReading(attachments, root, variant.goal(), variant.scored());
    }

    private void proposeAll() {
        List<List<Entry>> kept = candidates;
        if (variant.filters()) {
            kept = Sieve.sift(candidates, variant.goal().name(), budget, this::drop);
            supply = new Supply(valencies.pairs(), kept);
        }
        for (int word = 0; word < kept.size(); word++) {
            for (Propose rule : Propose.all(kept.get(word), states)) {
                propose(word, rule);
            }
        }
    }

    private void propose(int word, Propose rule) {
        if (!variant.demands().admits(rule.category())) {
            drop(word, rule.bundle.get(0), () -> Prose.of("in a tree every word has exactly one governor"));
            return;
        }
        Balance balance = valencies.of(rule.category().potential());
        for (State state : rule.forms(states)) {
            Phrase phrase = new Phrase(word, word + 1, variant.tracksHeads() ? word + 1 : 0, state, balance);
            if (isViable(phrase)) {
                note(rule, phrase, List.of());
                deduction.conclude(rule, phrase);
            } else {
                drop(rule, phrase, List.of());
            }
        }
    }

    private void take(ChartEntry<Item> entry) {
        if (!(entry.item() instanceof Phrase phrase)) {
            return;
        }
        // The copy lies next to its entry in memory, and so comes with it each time that a neighbour meets it.
        ChartEntry<Phrase> known =
                entry.as(new Phrase(phrase.from(), phrase.to(), phrase.head(), phrase.state(), phrase.balance()));
        State state = phrase.state();
        Side side = state.side();
        if (side == null) {
            done.publish(new Meeting(phrase.to(), Side.LEFT, state.head()), known);
            done.publish(new Meeting(phrase.from(), Side.RIGHT, state.head()), known);
            if (phrase.from() == 0 && Accept.isGoal(state, variant.goal())) {
                accept(known);
            }
        } else {
            Consumer<ChartEntry<Phrase>> waiter = dependent -> subordinate(known, side, dependent);
            for (String label : state.labelsSought()) {
                done.await(new Meeting(side == Side.LEFT ? phrase.from() : phrase.to(), side, label), waiter);
            }
        }
        if (phrase.to() - phrase.from() == 1) {
            done.await(new Meeting(phrase.from(), Side.LEFT, Words.EMPTY), loose -> absorb(loose, known));
        }
    }

    private void subordinate(ChartEntry<Phrase> governor, Side side, ChartEntry<Phrase> dependent) {
        State taken = dependent.item().state();
        int head = governor.item().head();
        if (restriction != null
                && taken.isPlain()
                && !restriction.allowsArc(head, dependent.item().head())) {
            return;
        }
        Subordinate.Move[] moves = Subordinate.moves(governor.item().state(), taken, states);
        ChartEntry<Phrase> left = side == Side.LEFT ? dependent : governor;
        ChartEntry<Phrase> right = side == Side.LEFT ? governor : dependent;
        Balance balance = Subordinate.balance(
                valencies, side, left.item().balance(), right.item().balance(), taken);
        int from = left.item().from();
        int to = right.item().to();
        for (Subordinate.Move move : moves) {
            long key = restriction == null ? Phrase.key(from, to, head, move.next(), balance) : Packed.TOO_LARGE;
            if (key == Packed.TOO_LARGE) {
                conclude(move.rule(), new Phrase(from, to, head, move.next(), balance), left, right);
            } else if (moves.length == 2 && moves[0].rule().equals(moves[1].rule())) {
                // A word that may take more dependents but needs none has two forms, and one of them is DONE.
                long twin = Phrase.key(from, to, head, moves[1].next(), balance);
                deduction.concludeTwins(move.rule(), key, twin, unpack, left.id(), right.id());
                break;
            } else {
                deduction.conclude(move.rule(), key, unpack, left.id(), right.id());
            }
        }
        if (moves.length == 0 && deduction.showsFailures()) {
            Prose reason = Subordinate.disagreement(governor.item().state(), taken);
            deduction.fail(
                    side == Side.LEFT ? Subordinate.LEFT : Subordinate.RIGHT,
                    new Item.Dropped(left.item().from(), right.item().to(), "no agreement", reason),
                    left,
                    right);
        }
    }

    private void absorb(ChartEntry<Phrase> loose, ChartEntry<Phrase> next) {
        Phrase word = next.item();
        Balance balance = Absorb.balance(valencies, loose.item().balance(), word.balance());
        conclude(
                Absorb.RULE,
                new Phrase(loose.item().from(), word.to(), word.head(), word.state(), balance),
                loose,
                next);
    }

    private void conclude(ChartRule rule, Phrase phrase, ChartEntry<Phrase> left, ChartEntry<Phrase> right) {
        if (!isViable(phrase)) {
            drop(rule, phrase, List.of(left, right));
            return;
        }
        if (deduction.isWatched()) {
            note(rule, phrase, List.of(left.item(), right.item()));
        }
        deduction.conclude(rule, phrase, left, right);
    }

    private void note(ChartRule rule, Phrase phrase, List<Item> premises) {
        Dotted dotted = narrator.dotted();
        if (dotted != null && deduction.isWatched()) {
            dotted.note(new Inference<>(rule, phrase, premises, List.of()));
        }
    }

    private void accept(ChartEntry<Phrase> known) {
        Phrase main = known.item();
        int n = candidates.size();
        if (main.to() == n) {
            accept(main, List.of(known));
            return;
        }
        done.await(new Meeting(main.to(), Side.RIGHT, Words.EMPTY), loose -> {
            if (loose.item().to() == n) {
                Balance balance =
                        Accept.balance(valencies, main.balance(), loose.item().balance());
                accept(new Phrase(0, n, main.head(), main.state(), balance), List.of(known, loose));
            }
        });
    }

    private void accept(Phrase whole, List<ChartEntry<Phrase>> premises) {
        if (Accept.admits(valencies, whole.balance())) {
            deduction.conclude(Accept.RULE, new Item.Accepted(0, whole.to()), premises);
        } else {
            drop(Accept.RULE, whole, premises);
        }
    }

    private boolean isViable(Phrase phrase) {
        return (phrase.balance().isEmpty() || canBeBalanced(phrase))
                && (restriction == null || isAllowed(phrase, restriction));
    }

    private boolean canBeBalanced(Phrase phrase) {
        return variant.demands().admits(phrase.balance())
                && (!variant.filters() || hopeless(phrase).isEmpty());
    }

    private static boolean isAllowed(Phrase phrase, Restriction restriction) {
        return phrase.state().side() != null
                || restriction.allowsPhrase(
                        phrase.from(),
                        phrase.to(),
                        phrase.state().members().get(0).head());
    }

    private Optional<Atom> hopeless(Phrase phrase) {
        return supply.hopeless(phrase.from(), phrase.balance().deficits(), phrase.to());
    }

    private void drop(int word, Entry entry, Supplier<Prose> reason) {
        if (deduction.isWatched()) {
            String text = "(" + word + "," + (word + 1) + ") " + entry.normal();
            deduction.drop(
                    new Propose(List.of(entry)), new Item.Dropped(word, word + 1, text, reason.get()), List.of());
        }
    }

    private void drop(Rule rule, Phrase phrase, List<ChartEntry<Phrase>> premises) {
        if (deduction.isWatched()) {
            deduction.drop(
                    rule,
                    new Item.Dropped(phrase.from(), phrase.to(), narrator.text(phrase), obstacle(phrase)),
                    premises);
        }
    }

    private Prose obstacle(Phrase phrase) {
        Balance balance = phrase.balance();
        if (balance.thickness() > variant.demands().maxThickness()) {
            return Prose.of("its thickness is " + balance.thickness() + ", above the bound of "
                    + variant.demands().maxThickness());
        }
        if (balance.hasCycle()) {
            return Prose.of("some of its words would govern each other, which no tree allows");
        }
        return hopeless(phrase)
                .map(valency ->
                        Prose.of("the other words have too few partners for its {}", Prose.formula(valency.toString())))
                .orElse(Prose.of("every reading with it scores less than those that are sought"));
    }
}
