package org.catwalk.grammar;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.capability.Capable;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;

/** A way to parse with one grammar and goal. */
public interface Algorithm extends Capable {
    /** The one that really runs, never "auto". */
    String name();

    /** One sentence on why it is this one. */
    String reason();

    /** Lists the rules that it can use, in the order of the manual's table. */
    List<Schema> rules();

    default StepDisplay display() {
        return StepDisplay.CHART;
    }

    /** Every word must be in the vocabulary. */
    Search search(List<String> words, Budget budget, Trace trace);

    /** Builds its sentences from the entries. Where it cannot, each string of its words has to be parsed. */
    Optional<Language> language(Budget budget);

    /** The start of a proof by hand, if this input can have one. Every word must be in the vocabulary. */
    Optional<ProofState> proving(List<String> words, Budget budget);

    /**
     * A text that is equal for two spellings of one category.
     *
     * @throws OptionException if it is no category
     */
    String canonical(String category);
}
