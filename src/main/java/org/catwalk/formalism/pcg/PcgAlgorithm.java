package org.catwalk.formalism.pcg;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.pcg.parser.ChartParser;
import org.catwalk.formalism.pcg.parser.LinearParser;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.Combining;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.lexicon.Linearity;
import org.catwalk.limit.Budget;

/** The {@code linear} or the {@code chart} algorithm, with its lexicon and goal. */
record PcgAlgorithm(boolean linear, String because, Lexicon lexicon, Categories categories, Category goal)
        implements Algorithm, InnerSteps {
    @Override
    public String name() {
        return linear ? Pcg.LINEAR : Pcg.CHART;
    }

    @Override
    public String reason() {
        return "The " + name() + " algorithm runs, because " + because + ".";
    }

    @Override
    public StepDisplay display() {
        boolean polymorphic = lexicon.entries().stream().anyMatch(entry -> entry.linearity() != Linearity.CLOSED);
        return StepDisplay.CHART.withTables(linear && polymorphic ? List.of(LinearParser.TABLE) : List.of());
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        Task task = new Task(lexicon, categories.extension(), goal, words);
        return linear ? new LinearParser(task, budget, trace) : new ChartParser(task, budget, trace);
    }

    @Override
    public Optional<Language> language(Budget budget) {
        return PcgLanguage.of(lexicon, categories, goal, budget);
    }

    @Override
    public boolean hasInnerSteps(Step step) {
        return ChartParser.unifies(step);
    }

    @Override
    public List<InnerStep> innerSteps(Step step, Budget budget) {
        return ChartParser.unification(step);
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        Calculus<Category> calculus = new PcgCalculus(lexicon, categories.extension(), goal);
        return Combining.of(any -> calculus, words, budget);
    }

    @Override
    public String canonical(String category) {
        return lexicon.canonical(category);
    }
}
