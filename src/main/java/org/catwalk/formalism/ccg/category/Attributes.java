package org.catwalk.formalism.ccg.category;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;

/**
 * The attributes that a file writes on each primitive. They complete a category as it is written: each feature that is
 * left out becomes a variable, and a modifier passes on what it does not mention.
 */
public final class Attributes {
    private final Map<String, SortedSet<String>> byPrimitive = new HashMap<>();

    private final Comparator<String> order;
    private final boolean lettered;

    /**
     * Notes the attributes of these categories.
     *
     * @param order the attributes in the order in which a category shows them; any others come first
     * @param lettered whether the file leaves X, Y, Z and T free as category variables
     */
    public Attributes(Collection<Category> written, List<String> order, boolean lettered) {
        this.order = Comparator.<String>comparingInt(order::indexOf).thenComparing(Comparator.naturalOrder());
        this.lettered = lettered;
        written.forEach(this::note);
    }

    private void note(Category category) {
        if (category instanceof Functor functor) {
            note(functor.result());
            note(functor.argument());
        } else if (category instanceof Primitive primitive) {
            primitive
                    .features()
                    .forEach(feature -> byPrimitive
                            .computeIfAbsent(primitive.name(), unseen -> new TreeSet<>(order))
                            .add(feature.attribute()));
        }
    }

    /** Lists the attributes of this written category that are not known, each on a primitive of its own. */
    public Stream<Category> missing(Category written) {
        if (written instanceof Functor functor) {
            return Stream.concat(missing(functor.result()), missing(functor.argument()));
        }
        return written instanceof Primitive primitive
                ? primitive.features().stream()
                        .filter(feature -> !of(primitive).contains(feature.attribute()))
                        .map(feature ->
                                new Primitive(primitive.name(), List.of(new Feature(feature.attribute(), Value.BLANK))))
                : Stream.empty();
    }

    private Set<String> of(Primitive primitive) {
        return byPrimitive.getOrDefault(primitive.name(), Collections.emptySortedSet());
    }

    /** Completes a category, and ignores any attribute that is not known. */
    public Category complete(Category written) {
        return Variables.inOrder(new Completion(written.variables()).of(written, false));
    }

    /** Completes the categories of one rule, which share the variables that are written and nothing else. */
    public List<Category> complete(List<Category> written) {
        Completion completion = new Completion(
                written.stream().mapToInt(Category::variables).max().orElse(0));
        return written.stream().map(category -> completion.of(category, false)).toList();
    }

    private final class Completion {
        private int next;

        Completion(int firstFree) {
            this.next = firstFree;
        }

        /** A category is shared if it lies in the repeated part of a modifier or of a raised category. */
        Category of(Category written, boolean shared) {
            if (written instanceof Functor functor) {
                return around(
                        functor, of(functor.result(), shared || functor.isModifier() || functor.isRaised()), shared);
            }
            return written instanceof Category.Variable variable
                    ? new Category.Variable(variable.number(), lettered)
                    : filled((Primitive) written);
        }

        /** Completes a functor whose result is complete already. */
        private Category around(Functor written, Category result, boolean shared) {
            Value mode = written.slash().mode();
            if (mode.equals(Mode.ANY.value())) {
                mode = Value.BLANK;
            } else if (shared && mode.equals(Value.BLANK)) {
                mode = Value.variable(next++);
            }
            Category argument = written.isModifier()
                    ? result
                    : written.isRaised()
                            ? around((Functor) written.argument(), result, shared)
                            : of(written.argument(), shared);
            return new Functor(result, new Slash(written.slash().forward(), mode), argument);
        }

        private Category filled(Primitive written) {
            List<Feature> features = new ArrayList<>();
            for (String attribute : Attributes.this.of(written)) {
                features.add(written.features().stream()
                        .filter(feature -> feature.attribute().equals(attribute))
                        .findFirst()
                        .orElseGet(() -> new Feature(attribute, Value.variable(next++))));
            }
            return new Primitive(written.name(), List.copyOf(features));
        }
    }
}
