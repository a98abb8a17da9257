package org.catwalk.formalism.ccg.lexicon;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Cuts a lexicon into statements, leaving out comments and the Python that a pasted one is wrapped in. */
final class Lines {
    private static final Pattern PROMPT = Pattern.compile("\\h*\\.\\.\\.");
    private static final Pattern QUOTES_OR_COMMENT = Pattern.compile("#|\"{3}|'{3}");
    private static final Pattern PRIMITIVES = Pattern.compile("(?m)^\\h*+(?:\\.\\.\\.\\h*+)?:-");
    private static final Pattern QUOTED_WORD = Pattern.compile("\\h*word\\h+(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|“[^”]*+”)");

    private final SourceText source;
    private final Consumer<Token> tokens;

    /** This is the whole text, or else the inside of the Python string that holds the lexicon. */
    private final Span body;

    private final boolean pasted;

    private Lines(SourceText source, Consumer<Token> tokens) {
        Optional<Span> string = pythonString(source.text());
        this.source = source;
        this.tokens = tokens;
        this.body = string.orElse(new Span(0, source.text().length()));
        this.pasted = string.isPresent();
    }

    /** Each statement starts at a character that is no space. */
    static void each(SourceText source, Consumer<Token> tokens, Consumer<Span> statements) {
        Lines lines = new Lines(source, tokens);
        for (int number = 1; number <= source.lineCount(); number++) {
            lines.cut(source.line(number), statements);
        }
    }

    /** Finds the first string in triple quotes that declares primitives, unless some are declared above it. */
    private static Optional<Span> pythonString(String text) {
        Matcher mark = QUOTES_OR_COMMENT.matcher(text);
        Matcher primitives = PRIMITIVES.matcher(text);
        int first = primitives.find() ? primitives.start() : text.length();
        Optional<Span> fallback = Optional.empty();
        for (int from = 0; from < first && mark.region(from, first).find(); ) {
            boolean comment = mark.group().equals("#");
            int close = text.indexOf(comment ? "\n" : mark.group(), mark.end());
            int end = close < 0 ? text.length() : close;
            if (!comment) {
                Span inside = new Span(mark.end() + (text.startsWith("\\\n", mark.end()) ? 1 : 0), end);
                if (primitives.region(inside.start(), end).find()) {
                    return Optional.of(inside);
                }
                fallback = fallback.or(() -> Optional.of(inside));
            }
            from = end + mark.group().length();
        }
        return first == text.length() ? fallback : Optional.empty();
    }

    private void cut(Span line, Consumer<Span> statements) {
        int start = Math.min(Math.max(line.start(), body.start()), line.end());
        int end = Math.max(start, Math.min(line.end(), body.end()));
        String text = source.text().substring(start, end);
        Matcher prompt = PROMPT.matcher(text);
        int from = pasted && prompt.lookingAt() && !isEntry(text, prompt.end()) ? prompt.end() : 0;
        comment(line.start(), start + from);
        int comment = text.indexOf('#', from);
        if (comment >= 0) {
            Matcher quoted = QUOTED_WORD.matcher(text).region(from, text.length());
            comment = quoted.lookingAt() ? text.indexOf('#', quoted.end()) : comment;
        }
        int to = comment < 0 ? text.length() : comment;
        while (from < to && Words.isSpace(text.charAt(from))) {
            from++;
        }
        if (from < to) {
            statements.accept(new Span(start + from, start + to));
        }
        comment(start + to, line.end());
    }

    /** Three dots before a lone arrow are a word, and no prompt. */
    private static boolean isEntry(String text, int afterDots) {
        return text.substring(afterDots).matches("\\h*[-=]+>(?!\\h+[-=]+>).*");
    }

    private void comment(int start, int end) {
        if (end > start) {
            tokens.accept(new Token(Token.Kind.COMMENT, new Span(start, end)));
        }
    }
}
