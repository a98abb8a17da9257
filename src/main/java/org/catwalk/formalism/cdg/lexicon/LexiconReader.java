package org.catwalk.formalism.cdg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.grammar.Hint;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.weight.Patterns;
import org.catwalk.weight.WordPattern;

/** Gives the categories of a file's statements to its classes, once for each way of filling their variables. */
public final class LexiconReader {
    /** These words start a statement, unless the line has {@code ::}. */
    public static final List<String> KEYWORDS = List.of("goal", "class", "anchored", "feature", "let");

    /** A category with values for its variables. */
    private record Instance(DependencyCategory written, DependencyCategory normal) {}

    /** All that a category stands for, wherever it is written. */
    private record Expansion(DependencyCategory normal, List<Instance> instances) {}

    private final StatementReader file;
    private final Declarations declarations;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Warnings warnings;
    private final List<Offer> offers = new ArrayList<>();
    private final List<WordClass> classes = new ArrayList<>();
    private final Map<String, List<Membership>> byWord = new LinkedHashMap<>();
    private final Map<WordPattern, List<Membership>> byPattern = new HashMap<>();
    private final List<Hint> hints = new ArrayList<>();
    /** A large lexicon has few categories, and its entries share them. */
    private final Map<DependencyCategory, Expansion> expansions = new HashMap<>();

    private LexiconReader(SourceText source) {
        this.file = new StatementReader(source);
        this.declarations = file.declarations;
        this.warnings = new Warnings(source, declarations);
    }

    /** Returns the lexicon unless there are errors. Warnings wait until there are none, as a lost line would cause false ones. */
    public static Optional<Lexicon> read(SourceText source, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        LexiconReader reader = new LexiconReader(source);
        Scanner.eachLine(source, tokens, reader.file::statement, reader.errors::add);
        reader.attempt(reader::checkGoal);
        reader.declarations.lets.values().forEach(let -> reader.attempt(() -> reader.check(let.value)));
        reader.file.lines.forEach(line -> reader.attempt(() -> reader.expand(line)));
        if (!reader.errors.isEmpty()) {
            reader.errors.stream().distinct().forEach(diagnostics);
            return Optional.empty();
        }
        reader.declarations.classes.values().forEach(declared -> reader.enrol(declared.value));
        reader.warnings.findRepeats(reader.byWord, reader.file.weighted);
        reader.warnings.find(reader.file.goal).forEach(diagnostics);
        return Optional.of(new Lexicon(
                reader.file,
                List.copyOf(reader.offers),
                List.copyOf(reader.classes),
                reader.byWord,
                new Patterns<>(reader.byPattern),
                List.copyOf(reader.hints)));
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (SyntaxException e) {
            errors.add(e.diagnostic());
        }
    }

    private void checkGoal() {
        Span span = file.goal.span();
        if (span != null) {
            declarations.requireNoLet(file.goal.atom(), span);
            declarations.assignments(file.goal.features());
        }
    }

    private void check(Declarations.Let let) {
        let.written().atoms().forEach(occurrence -> declarations.requireNoLet(occurrence.atom(), occurrence.span()));
        warnings.add(let.written(), declarations.assignments(let.written().features()));
        addHints(let.written());
    }

    private void expand(StatementReader.Line line) {
        List<WordClass> given = new ArrayList<>(1);
        line.statement().members().forEach(member -> given.add(classOf(member)));
        Span start = line.statement().members().get(0).span();
        for (Written written : line.categories()) {
            DependencyCategory category = declarations.resolved(written);
            List<Map<String, String>> assignments = declarations.assignments(written);
            Span place = start == null ? written.span() : start.through(written.span());
            start = null;
            Expansion expansion = expansions.computeIfAbsent(category, unseen -> expansion(category, assignments));
            warnings.add(written, assignments);
            warnings.checkGovernors(expansion.normal, written.span());
            addHints(written);
            for (Instance instance : expansion.instances) {
                Offer offer = new Offer(
                        offers.size(),
                        instance.written,
                        instance.normal,
                        written.weight(),
                        written.span(),
                        place,
                        line.statement());
                offers.add(offer);
                given.forEach(members -> members.add(offer));
            }
        }
    }

    private WordClass classOf(Statement.Member member) {
        return switch (member.kind()) {
            case CLASS -> declarations.classNamed(member.text(), member.span()).of();
            case WORD -> alone(byWord, member.text(), member);
            case PATTERN -> alone(byPattern, requireNonNull(file.patterns.get(member.text())), member);
        };
    }

    /** Returns the class that has only this word or pattern. The declared classes are enrolled later, so it comes first. */
    private <K> WordClass alone(Map<K, List<Membership>> all, K key, Statement.Member member) {
        List<Membership> memberships = all.computeIfAbsent(key, unseen -> new ArrayList<>(1));
        if (memberships.isEmpty()) {
            memberships.add(new Membership(new WordClass(member.text()), 0, member.span()));
            classes.add(memberships.get(0).of());
        }
        return memberships.get(0).of();
    }

    /** A class without categories gives its words no entry, but its patterns are still among those of the file. */
    private void enrol(Declarations.Members members) {
        members.patterns().keySet().forEach(pattern -> byPattern.computeIfAbsent(pattern, unseen -> new ArrayList<>()));
        if (!members.of().offers().isEmpty()) {
            classes.add(members.of());
            members.words()
                    .forEach((word, membership) -> byWord.computeIfAbsent(word, unseen -> new ArrayList<>(2))
                            .add(membership));
            members.patterns()
                    .forEach((pattern, membership) ->
                            requireNonNull(byPattern.get(pattern)).add(membership));
        }
    }

    private void addHints(Written written) {
        for (Written.Occurrence occurrence : written.atoms()) {
            if (occurrence.atom().arrow() != null && !occurrence.atom().isPositive()) {
                hints.add(new Hint(occurrence.span(), declarations.describe(occurrence.atom())));
            }
        }
    }

    private Expansion expansion(DependencyCategory category, List<Map<String, String>> assignments) {
        DependencyCategory normal = category.normal(declarations::isAnchored);
        List<Instance> instances = new ArrayList<>(assignments.size());
        for (Map<String, String> values : assignments) {
            DependencyCategory instance = category.instance(values);
            instances.add(
                    new Instance(instance, values.isEmpty() ? normal : instance.normal(declarations::isAnchored)));
        }
        return new Expansion(normal, instances);
    }
}
