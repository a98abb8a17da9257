package org.catwalk.formalism.cdg.lexicon;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.catwalk.formalism.cdg.lexicon.StatementReader.Member;
import org.catwalk.formalism.cdg.lexicon.StatementReader.Statement;
import org.catwalk.grammar.Hint;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/** Turns a file's statements into entries: one for each word of a class and each way of filling a category's variables. */
public final class LexiconReader {
    private record Given(String word, DependencyCategory normal) {}

    /** A category with values for its variables. */
    private record Instance(DependencyCategory written, DependencyCategory normal) {}

    /** All that a category stands for, wherever it is written. */
    private record Expansion(DependencyCategory category, DependencyCategory normal, List<Instance> instances) {}

    private final SourceText source;
    private final StatementReader file;
    private final Declarations declarations;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Warnings warnings;
    private final Map<Given, Entry> entries = new LinkedHashMap<>();
    private final List<Hint> hints = new ArrayList<>();

    /** A large lexicon has few categories, and its entries share them. */
    private final Map<DependencyCategory, Expansion> expansions = new HashMap<>();

    private LexiconReader(SourceText source) {
        this.source = source;
        this.file = new StatementReader(source);
        this.declarations = file.declarations;
        this.warnings = new Warnings(declarations);
    }

    /** The lexicon, unless there are errors. Warnings wait until there are none, as a lost line would cause false ones. */
    public static Optional<Lexicon> read(SourceText source, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        LexiconReader reader = new LexiconReader(source);
        Scanner.eachLine(source, tokens, reader.file::statement, reader.errors::add);
        for (Statement statement : reader.file.statements) {
            try {
                reader.expand(statement);
            } catch (SyntaxException e) {
                reader.errors.add(e.diagnostic());
            }
        }
        if (!reader.errors.isEmpty()) {
            reader.errors.forEach(diagnostics);
            return Optional.empty();
        }
        reader.warnings
                .find(reader.file.goal, requireNonNullElse(reader.file.goalSpan, new Span(0, 0)))
                .forEach(diagnostics);
        List<Entry> all = List.copyOf(reader.entries.values());
        Map<String, List<Entry>> byWord = all.stream().collect(Collectors.groupingBy(Entry::word));
        return Optional.of(
                new Lexicon(reader.file.goal, all, Collections.unmodifiableMap(byWord), List.copyOf(reader.hints)));
    }

    private void expand(Statement statement) {
        List<String> words = new ArrayList<>();
        for (Member member : statement.members()) {
            words.addAll(
                    member.isClass() ? declarations.wordsOf(member.text(), member.span()) : List.of(member.text()));
        }
        Span start = statement.members().get(0).span();
        for (Written written : statement.categories()) {
            List<Map<String, String>> assignments = declarations.assignments(written);
            Span place = start == null ? written.span() : start.through(written.span());
            start = null;
            Expansion expansion =
                    expansions.computeIfAbsent(written.category(), category -> expansion(category, assignments));
            warnings.add(written, expansion.normal, assignments);
            add(words, expansion, written.span(), place);
            for (Written.Occurrence occurrence : written.atoms()) {
                if (occurrence.atom().arrow() != null && !occurrence.atom().isPositive()) {
                    hints.add(new Hint(occurrence.span(), declarations.describe(occurrence.atom())));
                }
            }
        }
    }

    private Expansion expansion(DependencyCategory category, List<Map<String, String>> assignments) {
        return new Expansion(
                category,
                category.normal(declarations::isAnchored),
                assignments.stream()
                        .map(category::instance)
                        .map(instance -> new Instance(instance, instance.normal(declarations::isAnchored)))
                        .toList());
    }

    private void add(List<String> words, Expansion expansion, Span span, Span place) {
        Entry.Statement statement = new Entry.Statement(expansion.category, span);
        Entry repeated = null;
        for (Instance instance : expansion.instances) {
            for (String word : words) {
                Entry earlier = entries.putIfAbsent(
                        new Given(word, instance.normal),
                        new Entry(word, instance.written, instance.normal, place, statement));
                repeated = repeated == null ? earlier : repeated;
            }
        }
        if (repeated != null) {
            warnings.warn(
                    span,
                    "'" + repeated.word() + "' has the category " + repeated.normal() + " already, from line "
                            + source.lineOf(repeated.source().start()));
        }
    }
}
