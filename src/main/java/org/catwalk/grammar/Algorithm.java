package org.catwalk.grammar;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Budget;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.figure.Proof;
import org.catwalk.figure.StepFigure;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.proving.ProofState;

/** A way to parse with one grammar and goal. */
public interface Algorithm {
    /** The one that really runs, never "auto". */
    String name();

    /** One sentence on why it is this one. */
    String reason();

    /** The tables that its steps write rows of. */
    default List<String> sideTables() {
        return List.of();
    }

    default List<Inset> insets() {
        return List.of();
    }

    /** Every word must be in the vocabulary. */
    default Optional<Worksheet> worksheet(List<String> words) {
        return Optional.empty();
    }

    /** Every word must be in the vocabulary. */
    Search search(List<String> words, Budget budget, Trace trace);

    /** A step as an inference. */
    default Proof inference(Step step) {
        return StepFigure.of(step);
    }

    /** If it has none, nothing ever waits between two steps. */
    default boolean hasAgenda() {
        return true;
    }

    /** Whether the step does a computation that can be stepped into. */
    default boolean hasInnerSteps(Step step) {
        return false;
    }

    /** Does that computation again, a move at a time. */
    default List<InnerStep> innerSteps(Step step, Budget budget) {
        return List.of();
    }

    default Optional<Input> input() {
        return Optional.empty();
    }

    /**
     * Present if the input is a formula, such as a sequent, and no row of words: then its tokens.
     *
     * @throws OptionException if it is a malformed one
     */
    default Optional<List<String>> formulaTokens(List<String> words) {
        return Optional.empty();
    }

    /** If it has none, its large insets take the chart's place. */
    default boolean hasChart() {
        return true;
    }

    /** Its sentences, built from the entries. Without this, each string of its words has to be parsed. */
    default Optional<Language> language(Budget budget) {
        return Optional.empty();
    }

    /** The start of a proof by hand, if this input can have one. Every word must be in the vocabulary. */
    Optional<ProofState> proving(List<String> words, Budget budget);

    /**
     * A text that is equal for two spellings of one category.
     *
     * @throws OptionException if it is no category
     */
    String canonical(String category);
}
