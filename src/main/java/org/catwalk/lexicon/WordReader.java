package org.catwalk.lexicon;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Quotes;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.catwalk.weight.WordPattern;

/** Reads what comes before an entry's category: {@code word {"," word} "::"}. */
final class WordReader {
    /** A word's tokens, and where it was written. */
    record Spelt(List<String> tokens, Span span, Optional<WordPattern> pattern) {
        Spelt(List<String> tokens, Span span) {
            this(tokens, span, Optional.empty());
        }
    }

    /** Other formats and books put these between a word and its category. */
    private static final Pattern ARROW = Pattern.compile("=>|->|[=→⇒⊢]");

    private WordReader() {}

    /** The keywords serve to recognise a line that was meant to start with one. */
    static List<Spelt> read(Scanner in, List<String> keywords) {
        List<Spelt> words = in.separated(",", () -> word(in));
        if (in.accept("::", Token.Kind.PUNCTUATION)) {
            return words;
        }
        int colons = Quotes.findOutside(in, "::");
        if (in.sees(":") && colons >= 0) {
            throw new SyntaxException(
                    in.next(), "expected '::', but found a single ':'; a word with ':' in it needs quotation marks");
        }
        if (in.sees(":")) {
            throw new SyntaxException(Diagnostic.error(
                            in.next(), "expected '::' between the word and its category, but found a single ':'")
                    .with(Fix.replacing(in.next(), "::")));
        }
        Span last = in.last();
        if (colons < 0) {
            Diagnostic fault = in.expected("'::' and a category").diagnostic();
            int arrow = in.matchAt(in.start(), ARROW);
            throw new SyntaxException(
                    arrow > 0
                            ? fault.with(Fix.replacing(new Span(in.start(), in.start() + arrow), "::"))
                            : fault.suggesting(in.text(last), last, keywords));
        }
        if (words.get(words.size() - 1)
                        .pattern()
                        .filter(pattern -> pattern.ending().isEmpty())
                        .isPresent()
                || seesStrayStar(in, words, colons)) {
            throw new SyntaxException(
                    new Span(words.get(words.size() - 1).span.start(), colons),
                    "a pattern is 'unknown' or 'any', then perhaps 'digit', 'symbol', 'capital' or 'lower', then '*' with"
                            + " any letters right after it, as in unknown lower *ed");
        }
        Spelt next = word(in);
        String two = in.text(last) + ", " + in.text(next.span);
        String one =
                Words.quote(String.join(" ", words.get(words.size() - 1).tokens) + " " + String.join(" ", next.tokens));
        throw new SyntaxException(Diagnostic.error(
                        next.span,
                        "expected ',' or '::' after '" + in.text(last) + "'; write " + two + " for two words, or " + one
                                + " for one entry")
                .with(Fix.replacing(last.through(next.span), two))
                .with(Fix.replacing(last.through(next.span), one)));
    }

    /** Whether a pattern's keyword has just been read as a word, though a star follows before the colons. */
    private static boolean seesStrayStar(Scanner in, List<Spelt> words, int colons) {
        String last = in.text(words.get(words.size() - 1).span);
        return Arrays.stream(WordPattern.Keyword.values())
                        .anyMatch(keyword -> keyword.word().equals(last))
                && in.text(new Span(in.start(), colons)).contains("*");
    }

    private static Spelt word(Scanner in) {
        int start = in.start();
        Optional<WordPattern> pattern = WordPattern.read(in);
        if (pattern.isPresent()) {
            return new Spelt(List.of(pattern.get().toString()), in.since(start), pattern);
        }
        if (Quotes.comesNext(in)) {
            return new Spelt(Words.split(Quotes.read(in)), in.last());
        }
        if (in.atEnd() || !Entry.isBare(in.peek())) {
            throw in.expected("a word");
        }
        String word = in.take(Entry::isBare, Token.Kind.WORD);
        return new Spelt(word.equals(Words.EMPTY) ? List.of() : List.of(word), in.last());
    }
}
