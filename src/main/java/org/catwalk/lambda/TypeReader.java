package org.catwalk.lambda;

import java.util.regex.Pattern;
import org.catwalk.source.Scanner;
import org.catwalk.source.Token;

/**
 * Reads a type in Montague's spelling.
 *
 * <pre>
 * type = LETTER | LETTER LETTER | "&lt;" type "," type "&gt;" | "(" type "*" type ")"
 * </pre>
 */
public final class TypeReader {
    private static final Pattern LETTERS = Pattern.compile("[a-z]{1,2}");

    private TypeReader() {}

    public static Type read(Scanner in) {
        if (in.acceptAny(Token.Kind.OPENING, "<", "⟨")) {
            return in.enclosed(() -> arrow(in), ">", "⟩");
        }
        if (in.accept("(", Token.Kind.OPENING)) {
            return in.enclosed(() -> product(in), ")");
        }
        String letters = in.ahead(Scanner::isWordCharacter);
        if (!LETTERS.matcher(letters).matches()) {
            throw in.expected("a type such as e, t, et or <e,<e,t>>");
        }
        in.take(Scanner::isWordCharacter, Token.Kind.ATOM);
        Type first = new Type.Atom(letters.substring(0, 1));
        return letters.length() == 1 ? first : new Type.Arrow(first, new Type.Atom(letters.substring(1)));
    }

    private static Type arrow(Scanner in) {
        Type from = read(in);
        in.expect(",", Token.Kind.PUNCTUATION, "',' and the type of the result, as in <e,t>");
        return new Type.Arrow(from, read(in));
    }

    private static Type product(Scanner in) {
        Type left = read(in);
        if (!in.acceptAny(Token.Kind.CONNECTIVE, "*", "×")) {
            throw in.expected("'*', as in the pair type (e*t); a function type is written <e,t>");
        }
        return new Type.Product(left, read(in));
    }
}
