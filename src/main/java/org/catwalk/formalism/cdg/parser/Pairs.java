package org.catwalk.formalism.cdg.parser;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;

/** The valency pairs of a sentence by number, and how many of each the words on either side of a position could supply. */
final class Pairs {
    private final List<Atom> openers;
    private final Map<Atom, Integer> numbers = new HashMap<>();
    private final int[][] openersBefore;
    private final int[][] closersAfter;

    Pairs(List<List<Entry>> candidates) {
        int n = candidates.size();
        openers = candidates.stream()
                .flatMap(List::stream)
                .flatMap(entry -> entry.normal().potential().stream())
                .map(Atom::pair)
                .distinct()
                .toList();
        openers.forEach(opener -> numbers.put(opener, numbers.size()));
        openersBefore = new int[openers.size()][n + 1];
        closersAfter = new int[openers.size()][n + 1];
    }

    /** Takes each word's most over the categories that are left to it, and keeps running sums. */
    void countSupply(List<List<Entry>> candidates) {
        int n = candidates.size();
        for (int word = 0; word < n; word++) {
            for (Entry entry : candidates.get(word)) {
                Deficits own = of(entry.normal().potential());
                for (int row = 0; row < own.size(); row++) {
                    int pair = own.pair(row);
                    openersBefore[pair][word + 1] = Math.max(openersBefore[pair][word + 1], own.openers(row));
                    closersAfter[pair][word] = Math.max(closersAfter[pair][word], own.closers(row));
                }
            }
        }
        for (int pair = 0; pair < openers.size(); pair++) {
            for (int i = 1; i <= n; i++) {
                openersBefore[pair][i] += openersBefore[pair][i - 1];
                closersAfter[pair][n - i] += closersAfter[pair][n - i + 1];
            }
        }
    }

    Atom opener(int pair) {
        return openers.get(pair);
    }

    /** A potential lists its closers first, so none of them meets one of its own openers. */
    Deficits of(List<Atom> potential) {
        Deficits sum = Deficits.NONE;
        for (Atom valency : potential) {
            sum = sum.then(Deficits.of(requireNonNull(numbers.get(valency.pair())), valency.opens()));
        }
        return sum;
    }

    /** A valency of the stretch that the other words have too few partners for. */
    Optional<Atom> hopeless(int from, Deficits deficits, int to) {
        for (int row = 0; row < deficits.size(); row++) {
            int pair = deficits.pair(row);
            if (deficits.closers(row) > openersBefore[pair][from]) {
                return Optional.of(opener(pair).partner());
            }
            if (deficits.openers(row) > closersAfter[pair][to]) {
                return Optional.of(opener(pair));
            }
        }
        return Optional.empty();
    }
}
