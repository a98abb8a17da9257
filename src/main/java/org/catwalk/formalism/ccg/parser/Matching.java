package org.catwalk.formalism.ccg.parser;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Category.Functor;
import org.catwalk.formalism.ccg.lexicon.Category.Primitive;
import org.catwalk.formalism.ccg.lexicon.Category.Variable;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Matches a wanted category against a given one, whose variables must be other ones. */
final class Matching {
    private final BiPredicate<Set<String>, Set<String>> tagsFit;
    private final Map<Variable, Category> bindings = new LinkedHashMap<>();
    private List<Category> clash = List.of();

    private Matching(BiPredicate<Set<String>, Set<String>> tagsFit) {
        this.tagsFit = tagsFit;
    }

    /** The given category may have more tags than are wanted. */
    static Matching ofArguments() {
        return new Matching((wanted, given) -> given.containsAll(wanted));
    }

    static boolean meets(Category goal, Category given) {
        return new Matching(Set::equals).match(goal, given);
    }

    static Category shifted(Category category, int offset) {
        return offset == 0 ? category : replaced(category, variable -> new Variable(variable.index() + offset));
    }

    /** Results before arguments. */
    boolean match(Category wanted, Category given) {
        Category a = valueOf(wanted);
        Category b = valueOf(given);
        boolean fits;
        if (a instanceof Variable variable) {
            fits = a.equals(b) || bind(variable, b);
        } else if (b instanceof Variable variable) {
            fits = bind(variable, a);
        } else if (a instanceof Functor x && b instanceof Functor y && x.slash().equals(y.slash())) {
            return match(x.result(), y.result()) && match(x.argument(), y.argument());
        } else {
            fits = a instanceof Primitive x
                    && b instanceof Primitive y
                    && x.name().equals(y.name())
                    && tagsFit.test(x.tags(), y.tags());
        }
        clash = fits ? clash : List.of(a, b);
        return fits;
    }

    /** After a failure, the detail that the two whole categories may hide. */
    Optional<Prose> detail() {
        Prose wanted = Prose.formula(clash.get(0).toString());
        Prose given = Prose.formula(clash.get(1).toString());
        if (clash.get(0) instanceof Primitive x
                && clash.get(1) instanceof Primitive y
                && x.name().equals(y.name())) {
            String lacking = x.tags().stream()
                    .filter(tag -> !y.tags().contains(tag))
                    .findFirst()
                    .orElseThrow();
            return Optional.of(Prose.of("{} lacks the tag {}.", given, Prose.formula(lacking)));
        }
        if (clash.get(0) instanceof Functor x && clash.get(1) instanceof Functor y) {
            return Optional.of(Prose.of(
                    x.slash().forward() == y.slash().forward()
                            ? "The slashes of {} and {} have different marks."
                            : "The slashes of {} and {} lean different ways.",
                    wanted,
                    given));
        }
        return clash.stream().anyMatch(Variable.class::isInstance)
                ? Optional.of(Prose.of("Of {} and {}, one would have to contain itself.", wanted, given))
                : Optional.empty();
    }

    /** Under the bindings, with its variables numbered by first occurrence. */
    Category result(Category category) {
        Map<Variable, Category> numbers = new HashMap<>();
        Category result = replaced(
                resolved(category),
                variable -> numbers.computeIfAbsent(variable, unseen -> new Variable(numbers.size())));
        if (result.size() > Category.MOST_PARTS) {
            throw LimitReached.size("a category grew past " + Words.count(Category.MOST_PARTS, "part"));
        }
        return result;
    }

    /** "var := NP". */
    String bindings() {
        return bindings.keySet().stream()
                .map(variable -> variable + " := " + resolved(variable))
                .collect(Collectors.joining(", "));
    }

    private boolean bind(Variable variable, Category value) {
        boolean free = !occurs(variable, resolved(value));
        if (free) {
            bindings.put(variable, value);
        }
        return free;
    }

    private static boolean occurs(Variable variable, Category category) {
        return category.equals(variable)
                || (category.variables() > 0
                        && category instanceof Functor functor
                        && (occurs(variable, functor.result()) || occurs(variable, functor.argument())));
    }

    private Category valueOf(Category category) {
        Category value = category instanceof Variable variable ? bindings.get(variable) : null;
        return value == null ? category : valueOf(value);
    }

    private Category resolved(Category category) {
        return replaced(category, variable -> bindings.containsKey(variable) ? resolved(valueOf(variable)) : variable);
    }

    private static Category replaced(Category category, Function<Variable, Category> replacement) {
        if (category instanceof Functor functor && functor.variables() > 0) {
            return new Functor(
                    replaced(functor.result(), replacement),
                    functor.slash(),
                    replaced(functor.argument(), replacement));
        }
        return category instanceof Variable variable ? replacement.apply(variable) : category;
    }
}
