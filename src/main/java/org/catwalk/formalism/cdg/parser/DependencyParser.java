package org.catwalk.formalism.cdg.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Forest;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.Rule;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.parser.Item.Phrase;
import org.catwalk.formalism.cdg.reading.Attachments;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/**
 * The paper's algorithm, with ABSORB and a second ACCEPT for the loose phrases that it forgets.
 *
 * <pre>
 * PROPOSE        a bundle Q of word k                       ⟹  (k−1, k, k, s), s in forms(Q)
 * SUBORDINATE_L  (i, j, _, DONE X), (j, k, r, LEFT Q)       ⟹  (i, k, r, s), s in forms(take(LEFT Q, X))
 * SUBORDINATE_R  (i, j, r, RIGHT Q), (j, k, _, DONE X)      ⟹  (i, k, r, s), s in forms(take(RIGHT Q, X))
 * ABSORB         (i, k−1, _, DONE ε), (k−1, k, k, s)        ⟹  (i, k, k, s)
 * ACCEPT         (0, n, _, DONE goal), or (0, j, _, DONE goal), (j, n, _, DONE ε), with no deficits
 * </pre>
 */
public final class DependencyParser implements Search {
    /** Where a DONE item with this label is, as seen from a neighbour at the position. */
    private record Meeting(int position, Side side, String label) {}

    private record Bundle(String head, List<Atom> potential) {}

    private final List<List<Entry>> candidates;
    private final Variant variant;
    private final Budget budget;
    private final DependencyNarrator narrator;
    private final Deduction<Item> deduction;
    private final States states = new States();
    private final Index<Meeting, ChartEntry<Phrase>> done;
    private final Pairs pairs;

    /** Each word has at least one candidate. */
    public DependencyParser(List<List<Entry>> candidates, Variant variant, Budget budget, Trace trace) {
        this.candidates = candidates;
        this.variant = variant;
        this.budget = budget;
        this.pairs = new Pairs(candidates);
        this.narrator = new DependencyNarrator(
                candidates.stream().map(entries -> entries.get(0).word()).toList(), pairs);
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, narrator);
        this.done = new Index<>(budget);
    }

    @Override
    public Derivations<Reading> run() {
        List<List<Entry>> kept =
                variant.filters() ? Sieve.sift(candidates, variant.goal(), budget, this::drop) : candidates;
        pairs.countSupply(kept);
        for (int word = 0; word < kept.size(); word++) {
            propose(word, kept.get(word));
        }
        deduction.run(known -> {
            if (known.item() instanceof Phrase phrase) {
                take(known.as(phrase));
            }
        });
        return forest().derivations(budget).map(this::reading);
    }

    @Override
    public Derivations<Reading> salvage() {
        return forest().witness(rule -> true, budget).map(this::reading);
    }

    @Override
    public int items() {
        return deduction.items().size();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return Rejection.diagnose(candidates, variant, allowance);
    }

    List<Item> chart() {
        return deduction.items();
    }

    private Forest<Item> forest() {
        return deduction.forest(Item.Accepted.class::isInstance);
    }

    /** Head words are recovered here, so {@code cubic} needs none in its items. */
    private Reading reading(Derivation<Item> derivation) {
        Attachments attachments = new Attachments(candidates.size());
        int root = derivation.<Integer>fold((step, heads) -> {
            if (step.rule() instanceof Rules.Propose propose) {
                attachments.propose(step.item().from(), propose.bundle);
                return step.item().from();
            }
            if (step.rule() == Rules.SUBORDINATE_L) {
                attachments.attach(heads.get(1), heads.get(0));
            } else if (step.rule() == Rules.SUBORDINATE_R) {
                attachments.attach(heads.get(0), heads.get(1));
            }
            return heads.get(step.rule() == Rules.SUBORDINATE_L || step.rule() == Rules.ABSORB ? 1 : 0);
        });
        return new StructureReading(attachments, root);
    }

    private void drop(int word, Entry entry, Supplier<Prose> reason) {
        if (deduction.isWatched()) {
            String text = "(" + word + "," + (word + 1) + ") " + entry.normal();
            deduction.drop(
                    new Rules.Propose(List.of(entry)), new Item.Dropped(word, word + 1, text, reason.get()), List.of());
        }
    }

    private void propose(int word, List<Entry> entries) {
        Map<Bundle, List<Entry>> bundles = new LinkedHashMap<>();
        for (Entry entry : entries) {
            bundles.computeIfAbsent(
                            new Bundle(
                                    entry.normal().head().label(),
                                    entry.normal().potential()),
                            key -> new ArrayList<>())
                    .add(entry);
        }
        bundles.forEach((key, bundle) -> {
            Rule rule = new Rules.Propose(bundle);
            Deficits deficits = variant.pairs() ? pairs.of(key.potential) : Deficits.NONE;
            int thickness = isBounded() ? Math.max(deficits.closers(), deficits.openers()) : 0;
            for (State state : states.forms(
                    bundle.stream().map(entry -> entry.normal().local()).toList())) {
                Phrase phrase =
                        new Phrase(word, word + 1, variant.tracksHeads() ? word + 1 : 0, state, deficits, thickness);
                if (isViable(phrase)) {
                    deduction.conclude(rule, phrase);
                } else {
                    drop(rule, phrase, List.of());
                }
            }
        });
    }

    private void take(ChartEntry<Phrase> known) {
        Phrase phrase = known.item();
        State state = phrase.state();
        Side side = state.side();
        if (side == null) {
            done.publish(new Meeting(phrase.to(), Side.LEFT, state.head()), known);
            done.publish(new Meeting(phrase.from(), Side.RIGHT, state.head()), known);
            if (phrase.from() == 0 && state.head().equals(variant.goal())) {
                accept(known);
            }
        } else {
            for (String label : states.labelsSought(state)) {
                done.await(
                        new Meeting(side == Side.LEFT ? phrase.from() : phrase.to(), side, label),
                        dependent -> subordinate(known, side, dependent));
            }
        }
        if (phrase.to() - phrase.from() == 1) {
            done.await(
                    new Meeting(phrase.from(), Side.LEFT, Words.EMPTY),
                    loose -> combine(Rules.ABSORB, loose, known, phrase.head(), List.of(state)));
        }
    }

    private void subordinate(ChartEntry<Phrase> governor, Side side, ChartEntry<Phrase> dependent) {
        List<State> next = states.take(governor.item().state(), dependent.item().state());
        Rule rule = side == Side.LEFT ? Rules.SUBORDINATE_L : Rules.SUBORDINATE_R;
        ChartEntry<Phrase> left = side == Side.LEFT ? dependent : governor;
        ChartEntry<Phrase> right = side == Side.LEFT ? governor : dependent;
        combine(rule, left, right, governor.item().head(), next);
        if (next.isEmpty() && deduction.showsFailures()) {
            Prose reason = DependencyNarrator.disagreement(
                    governor.item().state(), dependent.item().state());
            deduction.fail(
                    rule, new Item.Dropped(left.item().from(), right.item().to(), "no agreement", reason), left, right);
        }
    }

    private void combine(Rule rule, ChartEntry<Phrase> left, ChartEntry<Phrase> right, int head, List<State> next) {
        Deficits deficits = left.item().deficits().then(right.item().deficits());
        int thickness = thickness(left.item(), right.item(), deficits);
        for (int i = 0; i < next.size(); i++) {
            Phrase phrase = new Phrase(left.item().from(), right.item().to(), head, next.get(i), deficits, thickness);
            if (isViable(phrase)) {
                deduction.conclude(rule, phrase, left, right);
            } else {
                drop(rule, phrase, List.of(left, right));
            }
        }
    }

    /** Closers that the right part leaves unmatched pass over every gap of the left part, and openers likewise. */
    private int thickness(Phrase left, Phrase right, Deficits both) {
        return isBounded()
                ? Math.max(
                        left.thickness() + both.closers() - left.deficits().closers(),
                        right.thickness() + both.openers() - right.deficits().openers())
                : 0;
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
                Deficits deficits = main.deficits().then(loose.item().deficits());
                int thickness = thickness(main, loose.item(), deficits);
                accept(new Phrase(0, n, main.head(), main.state(), deficits, thickness), List.of(known, loose));
            }
        });
    }

    private void accept(Phrase whole, List<ChartEntry<Phrase>> premises) {
        if (whole.deficits().size() == 0 && isViable(whole)) {
            deduction.conclude(Rules.ACCEPT, new Item.Accepted(0, whole.to()), premises);
        } else {
            drop(Rules.ACCEPT, whole, premises);
        }
    }

    private boolean isBounded() {
        return variant.maxThickness() != Variant.ANY_THICKNESS;
    }

    private boolean isViable(Phrase phrase) {
        return phrase.thickness() <= variant.maxThickness()
                && (!variant.filters()
                        || pairs.hopeless(phrase.from(), phrase.deficits(), phrase.to())
                                .isEmpty());
    }

    private void drop(Rule rule, Phrase phrase, List<ChartEntry<Phrase>> premises) {
        if (deduction.isWatched()) {
            Prose reason = phrase.thickness() > variant.maxThickness()
                    ? Prose.of(
                            "its thickness is " + phrase.thickness() + ", above the bound of " + variant.maxThickness())
                    : Prose.of(
                            "the other words have too few partners for its {}",
                            Prose.formula(pairs.hopeless(phrase.from(), phrase.deficits(), phrase.to())
                                    .orElseThrow()
                                    .toString()));
            deduction.drop(rule, new Item.Dropped(phrase.from(), phrase.to(), narrator.text(phrase), reason), premises);
        }
    }
}
