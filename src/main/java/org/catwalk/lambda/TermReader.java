package org.catwalk.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/**
 * Reads a term.
 *
 * <pre>
 * term      = ("λ" | "\") IDENT {IDENT} "." term | simple {arguments | simple}
 * simple    = IDENT {arguments} | "(" term ")" | "⟨" term "," term "⟩"
 * arguments = "(" term {"," term} ")"        inside simple: only with no space before "("
 * </pre>
 */
public final class TermReader {
    private final Scanner in;
    private final BiConsumer<String, Span> constants;
    private final List<String> binders = new ArrayList<>();

    /** Reports each unbound name to {@code constants}. */
    public TermReader(Scanner in, BiConsumer<String, Span> constants) {
        this.in = in;
        this.constants = constants;
    }

    /** The unbound names of a text, as far as it reads as a term. */
    public static List<String> constantsOf(String text) {
        List<String> names = new ArrayList<>();
        try {
            new TermReader(Scanner.of(text), (name, span) -> names.add(name)).term();
            return names;
        } catch (SyntaxException unreadable) {
            return names;
        }
    }

    public static boolean startsIdentifier(int c) {
        return Scanner.isWordCharacter(c) && c != 'λ';
    }

    public static boolean continuesIdentifier(int c) {
        return startsIdentifier(c) || c == '\'';
    }

    public Term term() {
        if (in.acceptAny(Token.Kind.KEYWORD, "λ", "\\")) {
            return in.nested(this::abstraction);
        }
        Term term = simple();
        while (startsIdentifier(in.peek()) || in.sees("(") || in.sees("⟨") || in.sees("<")) {
            term = in.sees("(") ? applied(term) : new Term.Application(term, simple());
        }
        if (in.sees("λ") || in.sees("\\")) {
            throw in.expected("parentheses round an abstraction that is an argument");
        }
        return term;
    }

    private Term abstraction() {
        int outer = binders.size();
        do {
            if (!startsIdentifier(in.peek())) {
                throw in.expected(
                        binders.size() == outer ? "a variable to bind" : "'.' to end the variables of this λ");
            }
            binders.add(in.take(TermReader::continuesIdentifier, Token.Kind.VARIABLE));
        } while (!in.accept(".", Token.Kind.PUNCTUATION));
        Term term = term();
        while (binders.size() > outer) {
            term = new Term.Abstraction(binders.remove(binders.size() - 1), term);
        }
        return term;
    }

    private Term simple() {
        if (in.accept("(", Token.Kind.OPENING)) {
            return in.enclosed(this::term, ")");
        }
        if (in.accept("⟨", Token.Kind.OPENING)) {
            return in.enclosed(this::pair, "⟩", ">");
        }
        if (in.accept("<", Token.Kind.OPENING)) {
            return in.enclosed(this::pair, ">", "⟩");
        }
        Term term = name();
        while (in.at(in.last().end()) == '(') {
            term = applied(term);
        }
        return term;
    }

    private Term name() {
        if (!startsIdentifier(in.peek())) {
            throw in.expected("a term");
        }
        int binder = binders.lastIndexOf(in.ahead(TermReader::continuesIdentifier));
        String name = in.take(TermReader::continuesIdentifier, binder < 0 ? Token.Kind.CONSTANT : Token.Kind.VARIABLE);
        if (binder >= 0) {
            return new Term.Bound(binders.size() - 1 - binder);
        }
        constants.accept(name, in.last());
        return new Term.Constant(name);
    }

    private Term pair() {
        Term first = term();
        in.expect(",", Token.Kind.PUNCTUATION, "',' and the second half of the pair");
        return new Term.Pair(first, term());
    }

    private Term applied(Term function) {
        in.expect("(", Token.Kind.OPENING, "'('");
        return in.enclosed(
                () -> {
                    Term term = function;
                    do {
                        term = new Term.Application(term, term());
                    } while (in.accept(",", Token.Kind.PUNCTUATION));
                    return term;
                },
                ")");
    }
}
