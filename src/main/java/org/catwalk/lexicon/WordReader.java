package org.catwalk.lexicon;

import java.util.List;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/** Reads what comes before an entry's category: {@code word {"," word} "::"}. */
final class WordReader {
    /** A word's tokens, and where it was written. */
    record Spelt(List<String> tokens, Span span) {}

    private WordReader() {}

    /** The keywords serve to recognise a line that was meant to start with one. */
    static List<Spelt> read(Scanner in, List<String> keywords) {
        List<Spelt> words = in.separated(",", () -> word(in));
        if (in.accept("::", Token.Kind.PUNCTUATION)) {
            return words;
        }
        int colons = in.find("::");
        if (in.sees(":")) {
            throw new SyntaxException(
                    in.next(),
                    colons < 0
                            ? "expected '::' between the word and its category, but found a single ':'"
                            : "expected '::', but found a single ':'; a word with ':' in it needs quotation marks");
        }
        Span last = in.last();
        if (colons < 0) {
            SyntaxException fault = in.expected("'::' and a category");
            throw new SyntaxException(
                    fault.diagnostic().span(), fault.getMessage() + Spelling.hint(in.text(last), keywords));
        }
        Spelt next = word(in);
        String first = String.join(" ", words.get(words.size() - 1).tokens);
        throw new SyntaxException(
                next.span,
                "expected ',' or '::' after '" + in.text(last) + "'; write " + in.text(last) + ", " + in.text(next.span)
                        + " for two words, or " + Words.quote(first + " " + String.join(" ", next.tokens))
                        + " for one entry");
    }

    private static Spelt word(Scanner in) {
        if (in.seesQuotation()) {
            return new Spelt(Words.split(in.quotation()), in.last());
        }
        if (in.atEnd() || !Entry.isBare(in.peek())) {
            throw in.expected("a word");
        }
        String word = in.take(Entry::isBare, Token.Kind.WORD);
        return new Spelt(word.equals(Words.EMPTY) ? List.of() : List.of(word), in.last());
    }
}
