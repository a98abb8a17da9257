package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Attributes;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.category.Variables;
import org.catwalk.formalism.ccg.rule.BinaryRule;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.OwnRule;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.formalism.ccg.rule.UnaryRule;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.catwalk.weight.Patterns;
import org.catwalk.weight.WordPattern;

/** All that a {@code .ccg} file says, with its categories completed and its repeats dropped. */
public final class Lexicon {
    private record Identity(String word, Category category, Optional<Term> term) {}

    private final RuleSet rules;
    private final Names names;
    private final Layout layout;
    private final Logic logic;
    private final Attributes attributes;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> patternEntries = new ArrayList<>();
    private final Map<String, List<Entry>> byWord = new HashMap<>();
    private final Patterns<Entry> patterns;
    private final List<UnaryRule> unary = new ArrayList<>();
    private final List<BinaryRule> binary = new ArrayList<>();
    private final List<Raising> raising = new ArrayList<>();
    private final Map<String, Scored.Use> weights;
    private final Goals goals;
    private final boolean hasRaiseLines;
    private final boolean hasTerms;
    private final boolean hasWeights;

    Lexicon(RuleSet rules, Names names, Statements written, Layout layout, Logic logic, Consumer<Diagnostic> warnings) {
        this.rules = rules;
        this.names = names;
        this.layout = layout;
        this.logic = logic;
        this.attributes = new Attributes(
                written.categories.keySet(),
                List.copyOf(names.attributes),
                Variable.LETTERS.stream().noneMatch(names::declares));
        this.patterns = new Patterns<>(addEntries(written.entries, warnings));
        distinct(
                written.unary,
                warnings,
                (function, rule) -> unary.add(new UnaryRule(
                        unary.size() + 1, function, rule.term(), rule.weight(), Optional.of(rule.source()))));
        distinct(
                written.binary,
                warnings,
                (function, rule) -> binary.add(new BinaryRule(
                        binary.size() + 1, function, rule.term(), rule.weight(), Optional.of(rule.source()))));
        written.raise.forEach(rule -> raising.add(
                new Raising((Functor) complete(rule.categories().get(1)), rule.weight(), Optional.of(rule.source()))));
        this.hasRaiseLines = !raising.isEmpty();
        if (!hasRaiseLines && names.set == RuleSet.Name.TEXTBOOK) {
            raising.addAll(Raising.calledForBy(everyEntry().map(Entry::category)));
        }
        String first = names.primitives.iterator().next();
        this.goals = goals(
                written.goals.isEmpty()
                        ? List.of(new Goals.Goal(new Primitive(first), first, 0, layout.primitives()))
                        : written.goals);
        this.weights = Map.copyOf(written.weights);
        this.hasWeights = written.weighted;
        this.hasTerms = logic.typed()
                || everyEntry().anyMatch(entry -> entry.term().isPresent())
                || ownRules().anyMatch(rule -> rule.written().isPresent());
    }

    /** Of entries that repeat one another the first stays, with the best weight. Returns the patterns' entries. */
    private Map<WordPattern, List<Entry>> addEntries(List<Statements.Lexical> written, Consumer<Diagnostic> warnings) {
        Map<Category, Category> completed = new HashMap<>();
        Map<Identity, Statements.Lexical> kept = new LinkedHashMap<>();
        Map<Identity, Long> raised = new HashMap<>();
        for (Statements.Lexical lexical : written) {
            Entry entry = lexical.entry();
            Identity identity = new Identity(
                    entry.word(), completed.computeIfAbsent(entry.category(), this::complete), entry.term());
            Statements.Lexical earlier = kept.putIfAbsent(identity, lexical);
            if (earlier != null) {
                warnings.accept(repeat(lexical.head(), "entry", earlier.head()));
                raised.merge(identity, Math.max(entry.weight(), earlier.entry().weight()), Math::max);
            }
        }
        Map<WordPattern, List<Entry>> byPattern = new HashMap<>();
        kept.forEach((identity, lexical) -> {
            Entry entry = lexical.entry();
            List<Entry> own = lexical.pattern()
                    .map(pattern -> byPattern.computeIfAbsent(pattern, unseen -> new ArrayList<>()))
                    .orElseGet(() -> byWord.computeIfAbsent(entry.word(), unseen -> new ArrayList<>(2)));
            Entry numbered = new Entry(
                    entry.word(),
                    own.size() + 1,
                    identity.category,
                    entry.term(),
                    raised.getOrDefault(identity, entry.weight()),
                    entry.head(),
                    entry.source(),
                    entry.categorySpan());
            own.add(numbered);
            (lexical.pattern().isPresent() ? patternEntries : entries).add(numbered);
        });
        return byPattern;
    }

    /** Gives each rule that repeats no earlier one, as a functor from its inputs to its output. */
    private void distinct(
            List<Statements.Rule> written, Consumer<Diagnostic> warnings, BiConsumer<Functor, Statements.Rule> kept) {
        Map<Identity, Statements.Rule> distinct = new LinkedHashMap<>();
        for (Statements.Rule rule : written) {
            Category function = OwnRule.function(attributes.complete(rule.categories()));
            distinct.merge(new Identity("", Variables.inOrder(function), rule.term()), rule, (first, again) -> {
                warnings.accept(repeat(again.source(), "rule", first.source()));
                return new Statements.Rule(
                        first.categories(), first.meaning(), Math.max(first.weight(), again.weight()), first.source());
            });
        }
        distinct.forEach((identity, rule) -> kept.accept((Functor) identity.category, rule));
    }

    private Diagnostic repeat(Span place, String kind, Span earlier) {
        return Diagnostic.warning(
                place,
                "this repeats the " + kind + " on line " + layout.source().lineOf(earlier.start())
                        + ", and is dropped");
    }

    private Category complete(Category written) {
        return names.isNltk() ? Variables.inOrder(written) : attributes.complete(written);
    }

    private Goals goals(List<Goals.Goal> written) {
        return new Goals(
                written.stream()
                        .map(goal ->
                                new Goals.Goal(complete(goal.category()), goal.text(), goal.weight(), goal.source()))
                        .toList(),
                names.set);
    }

    /** Returns the set as whose file it was read. */
    public RuleSet.Name set() {
        return names.set;
    }

    /** Returns the rules that the file itself names. */
    public RuleSet rules() {
        return rules;
    }

    public Layout layout() {
        return layout;
    }

    public Logic logic() {
        return logic;
    }

    public Goals goals() {
        return goals;
    }

    public List<String> primitives() {
        return List.copyOf(names.primitives);
    }

    /** Lists the entries of words, without those of patterns. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public Stream<Entry> everyEntry() {
        return Stream.concat(entries.stream(), patternEntries.stream());
    }

    /** Lists the token's own entries, and those that patterns give it. */
    public List<Entry> entriesOf(String token) {
        List<Entry> own = byWord.getOrDefault(token, List.of());
        if (patterns.isEmpty()) {
            return Collections.unmodifiableList(own);
        }
        List<Entry> all = patterns.entriesOf(token, own, Entry::category);
        return IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i).of(token, i + 1))
                .toList();
    }

    public Set<String> vocabulary() {
        return Collections.unmodifiableSet(byWord.keySet());
    }

    public List<UnaryRule> unary() {
        return Collections.unmodifiableList(unary);
    }

    public List<BinaryRule> binary() {
        return Collections.unmodifiableList(binary);
    }

    public Stream<OwnRule> ownRules() {
        return Stream.concat(unary.stream(), binary.stream());
    }

    /** Lists the rules of the {@code raise} lines or, in a textbook's file without any, those that its entries call for. */
    public List<Raising> raising() {
        return Collections.unmodifiableList(raising);
    }

    public boolean hasRaiseLines() {
        return hasRaiseLines;
    }

    public boolean hasTerms() {
        return hasTerms;
    }

    public boolean hasWeights() {
        return hasWeights;
    }

    /** Returns what one use of a rule adds to a score. */
    public long weight(Combinator rule) {
        Scored.Use named = weights.isEmpty() ? null : weights.get(rule.title());
        return named == null ? rule.score() : named.weight();
    }

    /** Returns the statement that weighs a rule, if one does. */
    public Optional<Scored.Use> weighing(Combinator rule) {
        return rule.source()
                .map(span -> new Scored.Use(statement(span), rule.score(), span))
                .or(() -> Optional.ofNullable(weights.get(rule.title())));
    }

    /** Returns a statement's text up to its weight. */
    private String statement(Span span) {
        return String.join(" ", Words.split(layout.source().text(span).replaceFirst("\\h[@{].*", "")));
    }

    /** Reads a category that may use the file's families, or throws {@link SyntaxException}. */
    public Category readCategory(Scanner in) {
        return complete(readWritten(in));
    }

    private Category readWritten(Scanner in) {
        return new CategoryReader(in, names.copy(), warning -> {}).category();
    }

    /** Reads a list of goals, or throws {@link SyntaxException}. */
    public Goals readGoals(Scanner in) {
        return goals(new RuleReader(in, names.copy(), new Statements(), warning -> {}).goals(false));
    }

    /** Lists the attributes of the category that comes next which the file never writes, for {@link #readAgain}. */
    public Stream<Category> newAttributes(Scanner in) {
        return names.isNltk() ? Stream.empty() : attributes.missing(readWritten(in));
    }

    /**
     * Reads the file as if it had named this set, and had written these attributes too.
     *
     * @throws OptionException if it then has errors
     */
    public Lexicon readAgain(RuleSet.Name set, Set<Category> newAttributes) {
        if (set == names.set && newAttributes.isEmpty()) {
            return this;
        }
        SourceText source = layout.source();
        List<Diagnostic> found = new ArrayList<>();
        return LexiconReader.read(source, Optional.of(set), newAttributes, Token.IGNORED, found::add)
                .orElseThrow(() -> {
                    Diagnostic first = found.stream()
                            .filter(Diagnostic::isError)
                            .min(Diagnostic.IN_TEXT_ORDER)
                            .orElseThrow();
                    return new OptionException("this file cannot be read under the rules " + set.word() + ": on line "
                            + source.lineOf(first.span().start()) + ", " + first.message());
                });
    }

    /** Returns an entry's meaning, if only that tells it from another of its word. */
    public String distinction(Entry entry) {
        long alike = byWord.getOrDefault(entry.word(), List.of()).stream()
                .filter(other -> other.category().equals(entry.category()))
                .count();
        return alike > 1 ? TermPrinter.display(entry.meaning()) : "";
    }
}
