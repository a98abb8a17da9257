package org.catwalk.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** A cursor over one statement. White space between tokens is free, and {@code %} starts a comment. */
public final class Scanner {
    /** Readers descend into brackets by recursion. */
    public static final int MAX_NESTING = 500;

    private static final int MAX_CHAIN = 10_000;

    private final String text;
    private final int end;
    private final Consumer<Token> tokens;
    private int position;
    private int lastStart;
    private int lastEnd;

    /** Readers try many things at one place, so the next token's start, first character and word are found once. */
    private int tokenStart = -1;

    private int first;
    private @Nullable String word;

    private int nesting;
    private boolean percentComments = true;
    private @Nullable Span unclosedComment;

    private @Nullable CommentMarks comments;

    public Scanner(SourceText source, Span statement, Consumer<Token> tokens) {
        this(source.text(), statement.start(), statement.end(), tokens);
    }

    private Scanner(String text, int start, int end, Consumer<Token> tokens) {
        this.text = text;
        this.position = start;
        this.end = end;
        this.tokens = tokens;
        this.lastStart = start;
        this.lastEnd = start;
    }

    /** A scanner over a whole file whose statements run over lines. A comment goes from its opener to its closer. */
    public static Scanner overLines(SourceText source, String opener, String closer, Consumer<Token> tokens) {
        Scanner in = new Scanner(source, new Span(0, source.text().length()), tokens);
        in.comments = new CommentMarks(opener, closer);
        in.percentComments = false;
        return in;
    }

    /** A scanner over a statement that has had its comment cut off. */
    public static Scanner uncommented(SourceText source, Span statement, Consumer<Token> tokens) {
        Scanner in = new Scanner(source, statement, tokens);
        in.percentComments = false;
        return in;
    }

    /** A scanner over a text from the command line or a field of the window. */
    public static Scanner of(String text) {
        SourceText source = new SourceText("", text);
        return new Scanner(source, new Span(0, source.text().length()), Token.IGNORED);
    }

    /** Gives each line that has more than a comment to the reader. An error costs only its own line. */
    public static void eachLine(
            SourceText source, Consumer<Token> tokens, Consumer<Scanner> reader, Consumer<Diagnostic> errors) {
        for (int line = 1; line <= source.lineCount(); line++) {
            Scanner in = new Scanner(source, source.line(line), tokens);
            try {
                if (!in.atEnd()) {
                    reader.accept(in);
                }
            } catch (SyntaxException e) {
                errors.accept(e.diagnostic());
            }
            in.finish();
        }
    }

    /** Some keyboards put one after an arrow, to choose between its plain and its emoji form. */
    private static boolean isVariationSelector(int c) {
        return c == '\uFE0E' || c == '\uFE0F';
    }

    public static boolean isWordCharacter(int c) {
        return c <= '~'
                ? (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_'
                : Character.isLetterOrDigit(c) || isMark(Character.getType(c));
    }

    private static boolean isMark(int type) {
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** Where the next token starts. */
    public int start() {
        return position == tokenStart ? position : passSpace();
    }

    private int passSpace() {
        for (first = at(position); first >= 0; first = at(position)) {
            if (first == ' ' || Words.isSpace(first) || isVariationSelector(first)) {
                position++;
            } else if (comments != null && first == comments.opener().charAt(0) && hasAt(position, comments.opener())) {
                passComment(comments);
            } else {
                break;
            }
        }
        word = null;
        tokenStart = position;
        return position;
    }

    private void passComment(CommentMarks marks) {
        int close = marks.end(text, position);
        unclosedComment =
                close < 0 ? new Span(position, position + marks.opener().length()) : null;
        Span comment = new Span(position, close < 0 ? end : close);
        tokens.accept(new Token(Token.Kind.COMMENT, comment));
        position = comment.end();
    }

    /** The opener of a comment that ran to the end of the file. */
    public Optional<Span> unclosedComment() {
        return Optional.ofNullable(unclosedComment);
    }

    /** A second cursor at this place, which reports no tokens. */
    public Scanner lookahead() {
        Scanner ahead = new Scanner(text, position, end, Token.IGNORED);
        ahead.comments = comments;
        ahead.percentComments = percentComments;
        ahead.lastStart = lastStart;
        ahead.lastEnd = lastEnd;
        return ahead;
    }

    /** After an error: passes over everything up to and including the symbol. */
    public void skipPast(String symbol) {
        while (start() < end && !accept(symbol, Token.Kind.PUNCTUATION)) {
            int close = peek() == '"' ? skip(position + 1, c -> c != '"' && !Words.isSpace(c)) : position;
            position = (at(close) == '"' ? close : position) + 1;
        }
    }

    /** The span of the token last read. */
    public Span last() {
        return new Span(lastStart, lastEnd);
    }

    /** From an earlier {@link #start} to the end of the token last read. */
    public Span since(int start) {
        return new Span(start, Math.max(start, lastEnd));
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** The first character of the next token, or -1 at a comment or the end. */
    public int peek() {
        start();
        return first == '%' && percentComments ? -1 : first;
    }

    public boolean atEnd() {
        return peek() < 0;
    }

    /** The character at an offset, or -1 past the end. */
    public int at(int offset) {
        if (offset >= end) {
            return -1;
        }
        char c = text.charAt(offset);
        return Character.isHighSurrogate(c) ? text.codePointAt(offset) : c;
    }

    /** The offset after the run of fitting characters that begins at an offset. */
    public int skip(int from, IntPredicate fits) {
        int offset = from;
        for (int c = at(offset); c >= 0 && fits.test(c); c = at(offset)) {
            offset += Character.charCount(c);
        }
        return offset;
    }

    /** The length of the pattern's match at an offset, or 0. */
    public int matchAt(int offset, Pattern pattern) {
        Matcher match = pattern.matcher(text).region(offset, end);
        return match.lookingAt() ? match.end() - offset : 0;
    }

    /** Passes over what another scanner has read. */
    public void passTo(int offset) {
        position = offset;
    }

    /** The run of fitting characters that comes next, without reading it. */
    public String ahead(IntPredicate fits) {
        return Words.compose(text.substring(start(), skip(start(), fits)));
    }

    /** The letters, digits and underscores that come next, without reading them. */
    public String word() {
        start();
        if (word == null) {
            word = isWordCharacter(first) ? text.substring(position, skip(position, Scanner::isWordCharacter)) : "";
        }
        return word;
    }

    public boolean sees(String symbol) {
        start();
        return symbol.isEmpty()
                || ((symbol.charAt(0) == first || first > Character.MAX_VALUE) && hasAt(position, symbol));
    }

    boolean hasAt(int offset, String symbol) {
        return offset + symbol.length() <= end && text.startsWith(symbol, offset);
    }

    public boolean accept(String symbol, Token.Kind kind) {
        if (!sees(symbol)) {
            return false;
        }
        advance(position + symbol.length(), kind);
        return true;
    }

    /** Reads the first of these symbols that comes next. */
    public boolean acceptAny(Token.Kind kind, String... symbols) {
        for (String symbol : symbols) {
            if (accept(symbol, kind)) {
                return true;
            }
        }
        return false;
    }

    /** Reads the symbol, or fails with "expected" and the description. */
    public void expect(String symbol, Token.Kind kind, String description) {
        if (!accept(symbol, kind)) {
            throw expected(description);
        }
    }

    /** Reads the text up to an offset as one token. */
    public String takeTo(int offset, Token.Kind kind) {
        advance(offset, kind);
        return Words.compose(text.substring(lastStart, lastEnd));
    }

    private void advance(int offset, Token.Kind kind) {
        lastStart = start();
        lastEnd = offset;
        position = offset;
        if (!tokens.equals(Token.IGNORED)) {
            tokens.accept(new Token(kind, last()));
        }
    }

    public String take(IntPredicate fits, Token.Kind kind) {
        return takeTo(skip(start(), fits), kind);
    }

    /** Reads what is inside the bracket just read, then the closing one, which has the given spellings. */
    public <T> T enclosed(Supplier<T> inside, String... closers) {
        Span opening = last();
        T value = nested(inside);
        if (acceptAny(Token.Kind.CLOSING, closers)) {
            return value;
        }
        if (atEnd()) {
            throw new SyntaxException(
                    opening, "this '" + text(opening) + "' is never closed; expected '" + closers[0] + "'");
        }
        throw expected("'" + closers[0] + "'");
    }

    /** Reads one or more elements with the separator between them. */
    public <T> List<T> separated(String separator, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        do {
            elements.add(element.get());
        } while (accept(separator, Token.Kind.PUNCTUATION));
        return elements;
    }

    public <T> T nested(Supplier<T> inside) {
        if (nesting == MAX_NESTING) {
            throw new SyntaxException(last(), "this is nested more than " + MAX_NESTING + " deep");
        }
        nesting++;
        try {
            return inside.get();
        } finally {
            nesting--;
        }
    }

    /** A chain such as {@code f a b} or {@code a + b + c} nests without brackets, so its links are bounded too. */
    public void requireShortChain(int links, String noun) {
        if (links > MAX_CHAIN) {
            throw new SyntaxException(last(), "there are more than " + Words.count(MAX_CHAIN, noun) + " in a row");
        }
    }

    /** An error at the next token that says what was expected and what stands there. */
    public SyntaxException expected(String description) {
        if (atEnd()) {
            Span place = lastEnd > lastStart ? last() : new Span(position, position);
            return new SyntaxException(
                    place, "expected " + description + (text(place).isEmpty() ? "" : " after '" + text(place) + "'"));
        }
        Span next = next();
        int c = peek();
        boolean invisible = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
        String found =
                invisible ? String.format(Locale.ROOT, "the invisible character U+%04X", c) : "'" + text(next) + "'";
        return new SyntaxException(next, "expected " + description + ", but found " + found);
    }

    /** The next word, or else the next character. */
    public Span next() {
        int length = word().isEmpty() ? Character.charCount(first) : word().length();
        return new Span(position, Math.min(end, position + length));
    }

    public void expectEnd(String description) {
        if (!atEnd()) {
            throw expected(description);
        }
    }

    /** Passes over what an error left unread, and reads the comment if there is one. */
    public void finish() {
        int comment = Quotes.findOutside(this, "%");
        if (comment >= 0) {
            position = comment;
            takeTo(end, Token.Kind.COMMENT);
        }
    }
}
