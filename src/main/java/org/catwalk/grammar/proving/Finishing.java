package org.catwalk.grammar.proving;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catwalk.limit.Budget;

/** Finds a way to finish a proof from its present pieces, by CKY over those pieces. */
final class Finishing<K> {
    /** With empty words, one phrase can be changed without end. */
    private static final int MOST_CHANGES = 200;

    private final Calculus<K> calculus;
    private final List<Combining.Piece<K>> pieces;
    private final IntFunction<List<Calculus.Axiom<K>>> entries;
    private final Budget budget;

    /** This holds, for each run of pieces, what it can become, with the first move towards that unless it is there already. */
    private final Map<List<Integer>, Map<K, Optional<ProofState.Hint>>> cells = new HashMap<>();

    Finishing(
            Calculus<K> calculus,
            List<Combining.Piece<K>> pieces,
            IntFunction<List<Calculus.Axiom<K>>> entries,
            Budget budget) {
        this.calculus = calculus;
        this.pieces = pieces;
        this.entries = entries;
        this.budget = budget;
    }

    /** A rule that joins any two phrases floods the chart, so it is allowed over ever longer runs until one serves. */
    Optional<ProofState.Hint> firstMove() {
        int longest = calculus.binary().stream().anyMatch(Calculus.Binary::universal) ? pieces.size() : 1;
        return IntStream.rangeClosed(1, longest)
                .mapToObj(this::search)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<ProofState.Hint> search(int universalUpTo) {
        cells.clear();
        int n = pieces.size();
        for (int i = 0; i < n; i++) {
            int index = i;
            pieces.get(i).phrase().ifPresent(phrase -> add(index, index + 1, phrase, Optional.empty()));
            List<Calculus.Axiom<K>> own = entries.apply(i);
            for (int k = 0; k < own.size(); k++) {
                add(i, i + own.get(k).words().size(), own.get(k).phrase(), Optional.of(new ProofState.Hint(2 * i, k)));
            }
        }
        for (int length = 2; length <= n; length++) {
            for (int from = 0; from + length <= n; from++) {
                for (int middle = from + 1; middle < from + length; middle++) {
                    combine(from, middle, from + length, length <= universalUpTo);
                }
            }
        }
        return cell(0, n).entrySet().stream()
                .filter(whole -> calculus.isGoal(whole.getKey()))
                .flatMap(whole -> whole.getValue().stream())
                .findFirst();
    }

    private void combine(int from, int middle, int to, boolean universal) {
        List<Calculus.Binary<K>> rules = calculus.binary();
        cell(from, middle)
                .forEach((left, forLeft) -> cell(middle, to).forEach((right, forRight) -> {
                    for (int k = 0; k < rules.size(); k++) {
                        budget.tick();
                        Optional<ProofState.Hint> own = Optional.of(new ProofState.Hint(2 * middle - 1, k));
                        if (universal || !rules.get(k).universal()) {
                            rules.get(k)
                                    .rule()
                                    .apply(left, right)
                                    .phrase()
                                    .ifPresent(both -> add(
                                            from,
                                            to,
                                            both,
                                            forLeft.or(() -> forRight).or(() -> own)));
                        }
                    }
                }));
    }

    /** The search is breadth first, so that following the hints never goes round in a circle. */
    private void add(int from, int to, K phrase, Optional<ProofState.Hint> first) {
        Map<K, Optional<ProofState.Hint>> cell = cell(from, to);
        List<Calculus.Unary<K>> rules = calculus.unary();
        Deque<K> pending = new ArrayDeque<>(cell.putIfAbsent(phrase, first) == null ? List.of(phrase) : List.of());
        for (int rounds = 0; !pending.isEmpty() && rounds < MOST_CHANGES; rounds++) {
            K next = pending.remove();
            for (int k = 0; k < rules.size(); k++) {
                budget.tick();
                Optional<ProofState.Hint> own = Optional.of(new ProofState.Hint(2 * from, k));
                rules.get(k)
                        .rule()
                        .apply(next)
                        .phrase()
                        .filter(changed -> cell.putIfAbsent(
                                        changed, requireNonNull(cell.get(next)).or(() -> own))
                                == null)
                        .ifPresent(pending::add);
            }
        }
    }

    private Map<K, Optional<ProofState.Hint>> cell(int from, int to) {
        return cells.computeIfAbsent(List.of(from, to), unseen -> new LinkedHashMap<>());
    }
}
