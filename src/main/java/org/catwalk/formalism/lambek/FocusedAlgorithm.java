package org.catwalk.formalism.lambek;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.lambek.parser.FocusedParser;
import org.catwalk.formalism.lambek.proving.Choosing;
import org.catwalk.formalism.lambek.proving.NetProving;
import org.catwalk.formalism.lambek.proving.SequentProving;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.SequentReader;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.capability.Formulas;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.grammar.proving.ProofStyles;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/** The focused search, in one calculus. */
record FocusedAlgorithm(Lexicon lexicon, Variant variant, boolean sequents, Categories categories, Category goal)
        implements Algorithm, Formulas, ProofStyles {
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
        return FocusedParser.DISPLAY;
    }

    @Override
    public List<Schema> rules() {
        return FocusedParser.RULES;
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
        return Optional.of(Choosing.then(problem(words), SequentProving::new));
    }

    @Override
    public List<Named> styles() {
        return List.of(new Named("sequent", "Sequents"), new Named("net", "Proof net"));
    }

    @Override
    public Optional<ProofState> proving(String style, List<String> words, Budget budget) {
        return Optional.of(Choosing.then(problem(words), NetProving::of));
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
