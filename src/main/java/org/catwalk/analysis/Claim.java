package org.catwalk.analysis;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** A line of a suite that starts with {@code =>}: a claim about truth or entailment. */
public sealed interface Claim extends SuiteLine {
    List<String> TRUTH_VALUES = List.of("true", "false", "undefined");

    /** The truths of the sentence's readings are exactly these values, which are in the order of {@link #TRUTH_VALUES}. */
    record Truth(List<String> values, List<String> words, Settings settings, Span source) implements Claim {
        @Override
        public String toString() {
            return String.join(", ", values) + ": " + Words.join(words);
        }
    }

    /** The premises have no countermodel to the conclusion, or they have one if it does not follow. */
    record Entailment(
            List<List<String>> premises, List<String> conclusion, boolean follows, Settings settings, Span source)
            implements Claim {
        @Override
        public List<String> words() {
            return conclusion;
        }

        @Override
        public String toString() {
            return (premises.stream().map(Words::join).collect(Collectors.joining("; ")) + (follows ? " ⊨ " : " ⊭ "))
                            .stripLeading()
                    + Words.join(conclusion);
        }
    }

    @Override
    default Expectation.Outcome check(
            Grammar grammar, Settings defaults, ModelSource models, BooleanSupplier cancelled) {
        return Claims.check(this, grammar, defaults, models, cancelled);
    }
}
