package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.source.Span;

/** {@code let M(A, B) = e}, which means {@code \A \B. e}. */
record Macro(String name, Span span, int line, int arity, Expression expression, Inferred type) {
    String describe() {
        return name + ", defined on line " + line + ", has the type " + type.print(new ArrayList<>());
    }
}
