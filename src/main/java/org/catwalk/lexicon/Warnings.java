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
import org.catwalk.category.Notation;
import org.catwalk.category.Variable;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Spelling;
import org.catwalk.traversal.Trees;

/** Finds what is allowed in a lexicon but is probably not meant. */
final class Warnings {
    private static final List<String> VARIABLE_LIKE = List.of("X", "Y", "Z", "T");

    private record Role(Category category, boolean supplied) {}

    private final Lexicon lexicon;
    private final Names names;

    private final SourceText source;

    Warnings(Lexicon lexicon, Names names, SourceText source) {
        this.lexicon = lexicon;
        this.names = names;
        this.source = source;
    }

    /** The supplier reads the same file in the other notation. */
    void check(Supplier<Optional<Lexicon>> misread) {
        unusedAbbreviations();
        boolean reachable = reachesGoal(lexicon);
        if (!reachable) {
            names.warn(
                    unreachableGoal(misread.get().filter(Warnings::reachesGoal).isPresent()));
        }
        atomsNeverSupplied(reachable);
        atomsLikeVariables();
        atomsWithAndWithoutFeatures();
        lexicon.firstNotLinear().ifPresent(this::emptyWords);
    }

    private void warn(Span span, String message) {
        names.warn(Diagnostic.warning(span, message));
    }

    private void unusedAbbreviations() {
        names.abbreviations().stream()
                .filter(abbreviation -> !names.isUsed(abbreviation))
                .forEach(unused -> warn(unused.place(), "the abbreviation '" + unused.name() + "' is never used"));
    }

    private Diagnostic unreachableGoal(boolean otherNotationCures) {
        Header header = lexicon.header();
        Span place = header.goal().orElseGet(() -> lexicon.entries().get(0).source());
        String message = "no entry has the goal '" + lexicon.goal() + "' as its final result";
        if (otherNotationCures) {
            Notation other = lexicon.notation().other();
            return Diagnostic.warning(
                            place, message + "; one would if the file began with 'notation " + other.keyword() + "'")
                    .with(new Fix("Begin with notation " + other.keyword(), List.of(header.naming(other))));
        }
        List<String> near = Spelling.near(lexicon.goal().toString(), otherAtoms());
        Diagnostic warning = Diagnostic.warning(place, message + Spelling.question(near));
        for (String atom : near) {
            warning = warning.with(new Fix("Make " + atom + " the goal", List.of(header.naming(atom, source))));
        }
        return warning;
    }

    private List<String> otherAtoms() {
        return names.atoms().keySet().stream()
                .filter(atom -> !atom.equals(lexicon.goal().toString()))
                .toList();
    }

    static boolean reachesGoal(Lexicon lexicon) {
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
                names.warn(Diagnostic.warning(span, "'" + name + "' is sought, but no entry supplies it")
                        .suggesting(name, supplied));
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
                Set<Span> warned = new HashSet<>();
                lexicon.entries().stream()
                        .filter(entry -> occursTwice(atom, entry.category()))
                        .filter(entry -> warned.add(entry.source()))
                        .forEach(entry -> names.warn(atomLikeVariable(name, entry)));
            }
        }
    }

    private Diagnostic atomLikeVariable(String name, Entry entry) {
        Diagnostic warning = Diagnostic.warning(
                entry.source(), "'" + name + "' is an atom here; a variable is written ?" + name + " or α");
        String written = source.text(entry.written().category());
        String mended = written.replaceAll("(?<![\\p{L}\\p{N}_?'\\[])" + name + "(?![\\p{L}\\p{N}_'\\[])", "?" + name);
        return lexicon.dialect().polymorphic() && !mended.equals(written)
                ? warning.with(Fix.replacing(entry.written().category(), mended))
                : warning;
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
                warn(span, "'" + name + "' and '" + bare + "' are both in use; they are unrelated atoms");
            }
        });
    }

    private void emptyWords(Entry notLinear) {
        lexicon.entries().stream()
                .filter(entry -> entry.words().isEmpty())
                .forEach(entry -> warn(
                        entry.source(),
                        "with this empty word a sentence may be undecided, as the entry on line " + notLinear.line()
                                + " is not linear"));
    }
}
