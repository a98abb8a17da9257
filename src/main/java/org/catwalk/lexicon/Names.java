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
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;

/** The atoms, abbreviations and variables of a file, with where each was first met. */
final class Names implements CategoryReader.Scope {
    private record Abbreviation(Category category, Span name) {}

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

    /** The same abbreviations and variables, for reading a further category without changing these. */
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
            return abbreviation.category;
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
    public void warn(Span span, String message) {
        diagnostics.accept(Diagnostic.warning(span, message));
    }

    void define(String name, Span span, Category category, SourceText source) {
        Abbreviation earlier = abbreviations.get(name);
        if (earlier != null) {
            throw new SyntaxException(
                    span, "'" + name + "' is already defined, on line " + source.lineOf(earlier.name.start()));
        }
        Span atom = atoms.get(name);
        if (atom != null) {
            throw new SyntaxException(
                    span,
                    atom.start() > span.start()
                            ? "'" + name + "' is used in its own definition"
                            : "'" + name + "' was already used as an atom, on line " + source.lineOf(atom.start())
                                    + "; move this definition above its uses");
        }
        abbreviations.put(name, new Abbreviation(category, span));
    }

    /** The names of a category's variables, in order of first occurrence. */
    List<String> variableNames(Category category) {
        return categories.variablesOf(category).stream()
                .map(variable -> variableNames.get(variable.index()))
                .toList();
    }

    /** Each atom, with its first use. */
    Map<String, Span> atoms() {
        return Collections.unmodifiableMap(atoms);
    }

    void warnOfUnusedAbbreviations() {
        abbreviations.forEach((name, abbreviation) -> {
            if (!used.contains(name)) {
                warn(abbreviation.name, "the abbreviation '" + name + "' is never used");
            }
        });
    }
}
