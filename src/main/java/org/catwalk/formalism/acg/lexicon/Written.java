package org.catwalk.formalism.acg.lexicon;

import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.source.Span;

/** A term as it is written, with its names resolved and its operators turned into applications. */
sealed interface Written {
    enum Kind {
        LINEAR,
        NON_LINEAR,
        /** A plain λ, or a binder's: it takes the arrow of its type. */
        EITHER
    }

    Span span();

    record Constant(Signature.Declared declared, Span span) implements Written {}

    /** Bound by the λ with this many others round it. */
    record Variable(int level, Span span) implements Written {}

    record Abstraction(Kind kind, Span lambda, String name, Written body, Span span) implements Written {}

    record Application(Written function, Written argument, Span span) implements Written {}
}
