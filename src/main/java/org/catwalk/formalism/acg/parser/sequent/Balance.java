package org.catwalk.formalism.acg.parser.sequent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.lambda.Type;

/**
 * Under a linear lexicon nothing is copied or dropped, so a description says exactly which constants of the input a term
 * must supply itself: those at or below its positive positions, less those at or below its negative ones.
 */
final class Balance {
    private final Instance instance;
    private final Map<Integer, int[]> contents = new HashMap<>();
    private final Map<Type, int[]> signs = new HashMap<>();

    Balance(Instance instance) {
        this.instance = instance;
    }

    /** Tells whether the hypotheses supply nothing that the goal has no place for. */
    boolean holds(List<Sequent.Located> hypotheses, Sequent.Located goal) {
        int[] own = new int[instance.input().size()];
        add(goal, 1, own);
        hypotheses.forEach(hypothesis -> add(hypothesis, -1, own));
        return Arrays.stream(own).allMatch(count -> count >= 0);
    }

    private void add(Sequent.Located located, int factor, int[] sum) {
        int[] polarities = signs.computeIfAbsent(
                located.type(),
                type -> signs(instance.problem().lexicon().image(type)).toArray());
        for (int i = 0; i < polarities.length; i++) {
            int[] below = contents(located.positions().get(i));
            for (int position = 0; position < sum.length; position++) {
                sum[position] += factor * polarities[i] * below[position];
            }
        }
    }

    private static IntStream signs(Type type) {
        return type instanceof Type.Arrow arrow
                ? IntStream.concat(signs(arrow.from()).map(sign -> -sign), signs(arrow.to()))
                : IntStream.of(1);
    }

    /** Counts how often each position with a constant occurs at or below this one. */
    private int[] contents(int position) {
        int[] known = contents.get(position);
        if (known == null) {
            int[] counts = new int[instance.input().size()];
            counts[position] = instance.input().at(position).head().isConstant() ? 1 : 0;
            for (int argument : instance.input().arguments(position)) {
                int[] more = contents(argument);
                Arrays.setAll(counts, i -> counts[i] + more[i]);
            }
            known = counts;
            contents.put(position, known);
        }
        return known;
    }
}
