package org.catwalk.category;

import java.util.ArrayDeque;
import java.util.Deque;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a category.
 *
 * <pre>
 * category = chain [("⊗" | "*" | "•" | "·" | "∙" | "⋅") chain]
 * chain    = {primary "\"} primary {"/" primary}        Lambek notation
 *          | primary {("/" | "\") primary}              result-first notation
 * primary  = NAME ["[" WORDCHARS "]"] | VARIABLE | "(" category ")"
 * </pre>
 */
public final class CategoryReader {
    /** What the names in a category mean. */
    public interface Scope {
        boolean isAbbreviation(String name);

        /** The atom or the abbreviation of that name, which is used at the span. */
        Category named(String name, Span span);

        Category variable(String name, Span span);

        void warn(Diagnostic warning);
    }

    private final Scanner in;
    private final Categories categories;
    private final Notation notation;
    private final Scope scope;

    /** A category as written, and whether it has a slash outside parentheses. */
    private record Chain(Category category, Span span, boolean slashed) {}

    public CategoryReader(Scanner in, Categories categories, Notation notation, Scope scope) {
        this.in = in;
        this.categories = categories;
        this.notation = notation;
        this.scope = scope;
    }

    public static boolean startsName(int c) {
        return Character.isLetter(c) && !isSmallGreek(c);
    }

    public static boolean continuesName(int c) {
        return (Scanner.isWordCharacter(c) || c == '\'') && !isSmallGreek(c);
    }

    private static boolean isSmallGreek(int c) {
        return c >= 'α' && c <= 'ω';
    }

    public Category category() {
        Chain left = chain();
        if (!acceptProduct()) {
            return left.category;
        }
        Span sign = in.last();
        Chain right = chain();
        String times = in.text(sign);
        if (acceptProduct()) {
            Span second = in.last();
            String a = operand(left);
            String b = operand(right);
            Chain third = chain();
            String c = operand(third);
            throw ambiguous(
                    second,
                    "the product is not associative",
                    left.span.through(third.span),
                    "(" + a + times + b + ")" + times + c,
                    a + times + "(" + b + times + c + ")");
        }
        if (left.slashed || right.slashed) {
            String bracketed = operand(left) + times + operand(right);
            scope.warn(Diagnostic.warning(
                            sign,
                            "slashes bind more tightly than the product, so this reads as " + bracketed
                                    + "; add parentheses")
                    .with(Fix.replacing(left.span.through(right.span), bracketed)));
        }
        return categories.product(left.category, right.category);
    }

    private boolean acceptProduct() {
        return in.acceptAny(Token.Kind.CONNECTIVE, "⊗", "*", "•", "·", "∙", "⋅");
    }

    private String operand(Chain chain) {
        return chain.slashed ? "(" + in.text(chain.span) + ")" : in.text(chain.span);
    }

    private Chain chain() {
        int start = in.start();
        Category first = primary();
        boolean slashed = in.sees("/") || in.sees("\\");
        Category whole = notation == Notation.LAMBEK ? lambekChain(first, start) : resultFirstChain(first);
        return new Chain(whole, in.since(start), slashed);
    }

    private Category lambekChain(Category first, int start) {
        Deque<Category> leftArguments = new ArrayDeque<>();
        Category category = first;
        while (in.accept("\\", Token.Kind.CONNECTIVE)) {
            leftArguments.push(category);
            category = primary();
        }
        while (!leftArguments.isEmpty()) {
            category = categories.functor(Connective.BACKWARD, category, leftArguments.pop());
        }
        Span result = in.since(start);
        while (in.accept("/", Token.Kind.CONNECTIVE)) {
            int argument = in.start();
            category = categories.functor(Connective.FORWARD, category, primary());
            if (in.sees("\\")) {
                throw backslashAfterSlash(result, in.text(in.since(argument)));
            }
            result = in.since(start);
        }
        return category;
    }

    private SyntaxException backslashAfterSlash(Span result, String b) {
        String a = in.text(result);
        in.accept("\\", Token.Kind.CONNECTIVE);
        Span backslash = in.last();
        int start = in.start();
        primary();
        String c = in.text(in.since(start));
        return ambiguous(
                backslash,
                "'\\' after '/' is ambiguous",
                result.through(in.last()),
                "(" + a + "/" + b + ")\\" + c,
                a + "/(" + b + "\\" + c + ")");
    }

    private static SyntaxException ambiguous(Span sign, String message, Span whole, String one, String other) {
        return new SyntaxException(Diagnostic.error(sign, message + "; expected " + one + " or " + other)
                .with(Fix.replacing(whole, one))
                .with(Fix.replacing(whole, other)));
    }

    private Category resultFirstChain(Category first) {
        Category category = first;
        while (in.acceptAny(Token.Kind.CONNECTIVE, "/", "\\")) {
            Connective slash = in.text(in.last()).equals("/") ? Connective.FORWARD : Connective.BACKWARD;
            category = categories.functor(slash, category, primary());
        }
        return category;
    }

    private Category primary() {
        if (in.accept("(", Token.Kind.OPENING)) {
            return in.enclosed(this::category, ")");
        }
        int start = in.start();
        int c = in.peek();
        if (c == '?') {
            int end = in.skip(start + 1, Scanner::isWordCharacter);
            if (end == start + 1) {
                throw new SyntaxException(in.next(), "expected a variable's name right after '?', as in ?x");
            }
            return scope.variable(in.takeTo(end, Token.Kind.VARIABLE), in.last());
        }
        if (isSmallGreek(c) && c != 'ε' && c != 'λ') {
            int end = in.skip(start + 1, next -> Character.isDigit(next) || next == '\'');
            return scope.variable(in.takeTo(end, Token.Kind.VARIABLE), in.last());
        }
        if (!startsName(c)) {
            throw in.expected("a category");
        }
        return name(start);
    }

    private Category name(int start) {
        int end = in.skip(start, CategoryReader::continuesName);
        if (in.at(end) == '[') {
            int close = in.skip(end + 1, Scanner::isWordCharacter);
            if (close == end + 1 || in.at(close) != ']') {
                throw new SyntaxException(
                        new Span(end, close), "expected letters or digits and then ']' after '[', as in S[dcl]");
            }
            end = close + 1;
        }
        boolean abbreviation = scope.isAbbreviation(Words.compose(in.text(new Span(start, end))));
        return scope.named(in.takeTo(end, abbreviation ? Token.Kind.ABBREVIATION : Token.Kind.ATOM), in.last());
    }
}
