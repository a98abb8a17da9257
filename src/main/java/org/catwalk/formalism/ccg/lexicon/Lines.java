package org.catwalk.formalism.ccg.lexicon;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Cuts a lexicon into statements, leaving out comments and the Python that a pasted one is wrapped in. */
final class Lines {
    private static final Pattern OPENER = Pattern.compile("(?:[^#]*[(=])?\\s*[rRuU]?(\"\"\"|''')(?:\\\\$)?");
    private static final Pattern PROMPT = Pattern.compile("\\s*\\.\\.\\.");

    private final SourceText source;
    private final Consumer<Token> tokens;
    private String quotes = "";
    private boolean doctest;
    private boolean begun;
    private boolean ended;

    private Lines(SourceText source, Consumer<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    static void each(SourceText source, Consumer<Token> tokens, Consumer<Span> statements) {
        Lines lines = new Lines(source, tokens);
        for (int number = 1; number <= source.lineCount(); number++) {
            lines.cut(source.line(number), statements);
        }
    }

    private void cut(Span line, Consumer<Span> statements) {
        String text = source.text(line);
        int start = wrapping(text);
        int closer = quotes.isEmpty() ? -1 : text.indexOf(quotes, start);
        int comment = text.indexOf('#', start);
        int end = ended ? start : Math.min(closer < 0 ? text.length() : closer, comment < 0 ? text.length() : comment);
        ended |= closer >= 0;
        comment(line.start(), line.start() + start);
        if (!text.substring(start, end).chars().allMatch(Words::isSpace)) {
            begun = true;
            statements.accept(new Span(line.start() + start, line.start() + end));
        }
        comment(line.start() + end, line.end());
    }

    /** How much of the line's start is Python. */
    private int wrapping(String text) {
        if (begun || !quotes.isEmpty()) {
            Matcher prompt = PROMPT.matcher(text);
            return doctest && prompt.lookingAt() ? prompt.end() : 0;
        }
        Matcher opener = OPENER.matcher(text);
        if (!opener.lookingAt()) {
            return 0;
        }
        quotes = opener.group(1);
        doctest = text.strip().startsWith(">>>");
        return opener.end();
    }

    private void comment(int start, int end) {
        if (end > start) {
            tokens.accept(new Token(Token.Kind.COMMENT, new Span(start, end)));
        }
    }
}
