package org.catwalk.formalism.cclg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.solver.Matrices;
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
public record ConstraintAlgorithm(Strategy strategy, Lexicon lexicon, Category goal) implements Algorithm, InnerSteps {
    @Override
    public String name() {
        return strategy.named().name();
    }

    @Override
    public String reason() {
        return "The " + name() + " algorithm runs: " + strategy.named().title() + ".";
    }

    @Override
    public StepDisplay display() {
        return StepDisplay.CHART.with(List.of(new StepPanel(
                "Matrix",
                true,
                (steps, step) -> Optional.ofNullable(conclusion(step).description())
                        .map(description -> Matrices.of(description, Budget.unlimited())))));
    }

    @Override
    public boolean hasInnerSteps(Step step) {
        return conclusion(step).description() != null;
    }

    @Override
    public List<InnerStep> innerSteps(Step step, Budget budget) {
        Inference<?> inference = step.inference();
        List<Expression> parts = new ArrayList<>();
        ConstraintNarrator.definition(inference.rule()).ifPresent(definition -> parts.add(definition.written()));
        inference
                .premises()
                .forEach(premise -> parts.add(Quotation.of(requireNonNull(((Item) premise).description()))));
        if (inference.rule() == Item.Application.BACKWARD) {
            Collections.reverse(parts);
        }
        Expression whole = parts.stream().reduce(Expression.Apply::new).orElseThrow();
        return SmallSteps.of(
                whole, requireNonNull(conclusion(step).description()), strategy != Strategy.INCOMPLETE, budget);
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new ConstraintSearch(new Task(lexicon, goal, words), strategy, budget, trace);
    }

    private static Item conclusion(Step step) {
        return (Item) step.inference().conclusion();
    }

    @Override
    public Optional<Language> language(Budget budget) {
        return Optional.of(new BottomUp<>(new ConstraintCalculus(lexicon, goal, budget), budget));
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        return Combining.of(own -> new ConstraintCalculus(lexicon, goal, own), words, budget);
    }

    @Override
    public String canonical(String category) {
        return OptionException.reading(
                        "category", category, lexicon.categories().extension()::read)
                .toString();
    }
}
