package org.catwalk.formalism.acg.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;

/**
 * The subterms of atomic type of a term, numbered in preorder. Equal subterms share one position; without that, a lexicon
 * that copies would lose readings. In a sentence, position i is what follows the first i words.
 */
public final class Positions {
    private final LongForm term;
    private final List<LongForm> bodies = new ArrayList<>();
    private final List<int[]> arguments = new ArrayList<>();
    private final List<List<Integer>> children = new ArrayList<>();
    private final Map<Symbol, List<Integer>> headed = new HashMap<>();
    private final List<Symbol> binders = new ArrayList<>();
    private final Map<Integer, BitSet> below = new ConcurrentHashMap<>();
    private final Map<Integer, int[]> tuples = new ConcurrentHashMap<>();

    public Positions(LongForm term) {
        this.term = term;
        number(term, new HashMap<>());
    }

    private int number(LongForm subterm, Map<LongForm, Integer> numbers) {
        binders.addAll(subterm.binders());
        int position = bodies.size();
        Integer known = numbers.putIfAbsent(subterm.body(), position);
        if (known != null) {
            return known;
        }
        bodies.add(subterm.body());
        arguments.add(new int[subterm.arguments().size()]);
        children.add(new ArrayList<>(1));
        headed.computeIfAbsent(subterm.head(), unseen -> new ArrayList<>(1)).add(position);
        for (int i = 0; i < subterm.arguments().size(); i++) {
            int next = bodies.size();
            arguments.get(position)[i] = number(subterm.arguments().get(i), numbers);
            if (arguments.get(position)[i] == next) {
                children.get(position).add(next);
            }
        }
        return position;
    }

    public LongForm term() {
        return term;
    }

    public int size() {
        return bodies.size();
    }

    public LongForm at(int position) {
        return bodies.get(position);
    }

    /** Returns the positions of its arguments' bodies, in an array that must not be changed. */
    public int[] arguments(int position) {
        return arguments.get(position);
    }

    /** Returns the positions of those of its arguments that were first met there. */
    public List<Integer> children(int position) {
        return children.get(position);
    }

    public List<Integer> headedBy(Symbol symbol) {
        return headed.getOrDefault(symbol, List.of());
    }

    /** Tells whether every bound variable heads exactly one position. Only then are there tuples. */
    public boolean isAlmostLinear() {
        return binders.stream().allMatch(variable -> headedBy(variable).size() == 1);
    }

    /** Returns the descriptions of its arguments and then the position itself, its target. Do not change the array. */
    public int[] tuple(int position) {
        int[] known = tuples.get(position);
        if (known == null) {
            IntStream parts = IntStream.range(0, arguments.get(position).length)
                    .flatMap(i ->
                            describe(at(position).arguments().get(i), arguments.get(position)[i]));
            known = IntStream.concat(parts, IntStream.of(position)).toArray();
            tuples.put(position, known);
        }
        return known;
    }

    /** Returns a position for each atom of the term's type. */
    public int[] description() {
        return describe(term, 0).toArray();
    }

    private IntStream describe(LongForm subterm, int body) {
        return IntStream.concat(
                subterm.binders().stream()
                        .flatMapToInt(variable ->
                                Arrays.stream(tuple(headedBy(variable).get(0)))),
                IntStream.of(body));
    }

    /** Returns the position and all that lie below it, in a set that must not be changed. */
    public BitSet atOrBelow(int position) {
        BitSet known = below.get(position);
        if (known == null) {
            known = new BitSet();
            known.set(position);
            for (int argument : arguments.get(position)) {
                known.or(atOrBelow(argument));
            }
            below.put(position, known);
        }
        return known;
    }

    /** Counts how often the subterm at a position occurs, with nothing shared. */
    public int occurrences(int position) {
        return Collections.frequency(
                term.subterms().stream().map(LongForm::body).toList(), at(position));
    }
}
