package org.catwalk.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.catwalk.traversal.Trees;

/** Chooses the names of bound variables. None of this changes which term a term is. */
public final class Binders {
    private Binders() {}

    /** Calls the variable of the Nth enclosing λ xN, with primes until no constant in its body has that name. */
    public static Term numbered(Term term) {
        Set<String> constants = term.constants();
        return renamed(term, (abstraction, outer) -> {
            String name = "x" + (outer.size() + 1);
            return constants.contains(name) ? primed(name, "'", abstraction.constants()::contains) : name;
        });
    }

    /** Keeps each name unless it would hide a constant in its body. Then it adds primes until the name is new. */
    public static Term unhidden(Term term) {
        Set<String> constants = term.constants();
        return renamed(term, (abstraction, outer) -> {
            String name = abstraction.name();
            if (!constants.contains(name) || !abstraction.constants().contains(name)) {
                return name;
            }
            Set<String> taken = all(abstraction);
            return primed(name, "'", other -> taken.contains(other) || outer.contains(other));
        });
    }

    /** Returns the names of all its constants and binders. */
    public static Set<String> all(Term term) {
        Set<String> names = term.constants();
        Trees.<Term, Term>foldShared(term, Term::parts, (node, parts) -> {
            if (node instanceof Term.Abstraction abstraction) {
                names.add(abstraction.name());
            }
            return node;
        });
        return names;
    }

    public static String primed(String name, String prime, Predicate<String> taken) {
        StringBuilder fresh = new StringBuilder(name);
        while (taken.test(fresh.toString())) {
            fresh.append(prime);
        }
        return fresh.toString();
    }

    /** The choice is given each λ and the new names of the λs round it. */
    private static Term renamed(Term term, BiFunction<Term.Abstraction, List<String>, String> choice) {
        List<String> outer = new ArrayList<>();
        return Trees.<Term, Term>fold(
                term,
                node -> {
                    if (node instanceof Term.Abstraction abstraction) {
                        outer.add(choice.apply(abstraction, outer));
                    }
                    return node.parts();
                },
                (node, parts) -> node instanceof Term.Abstraction abstraction
                        ? abstraction.with(outer.remove(outer.size() - 1), parts.get(0))
                        : node.withParts(parts));
    }
}
