package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a file a line at a time. An error costs only its own line.
 *
 * <pre>
 * statement = ":-" NAME {"," NAME} | NAME "::" category | WORD ARROW category ["{" term "}"]
 * </pre>
 */
public final class LexiconReader {
    private static final Pattern SEPARATOR = Pattern.compile("::|[-=]++>");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{Nd}_]*");

    private record Identity(String word, Category category, Optional<String> term) {}

    private final SourceText source;
    private final Consumer<Token> tokens;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Names names = new Names();
    private final Map<Identity, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Integer> entriesOfWord = new HashMap<>();
    private final Map<Category, Category> shared = new HashMap<>();

    private LexiconReader(SourceText source, Consumer<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    /** The lexicon, unless there are errors. */
    public static Optional<Lexicon> read(SourceText source, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        LexiconReader reader = new LexiconReader(source, tokens);
        Lines.each(source, tokens, reader::statement);
        Optional<Lexicon> lexicon = reader.lexicon();
        reader.diagnostics.forEach(diagnostics);
        return lexicon;
    }

    private Optional<Lexicon> lexicon() {
        boolean faulty = diagnostics.stream().anyMatch(Diagnostic::isError);
        if (names.primitives().isEmpty()) {
            diagnostics.add(Diagnostic.error(
                    new Span(0, 0), "the lexicon has no primitives; expected a first line such as :- S, NP, N"));
        } else if (entries.isEmpty() && !faulty) {
            diagnostics.add(
                    Diagnostic.error(new Span(0, 0), "the lexicon has no entries; expected one such as John => NP"));
        }
        return faulty || entries.isEmpty() || names.primitives().isEmpty()
                ? Optional.empty()
                : Optional.of(new Lexicon(names, List.copyOf(entries.values())));
    }

    private void statement(Span span) {
        Scanner in = Scanner.uncommented(source, span, tokens);
        try {
            if (in.accept(":-", Token.Kind.KEYWORD)) {
                primitives(in);
            } else {
                definition(in, span.end());
            }
        } catch (SyntaxException e) {
            diagnostics.add(e.diagnostic());
        }
    }

    private void primitives(Scanner in) {
        do {
            String name = Names.ahead(in, "the name of a primitive");
            in.take(Scanner::isWordCharacter, Token.Kind.ATOM);
            names.primitives().add(notReserved(name, in.last()));
        } while (in.accept(",", Token.Kind.PUNCTUATION) && !in.atEnd());
        in.expectEnd("',' or the end of the line");
    }

    private static String notReserved(String name, Span span) {
        if (name.equals(Names.VARIABLE)) {
            throw new SyntaxException(span, "'var' is the category variable, and cannot be declared");
        }
        return name;
    }

    private void definition(Scanner in, int end) {
        Span separator = separator(in, end);
        boolean family = source.text(separator).equals("::");
        int start = in.start();
        String word = in.takeTo(
                Math.min(separator.start(), in.skip(start, c -> !Words.isSpace(c))),
                family ? Token.Kind.ABBREVIATION : Token.Kind.WORD);
        Span head = in.last();
        in.takeTo(separator.end(), Token.Kind.PUNCTUATION);
        if (head.end() == separator.start() && separator.end() - separator.start() > 2) {
            warn(
                    separator,
                    "the word is '" + word
                            + "'; NLTK would take a part of this arrow into it, so put a space before the arrow");
        }
        if (family && !NAME.matcher(notReserved(word, head)).matches()) {
            throw new SyntaxException(head, "expected a family's name before '::'; the entry of a word has '=>'");
        }
        Category category =
                shared.computeIfAbsent(new CategoryReader(in, names, diagnostics::add).category(), first -> first);
        if (!in.sees("{")) {
            in.expectEnd("a slash, a meaning in braces or the end of the line");
        }
        if (family) {
            names.families().put(word, category);
            if (!in.atEnd()) {
                warn(new Span(in.start(), end), "a family has no meaning, so this is dropped");
            }
        } else {
            Optional<Term> term = in.atEnd() ? Optional.empty() : meaning(in, end);
            add(word, category, term, in.since(start), head);
        }
    }

    /** The one after the first run of non-spaces, or else the first inside that run. */
    private Span separator(Scanner in, int end) {
        int start = in.start();
        int wordEnd = in.skip(start, c -> !Words.isSpace(c));
        int next = in.skip(wordEnd, Words::isSpace);
        Matcher found = SEPARATOR.matcher(source.text());
        boolean glued = found.region(start + 1, wordEnd).find();
        Optional<Span> inside = glued ? Optional.of(new Span(found.start(), found.end())) : Optional.empty();
        boolean meaningFollows = inside.filter(
                        span -> source.text(new Span(span.end(), wordEnd)).contains("{"))
                .isPresent();
        if (!meaningFollows && found.region(next, end).lookingAt()) {
            return new Span(found.start(), found.end());
        }
        return inside.orElseThrow(() -> found.region(next, end).find()
                ? new SyntaxException(
                        new Span(start, found.start()),
                        "a word cannot have a space in it; join its parts, as in New_York")
                : new SyntaxException(new Span(start, wordEnd), "expected '=>' and a category after this word"));
    }

    private Optional<Term> meaning(Scanner in, int end) {
        in.accept("{", Token.Kind.PUNCTUATION);
        Span opening = in.last();
        int close = in.skip(opening.end(), c -> c != '}');
        if (close == end) {
            warn(opening, "this '{' is never closed, so the meaning is dropped; '#' starts a comment even here");
            return Optional.empty();
        }
        Optional<Term> term = Optional.empty();
        try {
            term = Optional.of(new LogicReader(
                            Scanner.uncommented(source, new Span(opening.end(), close), tokens), diagnostics::add)
                    .whole());
        } catch (SyntaxException e) {
            warn(e.diagnostic().span(), "this meaning cannot be read, and is dropped: " + e.getMessage());
        }
        in.passTo(close);
        in.accept("}", Token.Kind.PUNCTUATION);
        if (!in.atEnd()) {
            warn(new Span(in.start(), end), "the text after a meaning is dropped");
        }
        return term;
    }

    private void add(String word, Category category, Optional<Term> term, Span statement, Span head) {
        int number = entriesOfWord.getOrDefault(word, 0) + 1;
        Entry earlier = entries.putIfAbsent(
                new Identity(word, category, term.map(TermPrinter::nameless)),
                new Entry(word, number, category, term, statement));
        if (earlier == null) {
            entriesOfWord.put(word, number);
        } else {
            warn(
                    head,
                    "this repeats the entry on line "
                            + source.lineOf(earlier.source().start()) + ", and is dropped");
        }
    }

    private void warn(Span span, String message) {
        diagnostics.add(Diagnostic.warning(span, message));
    }
}
