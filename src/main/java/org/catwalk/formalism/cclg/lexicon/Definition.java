package org.catwalk.formalism.cclg.lexicon;

import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The description that an entry or a transformation gives. A sentence uses few of a large lexicon's entries, so each is
 * checked at load, dropped, and read again from its text when it is first needed.
 */
public final class Definition {
    private final Source.Owner owner;
    private final Type type;
    private final Span text;
    private final Macros macros;
    private volatile @Nullable Description normal;

    Definition(Source.Owner owner, Type type, Span text, Macros macros) {
        this.owner = owner;
        this.type = type;
        this.text = text;
        this.macros = macros;
    }

    public Source.Owner owner() {
        return owner;
    }

    public Type type() {
        return type;
    }

    /** Returns the whole statement, from its keyword up to its semicolon. */
    public Span source() {
        return owner.statement();
    }

    /** Returns the part of the statement that is the description. */
    public Span text() {
        return text;
    }

    /** Returns the description as it is written, with its macros expanded. */
    public Expression written() {
        return macros.expand(text, type);
    }

    public Description normal() {
        Description known = normal;
        if (known == null) {
            known = Evaluation.normalForm(written(), type, owner, () -> {});
            normal = known;
        }
        return known;
    }

    /** Writes its type, its expansion and its normal form, a line each. */
    public String describe(int longest) {
        Expression written = written();
        return "type: " + type + "\nexpanded: " + ExpressionPrinter.print(written, longest) + "\nnormal form: "
                + Evaluation.normalForm(written, type, owner, () -> {}).print(longest);
    }
}
