package org.catwalk.deduction.listing;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catwalk.limit.Budget;

/** Compares readings one by one. It serves where they are not the derivations of a finite forest. */
final class ListedPacking<T> implements Packing<T> {
    private static final int MOST_READINGS = 2000;
    private static final int MOST_OF_ENDLESS = 30;

    private final Derivations<T> all;
    private final Function<T, List<Branching>> structure;
    private final int most;
    private final List<Set<Branching>> listed = new ArrayList<>();

    ListedPacking(Derivations<T> all, Function<T, List<Branching>> structure) {
        this.all = all;
        this.structure = structure;
        this.most = all.count() instanceof Count.Infinite ? MOST_OF_ENDLESS : MOST_READINGS;
    }

    @Override
    public OptionalInt sample() {
        if (all.count() instanceof Count.Unknown unknown) {
            return OptionalInt.of(Math.min(most, unknown.atLeast()));
        }
        return all.count().exceeds(BigInteger.valueOf(most)) ? OptionalInt.of(most) : OptionalInt.empty();
    }

    @Override
    public Optional<Set<Branching>> branchings(Budget budget) {
        Set<Branching> union = new LinkedHashSet<>();
        list(budget).forEach(union::addAll);
        return Optional.of(union).filter(few -> few.size() <= MOST_BRANCHINGS);
    }

    @Override
    public List<Distinction> distinctions(int wanted, Budget budget) {
        Map<Constituent, BigInteger> counts = new LinkedHashMap<>();
        for (Set<Branching> reading : list(budget)) {
            reading.stream()
                    .map(Branching::mother)
                    .distinct()
                    .forEach(phrase -> counts.merge(phrase, BigInteger.ONE, BigInteger::add));
        }
        return Packing.byBalance(counts, BigInteger.valueOf(list(budget).size()))
                .limit(wanted)
                .map(phrase -> new Distinction(phrase, requireNonNull(counts.get(phrase))))
                .toList();
    }

    @Override
    public Derivations<T> narrowed(Constituent phrase, boolean present, Budget budget) {
        List<Set<Branching>> readings = list(budget);
        int[] kept = IntStream.range(0, readings.size())
                .filter(i -> present
                        == readings.get(i).stream().map(Branching::mother).anyMatch(phrase::equals))
                .toArray();
        return new Derivations<T>(
                        new Count.Finite(BigInteger.valueOf(kept.length)),
                        (index, later) -> all.get(BigInteger.valueOf(kept[index.intValueExact()]), later))
                .comparedBy(structure);
    }

    private synchronized List<Set<Branching>> list(Budget budget) {
        while (listed.size() < most && all.count().exceeds(BigInteger.valueOf(listed.size()))) {
            budget.check();
            listed.add(new LinkedHashSet<>(structure.apply(all.get(BigInteger.valueOf(listed.size()), budget))));
        }
        return listed;
    }
}
