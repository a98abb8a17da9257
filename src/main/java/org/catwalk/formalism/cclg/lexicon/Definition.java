package org.catwalk.formalism.cclg.lexicon;

import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.source.Span;

/** The description that a statement gives, as written and in normal form. */
public record Definition(Expression written, Description normal, Span source) {
    /** Its type, its expansion and its normal form, a line each. */
    public String describe(int longest) {
        return "type: " + normal.type() + "\nexpanded: " + ExpressionPrinter.print(written, longest) + "\nnormal form: "
                + normal.print(longest);
    }
}
