package org.catwalk.formalism.cclg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.deduction.Budget;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.solver.Matrices;
import org.catwalk.formalism.cclg.solver.SmallSteps;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.InnerStep;
import org.catwalk.grammar.Inset;
import org.catwalk.grammar.Search;

/** One of the three algorithms, with its lexicon and goal. */
public record ConstraintAlgorithm(Strategy strategy, Lexicon lexicon, Category goal) implements Algorithm {
    @Override
    public String name() {
        return strategy.named().name();
    }

    @Override
    public String reason() {
        return "The " + name() + " algorithm runs: " + strategy.named().title() + ".";
    }

    @Override
    public List<Inset> insets() {
        return List.of(new Inset(
                "Matrix",
                true,
                (steps, step) -> Optional.ofNullable(conclusion(step).description())
                        .map(description -> Matrices.of(description, Budget.unlimited()))));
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
}
