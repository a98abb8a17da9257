package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.source.Span;

/** A statement {@code let M(A, B) = e}, which means {@code \A \B. e}. */
public final class Macro {
    private final String name;
    private final Span span;
    private final Span body;
    private final int line;
    private final int arity;
    private final Expression expression;
    final Inferred type;

    Macro(String name, Span span, int line, int arity, ExpressionReader.Typed body) {
        this.name = name;
        this.span = span;
        this.line = line;
        this.arity = arity;
        this.body = body.span();
        this.expression = body.expression();
        this.type = body.type();
    }

    public String name() {
        return name;
    }

    /** Returns the place of its name in its definition. */
    public Span span() {
        return span;
    }

    public Span body() {
        return body;
    }

    public int arity() {
        return arity;
    }

    public Expression expression() {
        return expression;
    }

    int line() {
        return line;
    }

    /** Returns its type as text. Two macros with the same text can stand for each other. */
    public String typeText() {
        return type.print(new ArrayList<>());
    }

    String describe() {
        return name + ", defined on line " + line + ", has the type " + typeText();
    }
}
