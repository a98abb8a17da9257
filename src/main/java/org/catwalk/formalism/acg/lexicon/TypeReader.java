package org.catwalk.formalism.acg.lexicon;

import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Reads {@code type = (NAME | "(" type ")") [("->" | "=>") type]}. */
public record TypeReader(Scanner in, Signature signature) {
    /** A definition can double a type, so one past this size is refused before it exhausts memory. */
    private static final int LARGEST = 10_000;

    /** Reads a text that is known to be a type. */
    public static Type read(String text, Signature signature) {
        return new TypeReader(Lexemes.scanner(new SourceText("", text), Token.IGNORED), signature).type();
    }

    public Type type() {
        int start = in.start();
        Type from = in.accept("(", Token.Kind.OPENING) ? in.enclosed(this::type, ")") : named();
        boolean linear = in.acceptAny(Token.Kind.CONNECTIVE, "->", "→", "⊸");
        if (!linear && !in.acceptAny(Token.Kind.CONNECTIVE, "=>", "⇒")) {
            return from;
        }
        Type whole = new Type.Arrow(from, in.nested(this::type), linear);
        if (whole.size() > LARGEST) {
            throw new SyntaxException(
                    in.since(start), "expanded, this type has more than " + Words.count(LARGEST, "atom"));
        }
        return whole;
    }

    private Type named() {
        String name = Lexemes.takeName(in, Token.Kind.ATOM, "a type");
        Type type = signature.types().get(name);
        if (type == null) {
            throw new SyntaxException(
                    Diagnostic.error(in.last(), "the type '" + name + "' is not declared in " + signature.name())
                            .suggesting(name, signature.types().keySet()));
        }
        return type;
    }
}
