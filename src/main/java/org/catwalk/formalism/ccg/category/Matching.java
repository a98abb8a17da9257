package org.catwalk.formalism.ccg.category;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Matches wanted categories against given ones, and keeps what their variables have become. */
public final class Matching {
    /** How the features and the modes of two categories must agree. */
    public enum Style {
        /** NLTK's arguments: the wanted tags are among the given ones, and marks are equal. */
        TAGS,
        /** NLTK's goal: tags and marks are equal. */
        EXACT_TAGS,
        /** Features unify, and two different modes are passed over. */
        UNIFICATION
    }

    /** The two parts at which a match failed, as they stood then. */
    public record Clash(Category wanted, Category given) {
        /** Whether the two have one name, so that only a feature or a tag stands between them. */
        public boolean isOfFeatures() {
            return wanted instanceof Primitive primitive && given.isNamed(primitive.name());
        }

        /** Returns the first wanted feature that the given primitive lacks, or has another value for. */
        public Optional<Feature> unmet() {
            if (!isOfFeatures()) {
                return Optional.empty();
            }
            List<Feature> offered = ((Primitive) given).features();
            return ((Primitive) wanted)
                    .features().stream()
                            .filter(feature -> !feature.value().isVariable() && !offered.contains(feature))
                            .filter(feature -> offered.stream()
                                    .noneMatch(other -> other.attribute().equals(feature.attribute())
                                            && other.value().isVariable()))
                            .findFirst();
        }
    }

    private final Style style;
    private final Map<Variable, Category> categories = new LinkedHashMap<>(4);
    private final Map<Integer, Value> values = new HashMap<>(4);
    private int variables;
    private @Nullable Clash clash;
    private int visited;

    /** The first category keeps its variables. Every other one must be kept {@link #apart}. */
    public Matching(Style style, Category first) {
        this.style = style;
        this.variables = first.variables();
    }

    public static boolean matches(Style style, Category wanted, Category given) {
        if (!mayMatch(wanted, given)) {
            return false;
        }
        Matching matching = new Matching(style, given);
        return matching.match(matching.apart(wanted), given);
    }

    /** Tests only names and directions, which is much quicker than matching. */
    public static boolean mayMatch(Category one, Category other) {
        return one.shape() == other.shape() || one.isOpen() || other.isOpen();
    }

    /** Returns the category with variables that no earlier one has. */
    public Category apart(Category category) {
        Category shifted = Variables.shifted(category, variables);
        variables += category.variables();
        return shifted;
    }

    /** Goes through the result, then the mode, then the argument. */
    public boolean match(Category wanted, Category given) {
        Category a = valueOf(wanted);
        Category b = valueOf(given);
        boolean fits;
        if (a instanceof Variable variable) {
            fits = a.equals(b) || bind(variable, b);
        } else if (b instanceof Variable variable) {
            fits = bind(variable, a);
        } else if (a instanceof Functor x
                && b instanceof Functor y
                && y.seeks(x.slash().forward())) {
            if (!match(x.result(), y.result())) {
                return false;
            }
            if (unify(x.slash().mode(), y.slash().mode()) || style == Style.UNIFICATION) {
                return match(x.argument(), y.argument());
            }
            fits = false;
        } else {
            fits = a instanceof Primitive x
                    && b instanceof Primitive y
                    && x.name().equals(y.name())
                    && agree(x, y);
        }
        if (!fits) {
            clash = new Clash(resolved(a), resolved(b));
        }
        return fits;
    }

    /** Under unification two primitives of one name have the same attributes, in the same order. */
    private boolean agree(Primitive wanted, Primitive given) {
        if (style != Style.UNIFICATION) {
            return style == Style.TAGS ? given.features().containsAll(wanted.features()) : given.equals(wanted);
        }
        for (int i = 0; i < wanted.features().size(); i++) {
            if (!unify(wanted.features().get(i).value(), given.features().get(i).value())) {
                return false;
            }
        }
        return true;
    }

    private boolean unify(Value one, Value other) {
        Value a = valueOf(one);
        Value b = valueOf(other);
        if (a.equals(b)) {
            return true;
        }
        if (a.isVariable()) {
            values.put(a.variable(), b);
        } else if (b.isVariable()) {
            values.put(b.variable(), a);
        }
        return a.isVariable() || b.isVariable();
    }

    private boolean bind(Variable variable, Category value) {
        boolean free = !occurs(variable, resolved(value));
        if (free) {
            categories.put(variable, value);
        }
        return free;
    }

    private static boolean occurs(Variable variable, Category category) {
        return category.equals(variable)
                || (category.isOpen()
                        && category instanceof Functor functor
                        && (occurs(variable, functor.result()) || occurs(variable, functor.argument())));
    }

    /** Returns what a variable is bound to, and any other category as it is. */
    public Category valueOf(Category category) {
        Category value = category instanceof Variable variable ? categories.get(variable) : null;
        return value == null ? category : valueOf(value);
    }

    public Value valueOf(Value value) {
        Value bound = value.isVariable() ? values.get(value.variable()) : null;
        return bound == null ? value : valueOf(bound);
    }

    /** Returns the category under the bindings, as a category in its own right. */
    public Category result(Category category) {
        return Variables.inOrder(resolved(category));
    }

    private Category resolved(Category category) {
        visited = 0;
        Category resolved = resolve(category);
        requireRoom(resolved.size());
        return resolved;
    }

    private Category resolve(Category category) {
        Category value = valueOf(category);
        if (value.variables() == 0) {
            return value;
        }
        if (value instanceof Functor functor) {
            requireRoom(++visited);
            return new Functor(
                    resolve(functor.result()),
                    new Slash(functor.slash().forward(), valueOf(functor.slash().mode())),
                    resolve(functor.argument()));
        }
        return value instanceof Primitive primitive ? Variables.withValues(primitive, this::valueOf) : value;
    }

    private static void requireRoom(long parts) {
        if (parts > Category.MOST_PARTS) {
            throw LimitReached.size("a category grew past " + Words.count(Category.MOST_PARTS, "part"));
        }
    }

    /** Lists what the category variables have become, as in "X := NP". */
    public String bindings() {
        List<Category> sides = new ArrayList<>();
        categories.forEach((variable, value) -> sides.addAll(List.of(variable, resolved(value))));
        List<String> texts = CategoryPrinter.together(sides);
        return IntStream.range(0, categories.size())
                .mapToObj(i -> texts.get(2 * i) + " := " + texts.get(2 * i + 1))
                .collect(Collectors.joining(", "));
    }

    /** Returns where the last match failed. */
    public Clash clash() {
        return Objects.requireNonNull(clash);
    }

    /** After a failure, says the detail that the two whole categories may hide. */
    public Optional<Prose> detail() {
        Category wanted = clash().wanted();
        Category given = clash().given();
        Prose a = Prose.formula(wanted.toString());
        Prose b = Prose.formula(given.toString());
        if (clash().isOfFeatures()) {
            return Optional.of(clash().unmet()
                    .map(feature -> style == Style.UNIFICATION
                            ? Prose.of("The features {} and {} clash.", formula(feature), formula(rival(feature)))
                            : Prose.of("{} lacks the tag {}.", b, formula(feature)))
                    .orElseGet(() -> Prose.of("The features of {} and {} differ.", a, b)));
        }
        if (wanted instanceof Functor x && given instanceof Functor) {
            return Optional.of(Prose.of(
                    given.seeks(x.slash().forward())
                            ? "The slashes of {} and {} have different marks."
                            : "The slashes of {} and {} lean different ways.",
                    a,
                    b));
        }
        return wanted instanceof Variable || given instanceof Variable
                ? Optional.of(Prose.of("Of {} and {}, one would have to contain itself.", a, b))
                : Optional.empty();
    }

    private Feature rival(Feature wanted) {
        return ((Primitive) clash().given())
                .features().stream()
                        .filter(feature -> feature.attribute().equals(wanted.attribute()))
                        .findFirst()
                        .orElseThrow();
    }

    private static Prose formula(Feature feature) {
        return Prose.formula(feature.toString());
    }
}
