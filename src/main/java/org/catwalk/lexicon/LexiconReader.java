package org.catwalk.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryReader;
import org.catwalk.category.Notation;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermReader;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a file a line at a time. An error costs only its own line. */
public final class LexiconReader {
    private static final List<String> KEYWORDS = List.of("goal", "let", "notation", "pointwise");
    private static final String END = "the end of the line";

    /** Two entries are the same if these are, up to the names of variables. */
    private record Identity(
            List<String> words, Category category, @Nullable Term term) {}

    private final SourceText source;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Categories categories = new Categories();
    private final Dialect dialect;
    private final Names names;
    private final List<String> keywords;
    private final Map<String, Span> chosen = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Identity, Entry> distinct = new HashMap<>();
    private final Map<List<String>, Integer> entriesOfWord = new HashMap<>();
    private final Set<String> pointwise = new HashSet<>();
    private final UnaryOperator<Notation> misreading;
    private Notation notation = Notation.LAMBEK;
    private @Nullable Category goal;
    private @Nullable Span goalSpan;
    private @Nullable Span notationSpan;
    private int firstStatement = -1;
    private boolean sawEntry;

    private LexiconReader(SourceText source, Dialect dialect, UnaryOperator<Notation> misreading) {
        this.dialect = dialect;
        this.names = new Names(dialect, categories, diagnostics::add);
        this.keywords = Stream.concat(KEYWORDS.stream(), dialect.choices().keySet().stream())
                .toList();
        this.source = source;
        this.misreading = misreading;
    }

    /** The lexicon, unless there are errors. */
    public static Optional<Lexicon> read(
            SourceText source, Dialect dialect, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        LexiconReader reader = new LexiconReader(source, dialect, UnaryOperator.identity());
        Optional<Lexicon> lexicon = reader.lexicon(tokens);
        lexicon.ifPresent(read -> new Warnings(read, reader.names, source)
                .check(() -> new LexiconReader(source, dialect, Notation::other).lexicon(Token.IGNORED)));
        reader.diagnostics.forEach(diagnostics);
        return lexicon;
    }

    private Optional<Lexicon> lexicon(Consumer<Token> tokens) {
        Scanner.eachLine(source, tokens, this::statement, diagnostics::add);
        if (!sawEntry) {
            diagnostics.add(
                    Diagnostic.error(new Span(0, 0), "the grammar has no entries; expected one such as John :: np"));
        }
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return Optional.empty();
        }
        boolean capital = names.atoms().containsKey("S") && !names.atoms().containsKey("s");
        Category sought = goal != null ? goal : categories.atom(capital ? "S" : "s");
        Map<String, String> choices = new HashMap<>();
        chosen.forEach((keyword, span) -> choices.put(keyword, source.text(span)));
        return Optional.of(new Lexicon(
                names,
                notation,
                sought,
                entries,
                pointwise,
                choices,
                new Header(
                        firstStatement,
                        Optional.ofNullable(notationSpan),
                        Optional.ofNullable(goalSpan),
                        Map.copyOf(chosen))));
    }

    private void statement(Scanner in) {
        firstStatement = firstStatement < 0 ? in.start() : firstStatement;
        String keyword = in.ahead(Scanner::isWordCharacter);
        if (!keywords.contains(keyword) || in.find(":") >= 0) {
            entry(in, source.lineOf(in.start()));
            return;
        }
        in.accept(keyword, Token.Kind.KEYWORD);
        switch (keyword) {
            case "goal" -> goal(in);
            case "let" -> abbreviation(in);
            case "notation" -> notation(in);
            case "pointwise" -> pointwise(in);
            default -> choice(keyword, in);
        }
    }

    private void choice(String keyword, Scanner in) {
        Span earlier = chosen.get(keyword);
        if (earlier != null) {
            throw new SyntaxException(
                    in.last(),
                    "a grammar has one " + keyword + ", and it was given on line " + source.lineOf(earlier.start()));
        }
        List<String> values = requireNonNull(dialect.choices().get(keyword));
        String value = in.ahead(c -> c != '%' && !Words.isSpace(c));
        if (!values.contains(value)) {
            throw expectedOneOf(in, value, Words.series(values, "or"), values);
        }
        in.accept(value, Token.Kind.KEYWORD);
        chosen.put(keyword, in.last());
        in.expectEnd(END);
    }

    private void goal(Scanner in) {
        if (goalSpan != null) {
            throw new SyntaxException(
                    in.last(), "a grammar has one goal, and it was given on line " + source.lineOf(goalSpan.start()));
        }
        goalSpan = in.last();
        int start = in.start();
        goal = categories.normalise(category(in));
        goalSpan = in.since(start);
        in.expectEnd("a connective or " + END);
    }

    private void abbreviation(Scanner in) {
        if (!CategoryReader.startsName(in.peek())) {
            throw in.expected("a name for the abbreviation");
        }
        String name = in.take(CategoryReader::continuesName, Token.Kind.ABBREVIATION);
        Span span = in.last();
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        int start = in.start();
        Category category = category(in);
        names.define(new Abbreviation(name, category, span, in.since(start)), source);
        in.expectEnd("a connective or " + END);
    }

    private void notation(Scanner in) {
        Span keyword = in.last();
        String name = in.ahead(c -> c == '-' || Scanner.isWordCharacter(c));
        Notation named = Arrays.stream(Notation.values())
                .filter(candidate -> candidate.keyword().equals(name))
                .findFirst()
                .orElseThrow(() -> expectedOneOf(
                        in,
                        name,
                        "'lambek' or 'result-first'",
                        Arrays.stream(Notation.values()).map(Notation::keyword).toList()));
        in.accept(name, Token.Kind.KEYWORD);
        if (keyword.start() > firstStatement) {
            throw new SyntaxException(Diagnostic.error(
                            keyword, "'notation' must be the first statement; move it to the top")
                    .with(new Fix("Move it to the top", Lines.moving(source, keyword.start(), firstStatement))));
        }
        notation = named;
        notationSpan = in.last();
        in.expectEnd(END);
    }

    private void pointwise(Scanner in) {
        do {
            if (!TermReader.startsIdentifier(in.peek())) {
                throw in.expected("the name of a constant");
            }
            pointwise.add(in.take(TermReader::continuesIdentifier, Token.Kind.CONSTANT));
        } while (in.accept(",", Token.Kind.PUNCTUATION));
        in.expectEnd("',' or " + END);
    }

    private void entry(Scanner in, int line) {
        sawEntry = true;
        int start = in.start();
        List<WordReader.Spelt> words = WordReader.read(in, keywords);
        words.stream()
                .filter(word -> word.tokens().isEmpty())
                .forEach(word -> dialect.requirePolymorphic(word.span(), "empty words"));
        int categoryStart = in.start();
        Category written = category(in);
        Span categorySpan = in.since(categoryStart);
        boolean hasTerm = in.accept(":", Token.Kind.PUNCTUATION);
        int termStart = in.start();
        Term term = hasTerm ? new TermReader(in, this::constant).term() : null;
        Optional<Span> termSpan = hasTerm ? Optional.of(in.since(termStart)) : Optional.empty();
        in.expectEnd(term == null ? "a connective, ':' and a term, or " + END : END);
        Category category = categories.normalise(written);
        List<String> variableNames = names.variableNames(written);

        for (WordReader.Spelt word : words) {
            int number = entriesOfWord.getOrDefault(word.tokens(), 0) + 1;
            Entry entry = new Entry(
                    entries.size(),
                    word.tokens(),
                    number,
                    category,
                    variableNames,
                    term,
                    in.since(start),
                    new Entry.Written(word.span(), categorySpan, termSpan),
                    line);
            Entry earlier = distinct.putIfAbsent(new Identity(word.tokens(), category, term), entry);
            if (earlier == null) {
                entries.add(entry);
                entriesOfWord.put(word.tokens(), number);
            } else {
                Diagnostic repeat = Diagnostic.warning(
                        word.span(), "this repeats an entry on line " + earlier.line() + ", and is dropped");
                names.warn(
                        words.size() > 1
                                ? repeat
                                : repeat.with(new Fix("Delete it", List.of(Lines.deleting(source, entry.source())))));
            }
        }
    }

    private void constant(String name, Span span) {
        if (Character.isLetter(name.codePointAt(0)) && name.codePoints().skip(1).allMatch(Character::isDigit)) {
            names.warn(Diagnostic.warning(span, "no λ binds '" + name + "', so it is a constant"));
        }
    }

    private Category category(Scanner in) {
        return new CategoryReader(in, categories, misreading.apply(notation), names).category();
    }

    private static SyntaxException expectedOneOf(Scanner in, String found, String description, List<String> values) {
        Span place = new Span(in.start(), in.start() + found.length());
        Diagnostic fault = in.expected(description).diagnostic();
        for (String value : values) {
            fault = fault.with(Fix.replacing(place, found.isEmpty() ? " " + value : value));
        }
        return new SyntaxException(fault);
    }
}
