package org.catwalk.lexicon;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.catwalk.category.Atom;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Variable;
import org.catwalk.source.Span;
import org.catwalk.text.Spelling;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** Finds what is allowed in a lexicon but is probably not meant. */
final class Warnings {
    private static final List<String> VARIABLE_LIKE = List.of("X", "Y", "Z", "T");

    private record Role(Category category, boolean supplied) {}

    private final Lexicon lexicon;
    private final Names names;

    Warnings(Lexicon lexicon, Names names) {
        this.lexicon = lexicon;
        this.names = names;
    }

    /** {@code misread} is the same file in the other notation. */
    void check(@Nullable Span goalSpan, Supplier<Optional<Lexicon>> misread) {
        names.warnOfUnusedAbbreviations();
        boolean reachable = reachesGoal(lexicon);
        if (!reachable) {
            String cure = misread.get().filter(Warnings::reachesGoal).isPresent()
                    ? "; one would if the file began with 'notation "
                            + lexicon.notation().other().keyword() + "'"
                    : Spelling.hint(lexicon.goal().toString(), otherAtoms());
            names.warn(
                    goalSpan != null ? goalSpan : lexicon.entries().get(0).source(),
                    "no entry has the goal '" + lexicon.goal() + "' as its final result" + cure);
        }
        atomsNeverSupplied(reachable);
        atomsLikeVariables();
        atomsWithAndWithoutFeatures();
        lexicon.firstNotLinear().ifPresent(this::emptyWords);
    }

    private List<String> otherAtoms() {
        return names.atoms().keySet().stream()
                .filter(atom -> !atom.equals(lexicon.goal().toString()))
                .toList();
    }

    private static boolean reachesGoal(Lexicon lexicon) {
        return !(lexicon.goal() instanceof Atom)
                || lexicon.entries().stream()
                        .map(entry -> finalResult(entry.category()))
                        .anyMatch(result -> result == lexicon.goal()
                                || result instanceof Variable
                                || (result.isProduct() && !lexicon.dialect().polymorphic()));
    }

    private static Category finalResult(Category category) {
        Category result = category;
        while (result instanceof Compound functor && !functor.isProduct()) {
            result = functor.result();
        }
        return result;
    }

    /** A goal that has had its own warning gets no second one. */
    private void atomsNeverSupplied(boolean includingGoal) {
        Set<Role> roles = roles();
        List<String> supplied = names.atoms().keySet().stream()
                .filter(name -> roles.contains(new Role(names.categories().atom(name), true)))
                .toList();
        names.atoms().forEach((name, span) -> {
            Atom atom = names.categories().atom(name);
            if (roles.contains(new Role(atom, false))
                    && !roles.contains(new Role(atom, true))
                    && (includingGoal || atom != lexicon.goal())) {
                names.warn(span, "'" + name + "' is sought, but no entry supplies it" + Spelling.hint(name, supplied));
            }
        });
    }

    private Set<Role> roles() {
        Set<Role> roles = new HashSet<>();
        Deque<Role> pending = new ArrayDeque<>(List.of(new Role(lexicon.goal(), false)));
        lexicon.entries().forEach(entry -> pending.add(new Role(entry.category(), true)));
        while (!pending.isEmpty()) {
            Role role = pending.remove();
            if (roles.add(role) && role.category instanceof Compound compound) {
                pending.add(new Role(compound.result(), role.supplied));
                pending.add(new Role(compound.argument(), role.supplied == compound.isProduct()));
            }
        }
        return roles;
    }

    private void atomsLikeVariables() {
        for (String name : VARIABLE_LIKE) {
            if (names.atoms().containsKey(name)) {
                Atom atom = names.categories().atom(name);
                lexicon.entries().stream()
                        .filter(entry -> occursTwice(atom, entry.category()))
                        .map(Entry::source)
                        .distinct()
                        .forEach(span -> names.warn(
                                span, "'" + name + "' is an atom here; a variable is written ?" + name + " or α"));
            }
        }
    }

    private static boolean occursTwice(Atom atom, Category category) {
        return Trees.<Category, Integer>foldShared(
                        category,
                        Category::parts,
                        (node, parts) ->
                                node == atom ? 1 : Math.min(2, parts.stream().reduce(0, Integer::sum)))
                == 2;
    }

    private void atomsWithAndWithoutFeatures() {
        Set<String> warned = new HashSet<>();
        names.atoms().forEach((name, span) -> {
            String bare = name.substring(0, Math.max(0, name.indexOf('[')));
            if (names.atoms().containsKey(bare) && warned.add(bare)) {
                names.warn(span, "'" + name + "' and '" + bare + "' are both in use; they are unrelated atoms");
            }
        });
    }

    private void emptyWords(Entry notLinear) {
        lexicon.entries().stream()
                .filter(entry -> entry.words().isEmpty())
                .forEach(entry -> names.warn(
                        entry.source(),
                        "with this empty word a sentence may be undecided, as the entry on line " + notLinear.line()
                                + " is not linear"));
    }
}
