package org.catwalk.formalism.acg.lexicon;

import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.source.Span;

/** A term as it is written, with its names resolved and its operators turned into applications. */
public sealed interface Written {
    enum Kind {
        LINEAR,
        NON_LINEAR,
        /** A plain λ, or a binder's, takes the arrow of its type. */
        EITHER
    }

    Span span();

    record Constant(Signature.Declared declared, Span span) implements Written {}

    /** Its λ has {@code level} others round it. */
    record Variable(int level, Span span) implements Written {}

    /** The span {@code lambda} holds the keyword or binder, and {@code variable} the name. */
    record Abstraction(Kind kind, Span lambda, String name, Span variable, Written body, Span span)
            implements Written {}

    record Application(Written function, Written argument, Span span) implements Written {}

    record Bracketed(Written inner, Span span) implements Written {}

    /** Returns the term without the brackets round it. */
    default Written bare() {
        return this instanceof Bracketed bracketed ? bracketed.inner.bare() : this;
    }
}
