package org.catwalk.formalism.pcg.parser.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.pcg.parser.Item;

/**
 * An active item of {@code chart}. Its list and result are one category, {@code (C/A2)/A1} for {@code ▷A1 A2 → C}, so
 * that their variables are renamed together. The goal's result is a copy of the goal, which collects its bindings.
 */
record ChartItem(int from, Compound state, int length, boolean isGoal, int to) implements Item.Active {
    @Override
    public Connective direction() {
        return state.connective();
    }

    @Override
    public Category sought() {
        return state.argument();
    }

    @Override
    public List<Category> list() {
        return layers().map(Compound::argument).toList();
    }

    @Override
    public Optional<Category> yields() {
        return isGoal ? Optional.empty() : layers().map(Compound::result).reduce((outer, inner) -> inner);
    }

    private Stream<Compound> layers() {
        return Stream.<Category>iterate(state, layer -> ((Compound) layer).result())
                .limit(length)
                .map(Compound.class::cast);
    }

    /** Returns what it becomes with this rest of its state, when it has taken the words up to a position. */
    Item advanced(Category rest, int position) {
        if (length > 1) {
            return new ChartItem(from(position), (Compound) rest, length - 1, isGoal, to(position));
        }
        return isGoal ? new Item.Reached(rest, position) : new Item.Found(from(position), rest, to(position));
    }
}
