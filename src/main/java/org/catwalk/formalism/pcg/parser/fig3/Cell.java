package org.catwalk.formalism.pcg.parser.fig3;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.catwalk.category.Category;
import org.catwalk.category.Placeholder;

/** The instantiated variable α(i,k,j), with its cell of the table. One parse makes each once. */
final class Cell extends Placeholder {
    record Name(int from, int entry, int to) {
        static final Comparator<Name> IN_ORDER = Comparator.comparingInt(Name::from)
                .thenComparingInt(Name::entry)
                .thenComparingInt(Name::to);

        @Override
        public String toString() {
            return "α(" + from + "," + entry + "," + to + ")";
        }
    }

    final Set<Category> values = new LinkedHashSet<>();

    /** It holds each sought formula for which the cell was written. Two different ones are the figure's fault. */
    final Set<Category> writers = new HashSet<>();

    Cell(Name name) {
        super(name.toString());
    }
}
