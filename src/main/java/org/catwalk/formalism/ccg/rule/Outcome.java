package org.catwalk.formalism.ccg.rule;

import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.formalism.ccg.rule.Outcome.Obstacle;
import org.catwalk.text.Prose;

/** What a rule makes of its premises, or else the first obstacle. Its texts are made only when someone asks. */
public sealed interface Outcome {
    enum Obstacle {
        /** The premises do not have the rule's shape, so nobody would think of trying it. */
        SHAPE,
        /** The shapes fit, but two parts that should match have different names or slashes. */
        CATEGORY,
        FEATURE,
        MODE,
        /** Some other condition of the rule does not hold. */
        CONDITION
    }

    /** The bindings say what the category variables have become. */
    record Made(Phrase phrase, Supplier<String> bindings) implements Outcome {}

    record Refused(Obstacle obstacle, Supplier<Prose> reason) implements Outcome {}

    default Optional<Phrase> made() {
        return this instanceof Made made ? Optional.of(made.phrase) : Optional.empty();
    }
}
