package org.catwalk.formalism.cclg;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.parser.ConstraintCalculus;
import org.catwalk.formalism.cclg.parser.ConstraintNarrator;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.parser.Strategy;
import org.catwalk.formalism.cclg.reading.StepMatrices;
import org.catwalk.formalism.cclg.rule.Application;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.formalism.cclg.rule.Transform;
import org.catwalk.formalism.cclg.solver.SmallSteps;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.grammar.generation.BottomUp;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.Combining;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;

/** One of the three algorithms, with its lexicon and goal. */
record ConstraintAlgorithm(Strategy strategy, Lexicon lexicon, Category goal) implements Algorithm, InnerSteps {
    @Override
    public String name() {
        return strategy.named().name();
    }

    @Override
    public String reason() {
        return "The " + name() + " algorithm runs: " + strategy.named().title() + ".";
    }

    @Override
    public List<Schema> rules() {
        return List.of(Lex.SCHEMA, Application.FORWARD.schema(), Application.BACKWARD.schema(), Transform.SCHEMA);
    }

    @Override
    public StepDisplay display() {
        StepPanel matrix = new StepPanel(
                "Matrix",
                true,
                (steps, step) ->
                        hasInnerSteps(step) ? Optional.of(matrix(step, Budget.governing())) : Optional.empty());
        return StepDisplay.CHART
                .with(List.of(matrix))
                .explaining("[0, 2, np, λ$1. …]", "The words from position 0 to 2 are an np with this description.")
                .explaining("{t1}", "This chain of transformations has used t1, and may not use it again.")
                .explaining("$1, $2", "These stand for feature structures, and $1.subj.nb is a path in one.")
                .explaining(
                        "P1 $2.subj",
                        "P1 stands for the description of an argument that is yet to come. It must hold of $2.subj.")
                .explaining(
                        "[ nb sg ]",
                        "In a matrix, the feature nb has the value sg. Point at a value to see what set it.")
                .explaining("A boxed number", "The places with the same number share one value.")
                .explaining("{ … }", "One of the alternatives in the braces holds. What they share stands outside.")
                .explaining("¬sg", "The value is not sg, or the feature is absent.")
                .explaining("A red, framed value", "It clashes with one in the other matrix, so the item is pruned.")
                .explaining("⟨M, C⟩", "In Step Into, M is what is known to hold, and C is what is still to be solved.");
    }

    @Override
    public boolean hasInnerSteps(Step step) {
        return conclusion(step).description() != null;
    }

    @Override
    public List<InnerStep> innerSteps(Step step, Budget budget) {
        Expression redex = rule(step)
                .redex(premises(step).stream()
                        .map(item -> Quotation.of(item.described()))
                        .toList());
        return SmallSteps.of(
                redex,
                conclusion(step).described(),
                strategy.distributes(),
                drawer(step, budget).matrices(),
                () -> matrix(step, budget));
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new ConstraintSearch(Sentence.of(lexicon, goal, words), strategy, budget, trace);
    }

    @Override
    public Optional<Language> language(Budget budget) {
        return Optional.of(new BottomUp<>(
                new ConstraintCalculus(lexicon, goal, lexicon.byWord().keySet(), budget), budget));
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        return Combining.of(own -> new ConstraintCalculus(lexicon, goal, words, own), words, budget);
    }

    @Override
    public String canonical(String category) {
        return OptionException.reading(
                        "category", category, lexicon.categories().extension()::read)
                .toString();
    }

    private static Matrix matrix(Step step, Budget budget) {
        return drawer(step, budget).of(rule(step), premises(step), conclusion(step));
    }

    private static StepMatrices drawer(Step step, Budget budget) {
        return new StepMatrices(((ConstraintNarrator) step.narrator()).sentence(), budget);
    }

    private static ConstraintRule rule(Step step) {
        return (ConstraintRule) step.inference().rule();
    }

    private static List<Item> premises(Step step) {
        return step.inference().premises().stream().map(Item.class::cast).toList();
    }

    private static Item conclusion(Step step) {
        return (Item) step.inference().conclusion();
    }
}
