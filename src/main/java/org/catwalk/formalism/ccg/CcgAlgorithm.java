package org.catwalk.formalism.ccg;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.parser.ChartParser;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.generation.BottomUp;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.Combining;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/** The chart, with one set of rules and one goal. */
record CcgAlgorithm(CcgCalculus calculus) implements Algorithm {
    @Override
    public String name() {
        return Ccg.CHART;
    }

    @Override
    public String reason() {
        return "The chart algorithm runs, with "
                + Words.series(
                        calculus.rules().stream()
                                .map(rule -> rule.group().keyword())
                                .distinct()
                                .toList(),
                        "and") + ".";
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new ChartParser(calculus, words, budget, trace);
    }

    @Override
    public Optional<Language> language(Budget budget) {
        return Optional.of(new BottomUp<>(calculus, budget));
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        return Combining.of(any -> calculus, words, budget);
    }

    @Override
    public String canonical(String category) {
        return OptionException.reading("category", category, calculus.lexicon()::readCategory)
                .toString();
    }
}
