package org.catwalk.formalism.acg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A rule that an entry is compiled to, such as {@code S(d,a) ← NP(b,a) loves(c,b) NP(d,c)}. Its variables are the entry's
 * positions. As the rule Finish, an entry's main clause weighs one constant.
 */
final class Clause implements Rule {
    /** An abstract atom, or a part of an entry. Predicates are equal only by identity. */
    static final class Predicate {
        final String name;
        final List<Clause> clauses = new ArrayList<>();

        /** Each set of slots that is known at some place where it is sought. */
        final Set<BitSet> patterns = new LinkedHashSet<>();

        Predicate(String name) {
            this.name = name;
        }
    }

    /** A fact if it has a constant, and otherwise a predicate; if it is the entry's i-th argument, also that i. */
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

    /** For each literal, its variables, and which of them are known when it is sought. */
    final int[][] variables;

    final BitSet[] known;

    /** For each literal, the variables that nothing needs once the dot has passed it. */
    final int[][] forgotten;

    Clause(Entry entry, boolean isMain, Predicate predicate, int[] left, List<Literal> body) {
        this.entry = entry;
        this.isMain = isMain;
        this.predicate = predicate;
        this.left = left;
        this.body = body;
        this.variables = body.stream()
                .map(literal -> literal.variables.stream().mapToInt(v -> v).toArray())
                .toArray(int[][]::new);
        this.known = new BitSet[body.size()];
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
        if (literal.predicate != null) {
            literal.predicate.patterns.add(known[dot]);
        }
        bound.addAll(literal.variables);
    }

    int target() {
        return left[left.length - 1];
    }

    @Override
    public String title() {
        return "Finish";
    }

    @Override
    public int weight() {
        return isMain ? 1 : 0;
    }
}
