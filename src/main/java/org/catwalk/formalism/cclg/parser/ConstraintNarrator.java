package org.catwalk.formalism.cclg.parser;

import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.solver.Clash;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts the steps of a chart parser into words. */
public record ConstraintNarrator(Sentence sentence, String sweep) implements Narrator<Item> {
    private static final int LONGEST_DESCRIPTION = 24;

    @Override
    public Place place(Inference<Item> inference) {
        Item item = inference.conclusion();
        Place.Role role = item.isRefuted() ? Place.Role.PRUNED : Place.Role.COMPLETE;
        return new Place.Cell(item.arc().from(), item.arc().to(), role, item.answer() == Solver.Answer.UNPROVED);
    }

    @Override
    public String text(Item item) {
        Description description = item.description();
        String used = item.arc().label().used().stream()
                .map(Transformation::name)
                .sorted()
                .collect(Collectors.joining(" "));
        return "[" + item.arc().from() + ", " + item.arc().to() + ", " + label(item)
                + (used.isEmpty() ? "" : ", {" + used + "}")
                + (description == null ? "" : ", " + description.print(LONGEST_DESCRIPTION)) + "]";
    }

    @Override
    public String label(Item item) {
        return sentence.category(item);
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return ((ConstraintRule) inference.rule()).definition().map(Definition::source);
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Item item = inference.conclusion();
        ConstraintRule rule = (ConstraintRule) inference.rule();
        Prose claim =
                rule.explain(inference.premises().stream().map(sentence::phrase).toList(), sentence.phrase(item));
        Prose fate = switch (item.answer()) {
            case SATISFIABLE -> Prose.of(".");
            case UNPROVED -> Prose.of("; it is unproved, as its disjunctions were not checked against each other.");
            case UNSATISFIABLE ->
                Prose.of(", but it is pruned: {}.", Clash.of(item.described()).explain());
        };
        return new Explanation(rule, Prose.of("{}{}", claim, fate));
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        return Optional.of(sentence.constituent(item, (ConstraintRule) rule));
    }
}
