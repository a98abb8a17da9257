package org.catwalk.formalism.pcg.parser.linear;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Index;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** The table I. Its entries are items, so a rule that reads a cell fires again for each value filed later: Fig. 3 misses those. */
final class InstantiationTable {
    private record Name(int from, @Nullable Compound binder, int to) {}

    private final Map<Name, Reference> references = new HashMap<>();
    private final Index<Reference, ChartEntry<TableEntry>> cells;

    InstantiationTable(Budget budget) {
        this.cells = new Index<>(budget);
    }

    Reference alpha(int from, Compound binder, int to) {
        return references.computeIfAbsent(new Name(from, binder, to), name -> new Reference(from, binder, to));
    }

    Reference sigma(int from, int to) {
        return references.computeIfAbsent(new Name(from, null, to), name -> new Reference(from, to));
    }

    /** Returns whether this is the first value in its cell. */
    boolean file(ChartEntry<TableEntry> entry) {
        cells.publish(entry.item().cell(), entry);
        return cells.values(entry.item().cell()).size() == 1;
    }

    void read(Reference cell, Consumer<ChartEntry<TableEntry>> reader) {
        cells.await(cell, reader);
    }
}
