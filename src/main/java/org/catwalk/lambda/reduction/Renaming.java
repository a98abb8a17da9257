package org.catwalk.lambda.reduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.lambda.Binders;
import org.catwalk.lambda.Term;

/**
 * The α-step before a β-step {@code (λx.b) u}. It renames each binder in b that has x free in its body and the name
 * of a constant or free variable of u, since that binder would capture the name.
 */
public final class Renaming {
    /** One binder, by its position in the whole term. */
    public record Change(int position, String from, String to) {}

    private final Set<String> free = new HashSet<>();
    private final Set<String> taken;
    private final List<Change> changes = new ArrayList<>();
    private final Term result;

    Renaming(Term whole, Redex redex) {
        this.taken = new HashSet<>();
        Term renamed = whole;
        if (redex.subterm().function() instanceof Term.Abstraction function) {
            Term argument = redex.subterm().argument();
            List<String> scope = Substitution.scope(whole, redex.position());
            free.addAll(argument.constants());
            IntStream.range(0, argument.reach())
                    .filter(index -> !Substitution.occurrences(argument, index).isEmpty())
                    .forEach(index -> free.add(scope.get(scope.size() - 1 - index)));
            Term body = rename(function.body(), 0, redex.position() + 2, whole);
            renamed = changes.isEmpty() ? whole : Substitution.replace(whole, redex.position() + 2, body);
        }
        this.result = renamed;
    }

    private Term rename(Term term, int index, int position, Term whole) {
        if (term.reach() <= index) {
            return term;
        }
        if (term instanceof Term.Abstraction abstraction) {
            String name = abstraction.name();
            if (free.contains(name) && !Substitution.occurrences(term, index).isEmpty()) {
                name = fresh(name, whole);
                changes.add(new Change(position, abstraction.name(), name));
            }
            return abstraction.with(name, rename(abstraction.body(), index + 1, position + 1, whole));
        }
        List<Term> parts = new ArrayList<>(2);
        int next = position + 1;
        for (Term part : term.parts()) {
            parts.add(rename(part, index, next, whole));
            next += part.size();
        }
        return term.withParts(parts);
    }

    private String fresh(String name, Term whole) {
        if (taken.isEmpty()) {
            taken.addAll(Binders.all(whole));
        }
        String fresh = Binders.primed(name, "'", taken::contains);
        taken.add(fresh);
        return fresh;
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    /** Returns the whole term with the new names. */
    Term result() {
        return result;
    }
}
