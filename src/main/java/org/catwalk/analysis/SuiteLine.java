package org.catwalk.analysis;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Span;

/** A line of a suite that passes or fails: a sentence, or a claim about meanings. */
public sealed interface SuiteLine permits Expectation, Claim {
    /** Returns the options in force at this line. */
    Settings settings();

    Span source();

    /** Returns its sentence, or the last one if it has several. */
    List<String> words();

    /** Returns all that the line says, on one line. */
    default String statement() {
        return toString();
    }

    /** Returns whether the line says no more than that a sentence is accepted or rejected, under the usual options. */
    default boolean needsOnlyVerdict() {
        return this instanceof Expectation line
                && line.count().isEmpty()
                && line.meaning().isEmpty()
                && settings().equals(Settings.DEFAULT);
    }

    /** The line's own settings override the given ones. Throws {@link OptionException} if one is unusable. */
    Expectation.Outcome check(Grammar grammar, Settings defaults, ModelSource models, BooleanSupplier cancelled);

    /** Checks the line, where an unusable setting only makes it fail. */
    default Expectation.Outcome attempt(
            Grammar grammar, Settings defaults, ModelSource models, BooleanSupplier cancelled) {
        try {
            return check(grammar, defaults, models, cancelled);
        } catch (OptionException e) {
            return new Expectation.Outcome(Expectation.Status.FAILED, e.getMessage() + ".");
        }
    }
}
