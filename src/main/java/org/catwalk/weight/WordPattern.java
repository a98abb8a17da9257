package org.catwalk.weight;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the tokens that have a shape and an ending, as {@code unknown lower *ed} does.
 *
 * <pre>
 * pattern = ("unknown" | "any") ["digit" | "symbol" | "capital" | "lower"] "*" {LETTER}
 * </pre>
 *
 * @param shape null if any shape fits
 */
public record WordPattern(Keyword keyword, @Nullable Shape shape, String ending) {
    public enum Keyword {
        /** The pattern serves tokens that have no entry of their own. */
        UNKNOWN,
        /** The pattern adds to the entries of every token that it fits. */
        ANY;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What comes after the ending keeps words such as {@code *3} out, which a file may have beside the word "any". */
    private static final Pattern SYNTAX = Pattern.compile("(?:unknown|any)\\h+(?:(?:digit|symbol|capital|lower)\\h*)?"
            + "\\*[\\p{L}\\p{M}]*+(?=$|[\\h\\v,%#]|::|-+>|=+>)");

    /** No format lets two bare words stand before its separator, so this can only be a pattern that lacks its star. */
    private static final Pattern STARLESS =
            Pattern.compile("(?:unknown|any)\\h+(?:digit|symbol|capital|lower)(?=\\h*(?:::|-+>|=+>))");

    /** Whether a pattern comes next. No word is reserved: without its star, {@code unknown} is a word like any other. */
    public static boolean isNext(Scanner in) {
        return (in.sees("unknown") || in.sees("any")) && in.matchAt(in.start(), SYNTAX) > 0;
    }

    /** Reads a pattern if one comes next. */
    public static Optional<WordPattern> read(Scanner in) {
        if (!isNext(in)) {
            refuseStarless(in);
            return Optional.empty();
        }
        Keyword keyword = Keyword.valueOf(keyword(in));
        Shape shape = in.sees("*") ? null : Shape.valueOf(keyword(in));
        String starred = in.takeTo(in.skip(in.start() + 1, WordPattern::isLetter), Token.Kind.VARIABLE);
        return Optional.of(new WordPattern(keyword, shape, starred.substring(1)));
    }

    private static void refuseStarless(Scanner in) {
        int length = in.sees("unknown") || in.sees("any") ? in.matchAt(in.start(), STARLESS) : 0;
        if (length > 0) {
            Span place = new Span(in.start(), in.start() + length);
            String mended = in.text(place) + " *";
            throw new SyntaxException(
                    Diagnostic.error(place, "a pattern ends in '*' and perhaps an ending; write " + mended)
                            .with(Fix.replacing(place, mended)));
        }
    }

    private static String keyword(Scanner in) {
        return in.take(Character::isLetter, Token.Kind.KEYWORD).toUpperCase(Locale.ROOT);
    }

    /** The vowel signs of many scripts are marks, and count as letters. */
    static boolean isLetter(int c) {
        int type = Character.getType(c);
        return Character.isLetter(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    @Override
    public String toString() {
        return keyword.word() + (shape == null ? "" : " " + shape.word()) + " *" + ending;
    }
}
