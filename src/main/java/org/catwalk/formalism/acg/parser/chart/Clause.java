package org.catwalk.formalism.acg.parser.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.lambda.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A rule that an entry is compiled to, such as {@code S(d,a) ← NP(b,a) loves(c,b) NP(d,c)}. Its variables are the entry's
 * positions.
 */
final class Clause {
    /** An abstract atom, or a part of an entry. Predicates are equal only by identity. */
    static final class Predicate {
        final String name;
        final List<Clause> clauses = new ArrayList<>();

        /** Wherever it is sought, the slots that are known there make one of these patterns. */
        final Set<BitSet> patterns = new LinkedHashSet<>();

        /** Its finished items have this number. */
        final int number;

        Predicate(String name, int number) {
            this.number = number;
            this.name = name;
        }
    }

    /** A literal is a fact if it has a constant, and otherwise a predicate. It may stand for one of the entry's arguments. */
    record Literal(@Nullable Symbol constant, @Nullable Predicate predicate, int argument, List<Integer> variables) {
        int target() {
            return variables.get(variables.size() - 1);
        }

        String name() {
            return constant != null ? constant.name() : requireNonNull(predicate).name;
        }
    }

    final Entry entry;
    final boolean isMain;
    final Predicate predicate;
    final int[] left;
    final List<Literal> body;

    /** These give each literal its variables, and say which of them are known when it is sought. */
    final int[][] variables;

    final BitSet[] known;

    /** Nothing needs these variables once the dot has passed their literal. */
    final int[][] forgotten;

    /** If just one slot of a literal is unknown and its variable is needed later, this is that slot, and else −1. */
    final int[] sole;

    /** For each literal, this makes the item with the dot after it from that item's key. */
    final List<LongFunction<EarleyItem>> unpackers = new ArrayList<>();

    /** Its items have this number plus their dot's place. */
    final int number;

    final Finish finish = new Finish(this);

    Clause(Entry entry, boolean isMain, Predicate predicate, int[] left, List<Literal> body, int number) {
        this.number = number;
        this.entry = entry;
        this.isMain = isMain;
        this.predicate = predicate;
        this.left = left;
        this.body = body;
        this.variables = body.stream()
                .map(literal -> literal.variables.stream().mapToInt(v -> v).toArray())
                .toArray(int[][]::new);
        this.known = new BitSet[body.size()];
        this.sole = new int[body.size()];
        this.forgotten = new int[body.size()][];
        Set<Integer> needed = Arrays.stream(left).boxed().collect(Collectors.toCollection(HashSet::new));
        for (int dot = body.size() - 1; dot >= 0; dot--) {
            forgotten[dot] = Arrays.stream(variables[dot])
                    .filter(v -> !needed.contains(v))
                    .toArray();
            needed.addAll(body.get(dot).variables);
        }
        Set<Integer> bound = new HashSet<>(Set.of(target()));
        for (int dot = 0; dot < body.size(); dot++) {
            noteKnown(dot, bound);
        }
        predicate.clauses.add(this);
    }

    private void noteKnown(int dot, Set<Integer> bound) {
        Literal literal = body.get(dot);
        bound.add(literal.target());
        known[dot] = new BitSet();
        IntStream.range(0, variables[dot].length)
                .filter(i -> bound.contains(variables[dot][i]))
                .forEach(known[dot]::set);
        int slot = known[dot].nextClearBit(0);
        boolean alone = known[dot].cardinality() == variables[dot].length - 1;
        sole[dot] = alone && Arrays.stream(forgotten[dot]).noneMatch(variable -> variable == variables[dot][slot])
                ? slot
                : -1;
        unpackers.add(key -> EarleyItem.unpacked(this, dot + 1, key));
        if (literal.predicate != null) {
            literal.predicate.patterns.add(known[dot]);
        }
        bound.addAll(literal.variables);
    }

    int target() {
        return left[left.length - 1];
    }
}
