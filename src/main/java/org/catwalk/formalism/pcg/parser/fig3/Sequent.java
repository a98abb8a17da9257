package org.catwalk.formalism.pcg.parser.fig3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Connective;
import org.catwalk.formalism.pcg.parser.Item;

/**
 * An item of Fig. 3: (i, Γ ▷ Δ → C, j), its mirror image (i, Δ ◁ Γ → C, j), or (i, Γ → C, j) when nothing is sought.
 *
 * @param found Γ, from left to right
 * @param list Δ, nearest first
 */
record Sequent(int from, List<Category> found, Connective direction, List<Category> list, Category result, int to)
        implements Item.Active {
    Sequent {
        // The paper writes a complete item without its triangle, so the two directions give one item.
        direction = list.isEmpty() ? Connective.FORWARD : direction;
    }

    boolean isComplete() {
        return list.isEmpty();
    }

    @Override
    public Category sought() {
        return list.get(0);
    }

    @Override
    public Optional<Category> yields() {
        return Optional.of(result);
    }

    /** Moves the triangle over the sought formula. */
    Sequent advanced(int position, Category made) {
        List<Category> longer = new ArrayList<>(found);
        longer.add(forward() ? longer.size() : 0, sought());
        return new Sequent(
                from(position),
                List.copyOf(longer),
                direction,
                List.copyOf(list.subList(1, list.size())),
                made,
                to(position));
    }

    /** Returns the item that seeks these formulas, nearest first, in place of what this one seeks. */
    Sequent predicting(List<Category> parts) {
        return new Sequent(edge(), List.of(), direction, parts, sought(), edge());
    }

    String print(CategoryPrinter printer) {
        List<String> sought = new ArrayList<>(list.stream().map(printer::print).toList());
        if (!forward()) {
            Collections.reverse(sought);
        }
        String gamma = found.stream().map(printer::print).collect(Collectors.joining(", "));
        String delta = String.join(", ", sought);
        String antecedent = isComplete() ? gamma : forward() ? gamma + " ▷ " + delta : delta + " ◁ " + gamma;
        return antecedent.strip() + " → " + printer.print(result);
    }
}
