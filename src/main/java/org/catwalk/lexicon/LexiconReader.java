package org.catwalk.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryReader;
import org.catwalk.category.Notation;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.typing.Declarations;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Quotes;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a file a line at a time. An error costs only its own line. */
public final class LexiconReader {
    private static final List<String> KEYWORDS = List.of("goal", "let", "notation");
    static final String END = "the end of the line";

    private final SourceText source;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Categories categories = new Categories();
    private final Dialect dialect;
    private final Names names;
    private final List<String> keywords;
    private final Map<String, Span> chosen = new HashMap<>();
    private final Declarations declarations;
    private final EntryReader entries;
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
        this.keywords = Stream.of(
                        KEYWORDS, Declarations.KEYWORDS, dialect.choices().keySet())
                .<String>flatMap(Collection::stream)
                .toList();
        this.source = source;
        this.declarations = new Declarations(source);
        this.entries = new EntryReader(source, names, declarations);
        this.misreading = misreading;
    }

    /** Returns the lexicon, unless there are errors. */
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
        entries.warnOfUnboundLetters();
        Logic logic = declarations.check(diagnostics::add);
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
                logic,
                choices,
                new Header(
                        firstStatement,
                        Optional.ofNullable(notationSpan),
                        Optional.ofNullable(goalSpan),
                        Map.copyOf(chosen))));
    }

    private void statement(Scanner in) {
        firstStatement = firstStatement < 0 ? in.start() : firstStatement;
        String keyword = in.word();
        boolean declares = Declarations.KEYWORDS.contains(keyword);
        if (!keywords.contains(keyword) || Quotes.findOutside(in, declares ? "::" : ":") >= 0) {
            sawEntry = true;
            entries.read(in, misreading.apply(notation), keywords);
            return;
        }
        if (declares) {
            declarations.statement(in);
            return;
        }
        in.accept(keyword, Token.Kind.KEYWORD);
        switch (keyword) {
            case "goal" -> goal(in);
            case "let" -> abbreviation(in);
            case "notation" -> notation(in);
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
            throw new SyntaxException(
                    Diagnostic.error(keyword, "'notation' must be the first statement; move it to the top")
                            .with(new Fix("Move it to the top", Edit.moving(source, keyword.start(), firstStatement))));
        }
        notation = named;
        notationSpan = in.last();
        in.expectEnd(END);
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
