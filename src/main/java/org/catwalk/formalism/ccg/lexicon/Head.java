package org.catwalk.formalism.ccg.lexicon;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.catwalk.weight.WordPattern;

/**
 * The start of an entry or of a family's definition: the word, pattern or name, and the sign after it.
 *
 * @param word the word or the name, or else the pattern's text
 */
record Head(String word, Optional<WordPattern> pattern, Span span, String separator) {
    static final Pattern ARROW = Pattern.compile("[-=]++>");

    private static final Pattern GLUED = Pattern.compile("::|[-=]++>");
    private static final Pattern SEPARATOR = Pattern.compile("::|:=|[-=]++>");
    private static final Pattern PATTERN = Pattern.compile("(?:unknown|any)\\h");

    boolean isFamily() {
        return separator.equals("::");
    }

    /** Returns the line's first word if it may be a keyword. No word is reserved: before a separator it is none. */
    static String keyword(Scanner in) {
        int end = in.skip(in.start(), c -> !Words.isSpace(c));
        return in.matchAt(in.skip(end, Words::isSpace), SEPARATOR) > 0 ? "" : in.text(new Span(in.start(), end));
    }

    static Head read(SourceText source, Scanner in, int end, Consumer<Diagnostic> warnings) {
        int start = in.start();
        Optional<WordPattern> pattern = WordPattern.read(in);
        if (pattern.isPresent()) {
            return ended(in, pattern.get().toString(), pattern, in.since(start));
        }
        if (in.sees("word") && keyword(in).equals("word") && isQuoted(in)) {
            in.accept("word", Token.Kind.KEYWORD);
            String word = Quotes.read(in);
            if (word.isEmpty() || word.chars().anyMatch(Words::isSpace)) {
                throw new SyntaxException(in.last(), "a word cannot be empty, or have a space in it");
            }
            return ended(in, word, Optional.empty(), in.since(start));
        }
        Span separator = separator(source, in, end);
        boolean family = source.text(separator).equals("::");
        String word = in.takeTo(
                Math.min(separator.start(), in.skip(start, c -> !Words.isSpace(c))),
                family ? Token.Kind.ABBREVIATION : Token.Kind.WORD);
        Span span = in.last();
        in.takeTo(separator.end(), Token.Kind.PUNCTUATION);
        if (span.end() == separator.start() && separator.end() - separator.start() > 2) {
            warnings.accept(Diagnostic.warning(
                            separator,
                            "the word is '" + word
                                    + "'; NLTK would take a part of this arrow into it, so put a space before the arrow")
                    .with(spaceBefore(separator)));
        }
        return new Head(word, Optional.empty(), span, source.text(separator));
    }

    private static Fix spaceBefore(Span span) {
        return new Fix("Add the space", List.of(new Edit(new Span(span.start(), span.start()), " ")));
    }

    private static boolean isQuoted(Scanner in) {
        int next = in.at(in.skip(in.start() + "word".length(), Words::isSpace));
        return next == '"' || next == '“';
    }

    private static Head ended(Scanner in, String word, Optional<WordPattern> pattern, Span span) {
        int length = in.sees("::") ? 0 : in.matchAt(in.start(), SEPARATOR);
        if (length == 0) {
            throw in.expected("'=>' and a category");
        }
        return new Head(word, pattern, span, in.takeTo(in.start() + length, Token.Kind.PUNCTUATION));
    }

    /** Finds the separator after the first run of non-spaces, or else the first inside that run. */
    private static Span separator(SourceText source, Scanner in, int end) {
        int start = in.start();
        int wordEnd = in.skip(start, c -> !Words.isSpace(c));
        int next = in.skip(wordEnd, Words::isSpace);
        Matcher glued = GLUED.matcher(source.text()).region(start + 1, wordEnd);
        Optional<Span> inside = glued.find() ? Optional.of(new Span(glued.start(), glued.end())) : Optional.empty();
        boolean meaningFollows = inside.filter(
                        span -> source.text(new Span(span.end(), wordEnd)).contains("{"))
                .isPresent();
        int length = in.matchAt(next, SEPARATOR);
        if (!meaningFollows && length > 0) {
            return new Span(next, next + length);
        }
        return inside.orElseThrow(() -> new SyntaxException(fault(source, in, new Span(start, wordEnd), end)));
    }

    private static Diagnostic fault(SourceText source, Scanner in, Span word, int end) {
        Matcher later = SEPARATOR.matcher(source.text()).region(word.start() + 1, end);
        if (!later.find()) {
            Diagnostic missing = Diagnostic.error(word, "expected '=>' and a category after this word");
            int next = in.skip(word.end(), Words::isSpace);
            if (in.at(next) == ':' || in.at(next) == '=') {
                return missing.with(Fix.replacing(new Span(next, next + 1), "=>"));
            }
            return missing.suggesting(source.text(word), LexiconReader.KEYWORDS);
        }
        Span before = new Span(word.start(), later.start());
        if (later.start() < word.end()) {
            Span sign = new Span(later.start(), later.end());
            return Diagnostic.error(sign, "':=' needs a space before it").with(spaceBefore(sign));
        }
        if (in.matchAt(word.start(), PATTERN) > 0 && source.text(before).contains("*")) {
            return Diagnostic.error(
                    before,
                    "a pattern is an optional digit, symbol, capital or lower, then '*' and letters, as in unknown lower *ed");
        }
        String written = source.text(before).stripTrailing();
        if (written.contains(",")) {
            return Diagnostic.error(before, "an entry has one word; give each of these words a line of its own");
        }
        return Diagnostic.error(before, "a word cannot have a space in it; join its parts, as in New_York")
                .with(Fix.replacing(
                        new Span(word.start(), word.start() + written.length()),
                        String.join("_", Words.split(written))));
    }
}
