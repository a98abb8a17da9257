package org.catwalk.formalism.lambek;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.Trace;
import org.catwalk.figure.chart.GoalTree;
import org.catwalk.formalism.lambek.parser.FocusedParser;
import org.catwalk.formalism.lambek.parser.FocusedSearch;
import org.catwalk.formalism.lambek.reading.SequentProving;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.SequentReader;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.capability.Formulas;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/** The focused search, in one calculus. */
record FocusedAlgorithm(Lexicon lexicon, Variant variant, boolean sequents, Categories categories, Category goal)
        implements Algorithm, Formulas {
    @Override
    public String name() {
        return Lambek.FOCUSED;
    }

    @Override
    public String reason() {
        return "The focused search runs, in " + variant + ".";
    }

    @Override
    public StepDisplay display() {
        StepPanel goals = new StepPanel("Goal tree", true, (steps, step) -> Optional.of(GoalTree.of(steps, step)));
        return new StepDisplay(false, false, List.of(), List.of(goals), FocusedParser::inference);
    }

    @Override
    public Optional<List<String>> formulaTokens(List<String> words) {
        return isSequent(words) ? Optional.of(problem(words).tokens()) : Optional.empty();
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new FocusedParser(problem(words), budget, trace);
    }

    @Override
    public Optional<Language> language(Budget budget) {
        if (sequents) {
            throw new OptionException("only sentences can be generated, and these inputs are sequents");
        }
        return Optional.of(new CountedLanguage(lexicon, goal, budget));
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        Problem problem = problem(words);
        return Optional.of(SequentProving.of(problem, allowance -> FocusedSearch.oracle(problem, allowance)));
    }

    @Override
    public String canonical(String category) {
        return lexicon.canonical(category);
    }

    /** An arrow makes a sequent, unless it is in a word of the lexicon. */
    private boolean isSequent(List<String> words) {
        return sequents
                || words.stream()
                        .anyMatch(word -> !lexicon.vocabulary().contains(word)
                                && SequentReader.ARROWS.stream().anyMatch(word::contains));
    }

    Problem problem(List<String> words) {
        return isSequent(words)
                ? SequentReader.read(String.join(" ", words), lexicon, categories.extension(), variant)
                : Problem.ofSentence(lexicon, variant, words, goal);
    }
}
