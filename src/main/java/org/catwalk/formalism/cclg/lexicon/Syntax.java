package org.catwalk.formalism.cclg.lexicon;

import java.util.Set;
import java.util.function.Supplier;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/** The words and symbols of the file syntax, with their Unicode spellings. */
final class Syntax {
    private static final Set<String> RESERVED =
            Set.of("Base_Categories", "lex", "let", "transformation", "true", "false", "fs", "bool");

    private Syntax() {}

    static boolean isNameCharacter(int c) {
        return Scanner.isWordCharacter(c) && c != 'λ';
    }

    static String nextName(Scanner in) {
        return in.ahead(Syntax::isNameCharacter);
    }

    static boolean seesName(Scanner in) {
        String name = nextName(in);
        return !name.isEmpty() && !RESERVED.contains(name);
    }

    static boolean seesKeyword(Scanner in, String keyword) {
        return in.sees(keyword) && nextName(in).equals(keyword);
    }

    static boolean keyword(Scanner in, String keyword) {
        return seesKeyword(in, keyword) && in.accept(keyword, Token.Kind.KEYWORD);
    }

    static String name(Scanner in, Token.Kind kind, String description) {
        if (!seesName(in)) {
            throw in.expected(description + (nextName(in).isEmpty() ? "" : " that is not a reserved word"));
        }
        return in.take(Syntax::isNameCharacter, kind);
    }

    static boolean symbol(Scanner in, String ascii, String unicode) {
        return in.acceptAny(Token.Kind.CONNECTIVE, ascii, unicode);
    }

    /** After an opening parenthesis. If the statement or its part ends first, that parenthesis is at fault. */
    static <T> T parenthesised(Scanner in, Supplier<T> inside) {
        Span opening = in.last();
        return in.enclosed(
                () -> {
                    T value = inside.get();
                    if (in.sees(";") || in.sees(",") || in.sees(":")) {
                        throw new SyntaxException(
                                opening, "this '(' is never closed; expected ')' before '" + in.text(in.next()) + "'");
                    }
                    return value;
                },
                ")");
    }
}
