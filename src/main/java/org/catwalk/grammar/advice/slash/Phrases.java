package org.catwalk.grammar.advice.slash;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;

/** What each stretch of a sentence is by application alone. That is enough to quote the words in a reason. */
final class Phrases {
    /** Words with a category, from an entry or else from a functor and its argument. */
    record Phrase(int from, int to, Form category, List<Phrase> parts) {
        Phrase(int from, int to, Form category) {
            this(from, to, category, List.of());
        }

        boolean isApplication() {
            return !parts.isEmpty();
        }

        Phrase functor() {
            return parts.get(0);
        }

        Phrase argument() {
            return parts.get(1);
        }
    }

    private record Cell(int from, int to) {}

    private static final int LARGEST = 24;
    private static final int MOST_IN_A_CELL = 40;
    private static final int LARGEST_INFERRED = 7;

    private final SlashLexicon lexicon;
    private final int length;
    private final Budget budget;
    private final Map<Cell, Map<Form, Phrase>> cells = new LinkedHashMap<>();

    Phrases(SlashLexicon lexicon, int length, List<Phrase> words, Budget budget) {
        this.lexicon = lexicon;
        this.length = length;
        this.budget = budget;
        words.forEach(this::add);
        Set<Form> products = words.stream()
                .flatMap(word -> word.category.subforms().stream())
                .filter(Form.Product.class::isInstance)
                .collect(Collectors.toSet());
        for (int width = 2; width <= length; width++) {
            for (int from = 0; from + width <= length; from++) {
                for (int middle = from + 1; middle < from + width; middle++) {
                    budget.tick();
                    for (Phrase left : over(from, middle)) {
                        over(middle, from + width).forEach(right -> combine(left, right, products));
                    }
                }
            }
        }
    }

    Collection<Phrase> over(int from, int to) {
        return cells.getOrDefault(new Cell(from, to), Map.of()).values();
    }

    boolean has(Phrase phrase) {
        return cells.getOrDefault(new Cell(phrase.from, phrase.to), Map.of()).containsKey(phrase.category);
    }

    Optional<Phrase> whole(Form goal) {
        return over(0, length).stream()
                .filter(phrase -> matches(goal, phrase.category, new HashMap<>()))
                .findFirst();
    }

    /** Returns the cells of the fewest phrases that cover the sentence. */
    List<List<Phrase>> cover() {
        return Fragment.cover(
                cells.values().stream().flatMap(cell -> cell.values().stream()).toList(), Phrase::from, Phrase::to);
    }

    /** Works inwards from the goal to the categories that the word at this index could have, given its neighbours. */
    Set<Form> calledFor(int index, Form goal) {
        Map<Cell, Set<Form>> needs = new HashMap<>(Map.of(new Cell(0, length), Set.of(goal)));
        for (int from = 0; from <= index; from++) {
            for (int to = length; to > index; to--) {
                for (Form need : needs.getOrDefault(new Cell(from, to), Set.of())) {
                    for (int middle = from + 1; middle < to; middle++) {
                        budget.tick();
                        boolean onLeft = middle <= index;
                        Set<Form> rest = needs.computeIfAbsent(
                                onLeft ? new Cell(middle, to) : new Cell(from, middle),
                                unseen -> new LinkedHashSet<>());
                        (onLeft ? over(from, middle) : over(middle, to))
                                .forEach(other -> beside(other, onLeft, need, rest));
                    }
                }
            }
        }
        return needs.getOrDefault(new Cell(index, index + 1), Set.of());
    }

    /** The rest is either the neighbour's argument, or a functor that takes the neighbour. */
    private void beside(Phrase neighbour, boolean onLeft, Form need, Set<Form> rest) {
        Map<Form, Form> values = new HashMap<>();
        if (neighbour.category instanceof Form.Slash slash
                && slash.forward() == onLeft
                && matches(slash.result(), need, values)) {
            Form argument = slash.argument().replacing(values);
            if (!argument.hasVariable()) {
                rest.add(argument);
            }
        }
        if (!neighbour.category.hasVariable() && need.size() + neighbour.category.size() <= LARGEST_INFERRED) {
            rest.add(new Form.Slash(need, !onLeft, neighbour.category));
        }
    }

    private void combine(Phrase left, Phrase right, Set<Form> products) {
        apply(left, right, true);
        apply(right, left, false);
        if (!products.isEmpty() && products.contains(new Form.Product(left.category, right.category))) {
            add(new Phrase(left.from, right.to, new Form.Product(left.category, right.category)));
        }
    }

    private void apply(Phrase functor, Phrase argument, boolean forward) {
        budget.tick();
        if (functor.category instanceof Form.Slash slash && slash.forward() == forward) {
            Map<Form, Form> values = new HashMap<>();
            if (matches(slash.argument(), argument.category, values)) {
                add(new Phrase(
                        Math.min(functor.from, argument.from),
                        Math.max(functor.to, argument.to),
                        values.isEmpty() ? slash.result() : slash.result().replacing(values),
                        List.of(functor, argument)));
            }
        }
    }

    private boolean matches(Form sought, Form found, Map<Form, Form> values) {
        if (sought instanceof Form.Variable) {
            return values.computeIfAbsent(sought, unbound -> found).equals(found);
        }
        if (sought instanceof Form.Atom atom) {
            return found instanceof Form.Atom other && lexicon.fits(atom, other);
        }
        boolean alike = sought instanceof Form.Slash slash
                ? found instanceof Form.Slash other && slash.forward() == other.forward()
                : found instanceof Form.Product;
        return alike
                && matches(sought.parts().get(0), found.parts().get(0), values)
                && matches(sought.parts().get(1), found.parts().get(1), values);
    }

    private void add(Phrase phrase) {
        Map<Form, Phrase> cell =
                cells.computeIfAbsent(new Cell(phrase.from, phrase.to), unseen -> new LinkedHashMap<>());
        if (!phrase.isApplication() || (cell.size() < MOST_IN_A_CELL && phrase.category.size() <= LARGEST)) {
            cell.putIfAbsent(phrase.category, phrase);
        }
    }
}
