package org.catwalk.formalism.acg.lexicon;

import java.util.List;
import java.util.function.Consumer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;

/** The names, symbols and keywords of the file syntax. */
public final class Lexemes {
    public static final List<String> OPENERS = List.of("signature", "lexicon", "nl_lexicon");
    private static final List<String> NEVER_IN_A_SYMBOL = List.of("*)", "<<", "->", "→", "⊸", "⇒");

    private Lexemes() {}

    static Scanner scanner(SourceText source, Consumer<Token> tokens) {
        return Scanner.overLines(source, "(*", "*)", tokens);
    }

    /** Returns the name or keyword that comes next, or nothing. */
    static String word(Scanner in) {
        String word = in.word();
        if (word.isEmpty() || !Character.isLetter(in.peek()) || in.peek() == 'λ') {
            return "";
        }
        int end = in.start() + word.length();
        return in.at(end) == '\'' ? in.text(new Span(in.start(), in.skip(end, c -> c == '\''))) : word;
    }

    /** Returns the name that comes next, without the backslash of an escaped one, or nothing. */
    static String name(Scanner in) {
        if (in.peek() != '\\') {
            String word = word(in);
            return word.isEmpty() || Signature.RESERVED.contains(word) ? "" : word;
        }
        Scanner ahead = in.lookahead();
        ahead.passTo(in.start() + 1);
        return ahead.start() == in.start() + 1 && Signature.RESERVED.contains(word(ahead)) ? word(ahead) : "";
    }

    static String takeName(Scanner in, Token.Kind kind, String description) {
        String name = name(in);
        if (name.isEmpty()) {
            throw in.expected(
                    description + (word(in).isEmpty() ? "" : " (a reserved word is written \\" + word(in) + ")"));
        }
        return take(in, name, kind);
    }

    /** Reads the name that {@link #name} has just returned. */
    static String take(Scanner in, String name, Token.Kind kind) {
        in.accept(in.peek() == '\\' ? "\\" + name : name, kind);
        return name;
    }

    static boolean keyword(Scanner in, String keyword) {
        return in.sees(keyword) && word(in).equals(keyword) && in.accept(keyword, Token.Kind.KEYWORD);
    }

    /** Returns the unbroken run of symbol characters that comes next, or nothing. */
    static String symbol(Scanner in) {
        if (in.atEnd() || !in.word().isEmpty() || !isSymbolCharacter(in.peek()) || !name(in).isEmpty()) {
            return "";
        }
        String run = in.ahead(Lexemes::isSymbolCharacter);
        String seen = in.at(in.start() + run.length()) == ')' ? run + ")" : run;
        int length = run.length();
        for (String sign : NEVER_IN_A_SYMBOL) {
            int at = seen.indexOf(sign);
            length = at < 0 ? length : Math.min(length, at);
        }
        return run.substring(0, length);
    }

    /** Returns the longest declared symbol that comes next, or nothing. */
    static String declaredSymbol(Scanner in, Signature signature) {
        String symbol = symbol(in);
        while (!symbol.isEmpty() && !signature.terms().containsKey(symbol)) {
            symbol = symbol.substring(0, symbol.length() - 1);
        }
        return symbol;
    }

    static String takeSymbol(Scanner in, String description) {
        String symbol = symbol(in);
        if (symbol.isEmpty()) {
            throw in.expected(description);
        }
        in.accept(symbol, Token.Kind.CONNECTIVE);
        return symbol;
    }

    /** Recovers from an error by going past the next semicolon, or up to the block's end. */
    static void recover(Scanner in) {
        while (!in.atEnd() && !word(in).equals("end") && !seesBlock(in) && !in.accept(";", Token.Kind.PUNCTUATION)) {
            pass(in);
        }
    }

    static void pass(Scanner in) {
        String name = name(in);
        if (name.isEmpty()) {
            in.takeTo(in.next().end(), Token.Kind.WORD);
        } else {
            take(in, name, Token.Kind.WORD);
        }
    }

    private static boolean isSymbolCharacter(int c) {
        int type = Character.getType(c);
        return c < 0x80
                ? "|!\"#$%&'*+-/<>?@\\^`~".indexOf(c) >= 0
                : type == Character.MATH_SYMBOL || type == Character.OTHER_SYMBOL;
    }

    /** Tells whether a word can be the name of a constant. */
    public static boolean isName(String word) {
        return !word.isEmpty()
                && word(scanner(new SourceText("", word), Token.IGNORED)).equals(word);
    }

    /** Tells whether a block starts here, where {@code signature} and {@code lexicon} could also be plain names. */
    static boolean seesBlock(Scanner in) {
        if (!in.sees("signature") && !in.sees("lexicon") && !in.sees("nl_lexicon")) {
            return false;
        }
        Scanner ahead = in.lookahead();
        boolean opener = OPENERS.contains(word(ahead));
        pass(ahead);
        return opener && !name(ahead).isEmpty();
    }

    /** Tells whether a declaration or an entry starts here, so that the one before it lacks its semicolon. */
    static boolean seesStatement(Scanner in) {
        if (in.atEnd()) {
            return false;
        }
        Scanner ahead = in.lookahead();
        pass(ahead);
        return (!name(in).isEmpty() && (ahead.sees(":") || ahead.sees(",")))
                || List.of("infix", "prefix", "binder").contains(word(in));
    }
}
