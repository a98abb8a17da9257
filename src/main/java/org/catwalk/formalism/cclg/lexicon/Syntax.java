package org.catwalk.formalism.cclg.lexicon;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/** The words and symbols of the file syntax, with their Unicode spellings. */
public final class Syntax {
    private static final Set<String> RESERVED =
            Set.of("Base_Categories", "lex", "let", "transformation", "true", "false", "fs", "bool");

    private Syntax() {}

    static Scanner scanner(SourceText source, Consumer<Token> tokens) {
        return Scanner.overLines(source, "%", "\n", tokens);
    }

    /** Whether the text can be written without quotation marks. */
    public static boolean isName(String text) {
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (!isNameCharacter(text.codePointAt(at))) {
                return false;
            }
        }
        return !text.isEmpty() && !RESERVED.contains(text);
    }

    /** Reads a feature, which may be a reserved word. */
    static String feature(Scanner in) {
        if (!seesNameCharacter(in)) {
            throw in.expected("a feature");
        }
        return in.take(Syntax::isNameCharacter, Token.Kind.WORD);
    }

    static boolean seesNameCharacter(Scanner in) {
        return !in.atEnd() && isNameCharacter(in.peek());
    }

    static boolean isNameCharacter(int c) {
        return Scanner.isWordCharacter(c) && c != 'λ';
    }

    static String nextName(Scanner in) {
        return in.ahead(Syntax::isNameCharacter);
    }

    static boolean seesName(Scanner in) {
        return seesNameCharacter(in) && !RESERVED.contains(nextName(in));
    }

    static boolean seesKeyword(Scanner in, String keyword) {
        return in.sees(keyword) && nextName(in).equals(keyword);
    }

    static boolean keyword(Scanner in, String keyword) {
        return seesKeyword(in, keyword) && in.accept(keyword, Token.Kind.KEYWORD);
    }

    static String name(Scanner in, Token.Kind kind, String description) {
        return take(in, nextName(in), kind, description);
    }

    /** Reads the name that {@link #nextName} has just given. */
    static String take(Scanner in, String name, Token.Kind kind, String description) {
        if (name.isEmpty() || RESERVED.contains(name)) {
            throw in.expected(description + (name.isEmpty() ? "" : " that is not a reserved word"));
        }
        // The text differs from the name only where its accents are decomposed.
        return in.accept(name, kind) ? name : in.take(Syntax::isNameCharacter, kind);
    }

    static boolean symbol(Scanner in, char ascii, char unicode) {
        int next = in.peek();
        return (next == ascii || next == unicode) && in.accept(Character.toString(next), Token.Kind.CONNECTIVE);
    }

    static boolean opening(Scanner in) {
        return in.peek() == '(' && in.accept("(", Token.Kind.OPENING);
    }

    /** Reads on after an opening parenthesis. If the statement or its part ends first, that parenthesis is at fault. */
    static <T> T parenthesised(Scanner in, Supplier<T> inside) {
        Span opening = in.last();
        return in.enclosed(
                () -> {
                    T value = inside.get();
                    if (in.sees(",") && closesLater(in)) {
                        throw new SyntaxException(
                                in.next(),
                                "expected ')', but found ','; only a macro with parameters takes a list, and other arguments follow one another, as in P x y");
                    }
                    if (in.sees(";") || in.sees(",") || in.sees(":")) {
                        throw new SyntaxException(
                                opening, "this '(' is never closed; expected ')' before '" + in.text(in.next()) + "'");
                    }
                    return value;
                },
                ")");
    }

    /** Whether the statement goes on to close a parenthesis that is open here. */
    private static boolean closesLater(Scanner in) {
        Scanner ahead = in.lookahead();
        int depth = 1;
        while (depth > 0 && !ahead.atEnd() && !ahead.sees(";")) {
            depth += ahead.sees("(") ? 1 : ahead.sees(")") ? -1 : 0;
            ahead.passTo(ahead.start() + 1);
        }
        return depth == 0;
    }
}
