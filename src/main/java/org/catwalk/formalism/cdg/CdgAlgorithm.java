package org.catwalk.formalism.cdg;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.parser.DeficitTable;
import org.catwalk.formalism.cdg.parser.DependencyCalculus;
import org.catwalk.formalism.cdg.parser.DependencyParser;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.capability.Worksheet;
import org.catwalk.grammar.capability.Worksheets;
import org.catwalk.grammar.generation.BottomUp;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.Combining;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;

/** {@code pars} or {@code cubic}, with its lexicon. */
record CdgAlgorithm(String name, Lexicon lexicon, Variant variant) implements Algorithm, Worksheets.Source {
    @Override
    public String reason() {
        return variant.tracksHeads()
                ? "The pars algorithm runs: each item names its head word."
                : "The cubic algorithm runs: it drops what cannot be completed.";
    }

    @Override
    public StepDisplay display() {
        return StepDisplay.CHART.with(
                List.of(new StepPanel("Deficits", false, (steps, step) -> DeficitTable.of(step))));
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new DependencyParser(lexicon.candidates(words), variant, budget, trace);
    }

    @Override
    public Optional<Worksheet> worksheet(List<String> words) {
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(new Choosing(lexicon.candidates(words), variant.goal()));
    }

    /** The calculus knows nothing of thickness, so under a bound each sentence is parsed too. */
    @Override
    public Optional<Language> language(Budget budget) {
        Language all = new BottomUp<>(new DependencyCalculus(lexicon.entries(), variant.goal()), budget);
        return Optional.of(variant.maxThickness() == Variant.ANY_THICKNESS ? all : all.unchecked());
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        DependencyCalculus calculus = new DependencyCalculus(
                lexicon.candidates(words.stream().distinct().toList()).stream()
                        .flatMap(List::stream)
                        .toList(),
                variant.goal());
        return Combining.of(any -> calculus, words, budget);
    }

    @Override
    public String canonical(String category) {
        return OptionException.reading("category", category, DependencyCategory::read)
                .toString();
    }
}
