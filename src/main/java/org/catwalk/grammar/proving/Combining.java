package org.catwalk.grammar.proving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.Hint;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** A proof from the words up: pick each word's entry, and combine neighbours. */
public final class Combining<K> implements ProofState {
    /** A word has no phrase until its entry is picked. */
    record Piece<K>(int from, int to, Optional<K> phrase, ProofNode proof) {}

    private final Function<Budget, Calculus<K>> rules;
    private final Calculus<K> calculus;
    private final List<String> words;
    private final List<Calculus.Axiom<K>> axioms;
    private final List<Piece<K>> pieces;

    private Combining(
            Function<Budget, Calculus<K>> rules,
            List<String> words,
            List<Calculus.Axiom<K>> axioms,
            List<Piece<K>> pieces) {
        this.rules = rules;
        this.calculus = rules.apply(Budget.unlimited());
        this.words = words;
        this.axioms = axioms;
        this.pieces = pieces;
    }

    /** There is nothing to combine in the empty sentence. */
    public static <K> Optional<ProofState> of(Function<Budget, Calculus<K>> rules, List<String> words, Budget budget) {
        List<Calculus.Axiom<K>> axioms = rules.apply(budget).axioms().stream()
                .filter(axiom -> words.containsAll(axiom.words()))
                .toList();
        List<Piece<K>> pieces = IntStream.range(0, words.size())
                .mapToObj(i -> new Piece<K>(
                        i, i + 1, Optional.empty(), ProofNode.word(words.subList(i, i + 1), Origin.ofWords(i, i + 1))))
                .toList();
        return words.isEmpty() ? Optional.empty() : Optional.of(new Combining<>(rules, words, axioms, pieces));
    }

    /** Lists the pieces, with a joint between each two. */
    @Override
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece<K> piece = pieces.get(i);
            if (i > 0) {
                parts.add(new Part("", "", joins(i - 1)));
            }
            parts.add(new Part(
                    Words.excerpt(words.subList(piece.from, piece.to)),
                    piece.phrase.map(calculus::print).orElse("?"),
                    Origin.ofWords(piece.from, piece.to),
                    piece.phrase.isPresent() ? changes(i, piece.phrase.get()) : lookUps(i)));
        }
        return parts;
    }

    /** Finds the entries that spell the words from this piece on, none of which has an entry yet. */
    List<Calculus.Axiom<K>> entriesAt(int index) {
        int from = pieces.get(index).from;
        long free = pieces.stream()
                .skip(index)
                .takeWhile(piece -> piece.phrase.isEmpty())
                .count();
        return axioms.stream()
                .filter(axiom -> axiom.words().size() <= free
                        && words.subList(from, from + axiom.words().size()).equals(axiom.words()))
                .toList();
    }

    private List<Move> lookUps(int index) {
        return entriesAt(index).stream()
                .map(axiom -> {
                    int from = pieces.get(index).from;
                    Origin origin = new Origin(from, from + axiom.words().size(), axiom.source());
                    return new Move(
                            Words.join(axiom.words()) + " :: " + calculus.print(axiom.phrase()),
                            budget -> Calculus.Outcome.of(replace(
                                    index,
                                    axiom.words().size(),
                                    axiom.phrase(),
                                    "",
                                    List.of(ProofNode.word(axiom.words(), origin)),
                                    origin)));
                })
                .toList();
    }

    private List<Move> changes(int index, K phrase) {
        List<Calculus.Unary<K>> all = calculus.unary();
        return IntStream.range(0, all.size())
                .mapToObj(i -> move(
                        all.get(i).name(),
                        all.get(i).schema(),
                        index,
                        1,
                        budget -> rules.apply(budget).unary().get(i).rule().apply(phrase)))
                .toList();
    }

    private List<Move> joins(int index) {
        Optional<K> left = pieces.get(index).phrase;
        Optional<K> right = pieces.get(index + 1).phrase;
        List<Calculus.Binary<K>> all = calculus.binary();
        return IntStream.range(0, left.isPresent() && right.isPresent() ? all.size() : 0)
                .mapToObj(i -> move(
                        all.get(i).name(),
                        all.get(i).schema(),
                        index,
                        2,
                        budget -> rules.apply(budget)
                                .binary()
                                .get(i)
                                .rule()
                                .apply(left.orElseThrow(), right.orElseThrow())))
                .toList();
    }

    private Move move(String rule, Schema schema, int index, int count, Function<Budget, Calculus.Outcome<K>> result) {
        List<Piece<K>> premises = pieces.subList(index, index + count);
        Origin origin = Origin.ofWords(premises.get(0).from, premises.get(count - 1).to);
        return new Move(rule, schema, budget -> {
            Calculus.Outcome<K> outcome = result.apply(budget);
            return new Calculus.Outcome<>(
                    outcome.phrase()
                            .map(phrase -> replace(
                                    index,
                                    count,
                                    phrase,
                                    rule,
                                    premises.stream().map(Piece::proof).toList(),
                                    origin)),
                    outcome.refusal());
        });
    }

    private ProofState replace(int index, int count, K phrase, String rule, List<ProofNode> premises, Origin origin) {
        List<Piece<K>> next = new ArrayList<>(pieces);
        next.subList(index, index + count).clear();
        ProofNode proof =
                new ProofNode(() -> List.of(new Caption(calculus.print(phrase), Ink.FORMULA)), rule, premises, origin);
        next.add(index, new Piece<>(origin.from(), origin.to(), Optional.of(phrase), proof));
        return new Combining<>(rules, words, axioms, next);
    }

    @Override
    public Figure figure() {
        return calculus.figure(ProofNode.row(pieces.stream().map(Piece::proof).toList()), words);
    }

    @Override
    public boolean isProved() {
        return pieces.size() == 1
                && pieces.get(0).phrase.filter(calculus::isGoal).isPresent();
    }

    @Override
    public Prose status() {
        Prose goal = Prose.formula(calculus.goal());
        if (isProved()) {
            return Prose.of("Proved: the whole sentence is {}.", goal);
        }
        if (pieces.stream().anyMatch(piece -> piece.phrase.isEmpty())) {
            return Prose.of("Click each word to give it an entry. The goal is {}.", goal);
        }
        return pieces.size() > 1
                ? Prose.of("Click a plus to combine two neighbours. The goal is {}.", goal)
                : Prose.of(
                        "The whole sentence is {}, but the goal is {}.",
                        Prose.formula(calculus.print(pieces.get(0).phrase.orElseThrow())),
                        goal);
    }

    @Override
    public Optional<Hint> hint(Budget budget) {
        Calculus<K> bounded = rules.apply(budget);
        return new Finishing<>(bounded, pieces, this::entriesAt, budget).firstMove();
    }
}
