package org.catwalk.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryReader;
import org.catwalk.category.Variable;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;

/** The atoms, abbreviations and variables of a file, with where each was first met. */
final class Names implements CategoryReader.Scope {

    private final Dialect dialect;
    private final Categories categories;
    private final Consumer<Diagnostic> diagnostics;
    private final Map<String, Span> atoms = new LinkedHashMap<>();
    private final Map<String, Abbreviation> abbreviations = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    /** One name is one variable all through the file, so an abbreviation shares those of the entry that uses it. */
    private final Map<String, Integer> variables = new HashMap<>();

    private final List<String> variableNames = new ArrayList<>();

    Names(Dialect dialect, Categories categories, Consumer<Diagnostic> diagnostics) {
        this.dialect = dialect;
        this.categories = categories;
        this.diagnostics = diagnostics;
    }

    /** Copies the abbreviations and variables, so that a further category can be read without changing these. */
    Names copyInto(Categories extension) {
        Names copy = new Names(dialect, extension, ignored -> {});
        copy.abbreviations.putAll(abbreviations);
        copy.variables.putAll(variables);
        copy.variableNames.addAll(variableNames);
        return copy;
    }

    Dialect dialect() {
        return dialect;
    }

    Categories categories() {
        return categories;
    }

    @Override
    public boolean isAbbreviation(String name) {
        return abbreviations.containsKey(name);
    }

    @Override
    public Category named(String name, Span span) {
        Abbreviation abbreviation = abbreviations.get(name);
        if (abbreviation != null) {
            used.add(name);
            return abbreviation.category();
        }
        atoms.putIfAbsent(name, span);
        return categories.atom(name);
    }

    @Override
    public Category variable(String name, Span span) {
        dialect.requirePolymorphic(span, "category variables");
        return categories.variable(variables.computeIfAbsent(name, unseen -> {
            variableNames.add(name);
            return variableNames.size() - 1;
        }));
    }

    @Override
    public void warn(Diagnostic warning) {
        diagnostics.accept(warning);
    }

    void define(Abbreviation abbreviation, SourceText source) {
        String name = abbreviation.name();
        Span place = abbreviation.place();
        Abbreviation earlier = abbreviations.get(name);
        if (earlier != null) {
            throw new SyntaxException(
                    place,
                    "'" + name + "' is already defined, on line "
                            + source.lineOf(earlier.place().start()));
        }
        Span atom = atoms.get(name);
        if (atom != null && atom.start() > place.start()) {
            throw new SyntaxException(place, "'" + name + "' is used in its own definition");
        }
        if (atom != null) {
            throw new SyntaxException(Diagnostic.error(
                            place,
                            "'" + name + "' was already used as an atom, on line " + source.lineOf(atom.start())
                                    + "; move this definition above its uses")
                    .with(new Fix("Move it above its first use", Edit.moving(source, place.start(), atom.start()))));
        }
        abbreviations.put(name, abbreviation);
    }

    List<Abbreviation> abbreviations() {
        return List.copyOf(abbreviations.values());
    }

    String nameOf(Variable variable) {
        return variableNames.get(variable.index());
    }

    /** Lists the names of a category's variables, in order of first occurrence. */
    List<String> variableNames(Category category) {
        return categories.variablesOf(category).stream().map(this::nameOf).toList();
    }

    /** Returns each atom, with its first use. */
    Map<String, Span> atoms() {
        return Collections.unmodifiableMap(atoms);
    }

    boolean isUsed(Abbreviation abbreviation) {
        return used.contains(abbreviation.name());
    }
}
