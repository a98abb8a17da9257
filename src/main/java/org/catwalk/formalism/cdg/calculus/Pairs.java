package org.catwalk.formalism.cdg.calculus;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;

/** Numbers the valency pairs of some entries. */
public final class Pairs {
    private final List<Atom> openers;
    private final Map<Atom, Integer> numbers = new HashMap<>();

    public Pairs(List<List<Entry>> entries) {
        openers = entries.stream()
                .flatMap(List::stream)
                .flatMap(entry -> entry.normal().potential().stream())
                .map(Atom::pair)
                .distinct()
                .toList();
        openers.forEach(opener -> numbers.put(opener, numbers.size()));
    }

    public List<Atom> openers() {
        return openers;
    }

    public Atom opener(int pair) {
        return openers.get(pair);
    }

    /** A potential lists its closers first, so none of them meets one of its own openers. */
    public Deficits of(List<Atom> potential) {
        Deficits sum = Deficits.NONE;
        for (Atom valency : potential) {
            sum = sum.then(Deficits.of(requireNonNull(numbers.get(valency.pair())), valency.opens()));
        }
        return sum;
    }

    /** Lists the valencies that are counted, pair by pair, with the closers before the openers. */
    public List<Atom> unpaired(Deficits deficits) {
        List<Atom> unpaired = new ArrayList<>();
        for (int row = 0; row < deficits.size(); row++) {
            Atom opener = opener(deficits.pair(row));
            unpaired.addAll(Collections.nCopies(deficits.closers(row), opener.partner()));
            unpaired.addAll(Collections.nCopies(deficits.openers(row), opener));
        }
        return unpaired;
    }
}
