package org.catwalk.formalism.pcg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.pcg.parser.chart.ChartParser;
import org.catwalk.formalism.pcg.parser.fig3.FigureParser;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.SecondOpinion;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.grammar.capability.TwoOpinions;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.Combining;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/**
 * One of the algorithms, with its lexicon and goal.
 *
 * @param chosenBecause why {@code auto} took it, unless it was asked for
 */
record PcgAlgorithm(
        Method method,
        Optional<String> chosenBecause,
        Lexicon lexicon,
        Categories categories,
        Category goal,
        boolean bestFirst)
        implements Algorithm, InnerSteps, Supertagging, TwoOpinions {
    @Override
    public String name() {
        return method.named().name();
    }

    @Override
    public String reason() {
        return method == Method.FIG3
                ? "The steps are those of the paper's Fig. 3 as printed. It is sometimes wrong, so the verdict comes from linear."
                : "The " + name() + " algorithm runs, because " + chosenBecause.orElse("it was asked for") + ".";
    }

    @Override
    public List<Schema> rules() {
        return method.rules();
    }

    @Override
    public StepDisplay display() {
        return method.display(lexicon);
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return search(words, Map.of(), budget, trace);
    }

    @Override
    public Search search(List<String> words, Map<Integer, List<Supertag>> tags, Budget budget, Trace trace) {
        Problem problem = new Problem(lexicon, categories.extension(), goal, words, tags, bestFirst);
        return (problem.hasLinearTags() ? method : Method.CHART).search(problem, budget, trace);
    }

    /** Under {@code auto} a tag that is not linear is no fault: its sentence goes to {@code chart}. */
    @Override
    public Optional<String> tagFault(String tag) {
        try {
            Entry entry = lexicon.tagged(tag, new Supertag(tag, 0), 0, 1, categories.extension());
            return method.obstacle(entry)
                    .filter(fault -> chosenBecause.isEmpty())
                    .map(fault -> "the " + name() + " algorithm cannot use '" + tag + "', because it " + fault);
        } catch (OptionException unreadable) {
            return Optional.of(unreadable.getMessage());
        }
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
        Calculus<Category> calculus =
                new PcgCalculus(new Problem(lexicon, categories.extension(), goal, words, Map.of(), false));
        return Combining.of(any -> calculus, words, budget);
    }

    @Override
    public String canonical(String category) {
        return lexicon.canonical(category);
    }

    @Override
    public Optional<SecondOpinion> onUnknownWords() {
        return method == Method.FIG3 ? Optional.of(FigureParser.agreement(false)) : Optional.empty();
    }
}
