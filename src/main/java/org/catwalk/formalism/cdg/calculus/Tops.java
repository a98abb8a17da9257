package org.catwalk.formalism.cdg.calculus;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Lets a chart keep only the structures that are trees. Each word has one way up to a governor, which is its plain head
 * or a negative valency. Climbing a phrase's arcs from any word ends at a way that is still open, the word's top. An arc
 * closes a cycle if it leads a way up to a word whose top is that way. Only the head word and the words with an unpaired
 * positive valency can still govern, so only their tops are kept.
 *
 * <p>Place 0 stands for the head word, and as a top for its plain head. Then comes a place for each unpaired valency,
 * in the order of {@link Pairs#unpaired}. A negative valency is its own top.
 */
public final class Tops {
    /** Every word leads up to the plain head. Items have this too where trees are not asked for. */
    static final Tops PLAIN = new Tops(new int[1]);
    /** Some words govern each other. */
    static final Tops CYCLE = new Tops(new int[0]);

    private static final int OPEN = -1;

    private final int[] tops;

    private Tops(int[] tops) {
        this.tops = tops;
    }

    /** Returns the tops of a word that has these valencies, and one way up. */
    static Tops ofWord(List<Atom> valencies) {
        int[] tops = new int[valencies.size() + 1];
        Arrays.fill(
                tops,
                IntStream.range(0, valencies.size())
                                .filter(i -> valencies.get(i).isNegative())
                                .findFirst()
                                .orElse(-1)
                        + 1);
        return new Tops(tops);
    }

    /**
     * Joins this phrase and the one on its right.
     *
     * @param governor the side on which the phrase stands whose head word heads both
     * @param localArc whether that word governs the other head word, and is not just its host or neighbour
     */
    Tops then(Tops right, Collection<Deficits.Sum> sums, Side governor, boolean localArc) {
        int shift = tops.length;
        int[] all = Arrays.copyOf(tops, shift + right.tops.length);
        IntStream.range(0, right.tops.length).forEach(i -> all[shift + i] = right.tops[i] + shift);
        int[] leadsTo = new int[all.length];
        Arrays.fill(leadsTo, OPEN);
        int head = governor == Side.LEFT ? 0 : shift;
        if (localArc) {
            leadsTo[shift - head] = all[head];
        }
        IntStream.Builder kept = IntStream.builder().add(head);
        int i = 1;
        int j = shift + 1;
        for (Deficits.Sum sum : sums) {
            int end = i + sum.lc1() + sum.rc1();
            for (int met = 0; met < sum.met(); met++) {
                int opener = end - 1 - met;
                int negative = all[opener] == opener ? opener : j + met;
                leadsTo[negative] = all[opener + j + met - negative];
            }
            IntStream.range(i, i + sum.lc1()).forEach(kept);
            IntStream.range(j + sum.met(), j + sum.lc2()).forEach(kept);
            IntStream.range(i + sum.lc1(), end - sum.met()).forEach(kept);
            IntStream.range(j + sum.lc2(), j + sum.lc2() + sum.rc2()).forEach(kept);
            i = end;
            j += sum.lc2() + sum.rc2();
        }
        return renumbered(all, leadsTo, kept.build().toArray());
    }

    private static Tops renumbered(int[] all, int[] leadsTo, int[] kept) {
        int[] ends = new int[all.length];
        for (int way = 0; way < all.length; way++) {
            ends[way] = way;
            for (int steps = 0; leadsTo[ends[way]] != OPEN; steps++) {
                if (steps == all.length) {
                    return CYCLE;
                }
                ends[way] = leadsTo[ends[way]];
            }
        }
        int[] places = new int[all.length];
        IntStream.range(0, kept.length).forEach(place -> places[kept[place]] = place);
        return new Tops(Arrays.stream(kept).map(old -> places[ends[all[old]]]).toArray());
    }

    boolean hasCycle() {
        return tops.length == 0;
    }

    /** Says where each positive valency leads, as in {@code ↖d↑↙d}, or nothing if trees are not asked for. */
    String describe(List<Atom> valencies) {
        return IntStream.range(1, tops.length)
                .filter(place -> tops[place] != place)
                .mapToObj(place -> " " + valencies.get(place - 1) + "↑" + way(tops[place], valencies))
                .collect(Collectors.joining());
    }

    private static String way(int top, List<Atom> valencies) {
        if (top == 0) {
            return "head";
        }
        Atom negative = valencies.get(top - 1);
        boolean alone = Collections.frequency(valencies, negative) == 1;
        return negative + (alone ? "" : Words.subscript(top - valencies.indexOf(negative)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tops same && Arrays.equals(tops, same.tops);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(tops);
    }
}
