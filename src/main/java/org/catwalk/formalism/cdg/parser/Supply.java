package org.catwalk.formalism.cdg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.formalism.cdg.calculus.Deficits;
import org.catwalk.formalism.cdg.calculus.Pairs;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;

/** Counts how many valencies of each pair the words on either side of a position could supply. */
final class Supply {
    private final Pairs pairs;
    private final int[][] openersBefore;
    private final int[][] closersAfter;

    /** Takes each word's most over the categories that are left to it, and keeps running sums. */
    Supply(Pairs pairs, List<List<Entry>> candidates) {
        int n = candidates.size();
        this.pairs = pairs;
        this.openersBefore = new int[pairs.openers().size()][n + 1];
        this.closersAfter = new int[openersBefore.length][n + 1];
        for (int word = 0; word < n; word++) {
            for (Entry entry : candidates.get(word)) {
                Deficits own = pairs.of(entry.normal().potential());
                for (int row = 0; row < own.size(); row++) {
                    int pair = own.pair(row);
                    openersBefore[pair][word + 1] = Math.max(openersBefore[pair][word + 1], own.openers(row));
                    closersAfter[pair][word] = Math.max(closersAfter[pair][word], own.closers(row));
                }
            }
        }
        for (int pair = 0; pair < openersBefore.length; pair++) {
            for (int i = 1; i <= n; i++) {
                openersBefore[pair][i] += openersBefore[pair][i - 1];
                closersAfter[pair][n - i] += closersAfter[pair][n - i + 1];
            }
        }
    }

    /** Finds a valency of the stretch that the other words have too few partners for. */
    Optional<Atom> hopeless(int from, Deficits deficits, int to) {
        for (int row = 0; row < deficits.size(); row++) {
            int pair = deficits.pair(row);
            if (deficits.closers(row) > openersBefore[pair][from]) {
                return Optional.of(pairs.opener(pair).partner());
            }
            if (deficits.openers(row) > closersAfter[pair][to]) {
                return Optional.of(pairs.opener(pair));
            }
        }
        return Optional.empty();
    }
}
