package org.catwalk.grammar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.capability.Capable;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/** One analysis of a sentence. */
public interface Reading extends Capable {
    /** For programs, in order: each value is a string, a number, a boolean, null or a list of such. */
    Map<String, @Nullable Object> fields();

    /** The statements of the grammar that it uses. */
    List<Span> statements();

    /** One line for people, such as the meaning. Empty if the figure says it all. */
    String headline();

    /** Whether this is its meaning, up to the names of bound variables. */
    boolean means(String meaning);

    /** The figure for one of the formalism's views, with or without meanings at its nodes. */
    Figure figure(String view, boolean terms);

    /** Returns what it means, in normal form, if the grammar has meanings. */
    default Optional<Term> meaning() {
        return Optional.empty();
    }
}
