package org.catwalk.formalism.cdg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.catwalk.grammar.Hint;
import org.catwalk.limit.Budget;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.weight.Patterns;
import org.catwalk.weight.WordPattern;
import org.jspecify.annotations.Nullable;

/** All that a {@code .cdg} file says. */
public final class Lexicon {
    private final Atom goal;
    private final @Nullable Span goalSpan;
    private final Declarations declarations;
    private final boolean weighted;
    private final List<Offer> offers;
    private final List<WordClass> classes;
    /** A word that stands before {@code ::} has the class of its own first. */
    private final Map<String, List<Membership>> byWord;

    private final Patterns<Membership> patterns;
    private final List<Hint> hints;

    Lexicon(
            StatementReader file,
            List<Offer> offers,
            List<WordClass> classes,
            Map<String, List<Membership>> byWord,
            Patterns<Membership> patterns,
            List<Hint> hints) {
        this.goal = file.goal.atom();
        this.goalSpan = file.goal.span();
        this.declarations = file.declarations;
        this.weighted = file.weighted;
        this.offers = offers;
        this.classes = classes;
        this.byWord = byWord;
        this.patterns = patterns;
        this.hints = hints;
    }

    public Atom goal() {
        return goal;
    }

    /** Returns where the file names its goal, if it does. */
    public Optional<Span> goalSpan() {
        return Optional.ofNullable(goalSpan);
    }

    public boolean isWeighted() {
        return weighted;
    }

    public List<Hint> hints() {
        return hints;
    }

    /** Lists every category of the file, in its order. */
    public List<Offer> offers() {
        return offers;
    }

    public List<WordClass> classes() {
        return classes;
    }

    public Set<String> vocabulary() {
        return Collections.unmodifiableSet(byWord.keySet());
    }

    /** Lists the openers of all its pairs, by code point. */
    public List<Atom> pairs() {
        return offers.stream()
                .flatMap(offer -> offer.normal().potential().stream())
                .map(Atom::pair)
                .distinct()
                .sorted(Atom.IN_POTENTIAL)
                .toList();
    }

    /** Returns each declared feature with its values. */
    public Map<String, Set<String>> features() {
        Map<String, Set<String>> features = new LinkedHashMap<>();
        declarations.features.forEach(
                (name, declared) -> features.put(name, Collections.unmodifiableSet(declared.value)));
        return features;
    }

    /** Returns the definition of a named argument. */
    public Optional<Written> let(String name) {
        return Optional.ofNullable(declarations.lets.get(name)).map(declared -> declared.value.written());
    }

    /** Lists the words of a class in file order. The name has no {@code $}. */
    public Map<String, Membership> membersOf(String name) {
        return Collections.unmodifiableMap(
                requireNonNull(declarations.classes.get(name)).value.words());
    }

    /** Lists the words to which a statement gives its categories. Patterns are left out. */
    public List<String> wordsOf(Statement statement) {
        return statement.members().stream()
                .flatMap(member -> members(member).keySet().stream())
                .toList();
    }

    public Choices choices(String word) {
        List<Membership> own = byWord.get(word);
        return new Choices(
                word,
                own == null ? patterns.given(WordPattern.Keyword.UNKNOWN, word) : own,
                patterns.given(WordPattern.Keyword.ANY, word));
    }

    public List<Choices> choices(List<String> words) {
        return words.stream().map(this::choices).toList();
    }

    public List<List<Entry>> candidates(List<String> words, Budget budget) {
        return Choices.entries(choices(words), budget);
    }

    /** Counts the entries, or somewhat more if some word has a category twice. */
    public long size() {
        return byWord.values().stream()
                .flatMap(List::stream)
                .mapToLong(member -> member.of().offers().size())
                .sum();
    }

    /** Lists the entries of all its words in file order. Patterns are left out. */
    public List<Entry> entries(Budget budget) {
        return entries(this::members, budget);
    }

    /** Lists the entries of its words and those of its patterns in file order. A pattern stands as it is printed. */
    public List<Entry> entriesAndPatterns(Budget budget) {
        return entries(this::membersAndPatterns, budget);
    }

    /** Lists the entries that parsing gives to its words, and so also those that {@code any} patterns add. */
    public List<Entry> entriesInParsing(Budget budget) {
        List<Entry> all = new ArrayList<>(entries(budget));
        for (String word : patterns.isEmpty() ? Set.<String>of() : byWord.keySet()) {
            budget.check();
            Choices choices = choices(word);
            choices.entries().stream()
                    .filter(entry -> choices.added().contains(entry.membership()))
                    .forEach(all::add);
        }
        return all;
    }

    public boolean hasPatterns() {
        return !patterns.isEmpty();
    }

    private List<Entry> entries(Function<Statement.Member, Map<String, Membership>> members, Budget budget) {
        record Given(String word, DependencyCategory normal) {}
        Map<Given, Entry> all = new LinkedHashMap<>();
        for (Offer offer : offers) {
            for (Statement.Member member : offer.statement().members()) {
                members.apply(member).forEach((word, membership) -> {
                    budget.tick();
                    all.merge(new Given(word, offer.normal()), new Entry(word, offer, membership), Entry::better);
                });
            }
        }
        return List.copyOf(all.values());
    }

    private Map<String, Membership> members(Statement.Member member) {
        return switch (member.kind()) {
            case WORD ->
                Map.of(member.text(), requireNonNull(byWord.get(member.text())).get(0));
            case CLASS -> membersOf(member.text());
            case PATTERN -> Map.of();
        };
    }

    private Map<String, Membership> membersAndPatterns(Statement.Member member) {
        Map<String, Membership> all = new LinkedHashMap<>(members(member));
        if (member.kind() == Statement.Kind.PATTERN) {
            all.put(member.text(), new Membership(new WordClass(member.text()), 0, member.span()));
        } else if (member.kind() == Statement.Kind.CLASS) {
            requireNonNull(declarations.classes.get(member.text()))
                    .value
                    .patterns()
                    .forEach((pattern, membership) -> all.put(pattern.toString(), membership));
        }
        return all;
    }

    /** Reads a goal that is given from outside the file. */
    public Atom readGoal(Scanner in) {
        AtomReader reader = new AtomReader(in);
        int start = in.start();
        Atom read = reader.goal();
        declarations.requireNoLet(read, in.since(start));
        declarations.assignments(reader.features());
        return read;
    }

    /** Reads a category that is given from outside the file, and lists all that it stands for. */
    public List<Offer> readCategory(Scanner in, long weight) {
        Written written = WrittenReader.read(in);
        DependencyCategory category = declarations.resolved(written);
        Span nowhere = new Span(0, 0);
        return declarations.assignments(written).stream()
                .map(category::instance)
                .map(instance -> new Offer(
                        0,
                        instance,
                        instance.normal(declarations::isAnchored),
                        weight + written.weight(),
                        nowhere,
                        nowhere,
                        new Statement(List.of(), List.of())))
                .toList();
    }

    /** Returns the normal form of a category that keeps its variables. */
    public DependencyCategory normal(Written written) {
        return declarations.resolved(written).normal(declarations::isAnchored);
    }

    /** Reads a category, and returns it as it is written. */
    public static Written readAsWritten(Scanner in) {
        return WrittenReader.read(in);
    }
}
