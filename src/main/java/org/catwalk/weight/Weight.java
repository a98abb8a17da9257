package org.catwalk.weight;

import java.math.BigDecimal;
import java.util.List;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Weights and scores are whole numbers of millionths, held in a {@code long}, so that their sums are exact. */
public final class Weight {
    public static final long ONE = 1_000_000;
    /** A file may write six digits on each side of the point. */
    public static final long LARGEST = ONE * ONE - 1;

    private static final int PLACES = 6;

    private Weight() {}

    /** Reads a weight such as {@code @ -0.35} if one comes next. A missing weight is 0. */
    public static long read(Scanner in) {
        if (!in.sees("@")) {
            return 0;
        }
        int at = in.start();
        if (at > 0 && !Words.isSpace(in.at(at - 1))) {
            Span sign = new Span(at, at + 1);
            throw new SyntaxException(Diagnostic.error(sign, "a weight needs a space before its '@'")
                    .with(new Fix("Add the space", List.of(new Edit(sign, " @")))));
        }
        in.accept("@", Token.Kind.PUNCTUATION);
        return number(in);
    }

    /**
     * Reads a weight that may not be above 0. Such a weight can be paid after the words' own, and A* is right only if
     * no score rises then.
     *
     * @param owner what has the weight, such as "an argument"
     */
    public static long readPenalty(Scanner in, String owner) {
        long weight = read(in);
        if (weight > 0) {
            throw new SyntaxException(Diagnostic.error(in.last(), "the weight of " + owner + " cannot be above 0")
                    .with(Fix.replacing(in.last(), print(-weight))));
        }
        return weight;
    }

    private static long number(Scanner in) {
        int start = in.start();
        boolean negative = in.at(start) == '-' || in.at(start) == '−';
        int first = negative || in.at(start) == '+' ? start + 1 : start;
        int point = in.skip(first, Weight::isDigit);
        if (point == first) {
            throw in.expected("a number such as 2 or -0.35");
        }
        boolean hasFraction = (in.at(point) == '.' || in.at(point) == ',') && isDigit(in.at(point + 1));
        int end = hasFraction ? in.skip(point + 1, Weight::isDigit) : point;
        Span whole = new Span(start, in.skip(end, c -> c == '.' || Scanner.isWordCharacter(c)));
        if (whole.end() > end) {
            throw new SyntaxException(
                    whole, "expected a number such as 2 or -0.35, but found '" + in.text(whole) + "'");
        }
        if (hasFraction && in.at(point) == ',') {
            throw new SyntaxException(Diagnostic.error(whole, "a weight is written with a point, not a comma")
                    .with(Fix.replacing(whole, in.text(whole).replace(',', '.'))));
        }
        if (point - first > PLACES || end - point - 1 > PLACES) {
            throw new SyntaxException(whole, "a weight has at most six digits on each side of its point");
        }
        long value = 0;
        for (int i = first; i <= point + PLACES; i++) {
            value = i == point ? value : 10 * value + (i < end ? in.at(i) - '0' : 0);
        }
        in.takeTo(end, Token.Kind.CONSTANT);
        return negative ? -value : value;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Returns the exact value, with no zeros at the end of its fraction. */
    public static BigDecimal decimal(long weight) {
        BigDecimal shortest = BigDecimal.valueOf(weight, PLACES).stripTrailingZeros();
        return shortest.setScale(Math.max(0, shortest.scale()));
    }

    /** Writes a weight or a score as a file would, such as {@code -0.35}. */
    public static String print(long weight) {
        return decimal(weight).toPlainString();
    }

    /** Writes what follows a category that has this weight: {@code " @ -0.35"}, or nothing for 0. */
    public static String suffix(long weight) {
        return weight == 0 ? "" : " @ " + print(weight);
    }

    /** Rounds a number to six places, and to the largest weight if it lies beyond that. */
    public static long of(double number) {
        return Math.max(-LARGEST, Math.min(LARGEST, Math.round(number * ONE)));
    }

    /** Returns the natural logarithm, rounded to two places so that an extracted grammar stays readable. */
    public static long ofLogarithm(double number) {
        return of(Math.rint(100 * StrictMath.log(number)) / 100);
    }
}
