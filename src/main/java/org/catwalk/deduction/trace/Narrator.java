package org.catwalk.deduction.trace;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.source.Span;

/**
 * Puts an algorithm's items and inferences into words. It is asked only when someone looks, perhaps on another thread
 * while the parse goes on, so it must not read the parser's state.
 */
public interface Narrator<I> {
    /** The name of this sweep, if an algorithm has several. */
    default String sweep() {
        return "";
    }

    /** Where the conclusion shows. */
    Place place(Inference<I> inference);

    /** The item in full, as the theory writes it. */
    String text(I item);

    /** The item without what its place already says. */
    String label(I item);

    /** The rows of side tables that the item refers to. */
    default List<Place.Row> mentions(I item) {
        return List.of();
    }

    /** The grammar's statement that an inference uses, if any. */
    Optional<Span> source(Inference<I> inference);

    Explanation explanation(Inference<I> inference);

    /** The phrase that the item is when this rule concludes it, if it is one. */
    default Optional<Constituent> constituent(I item, Rule rule) {
        return Optional.empty();
    }

    /** Returns the conclusion as the paper writes it, where that differs from our notation. */
    default Optional<String> paper(Inference<I> inference) {
        return Optional.empty();
    }
}
