package org.catwalk.formalism.cclg.parser;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts a sweep's steps into words. The reasons are those for which descriptions were refuted. */
record ConstraintNarrator(Task task, String sweep, Map<Description, Prose> reasons) implements Narrator<Item> {
    private static final int LONGEST_DESCRIPTION = 24;

    @Override
    public Place place(Inference<Item> inference) {
        Item item = inference.conclusion();
        Place.Role role = item.answer() == Solver.Answer.UNSATISFIABLE ? Place.Role.PRUNED : Place.Role.COMPLETE;
        return new Place.Cell(item.arc().from(), item.arc().to(), role, item.answer() == Solver.Answer.UNPROVED);
    }

    @Override
    public String text(Item item) {
        Description description = item.description();
        String used =
                item.arc().used().stream().map(Transformation::name).sorted().collect(Collectors.joining(" "));
        return "[" + item.arc().from() + ", " + item.arc().to() + ", " + label(item)
                + (used.isEmpty() ? "" : ", {" + used + "}")
                + (description == null ? "" : ", " + description.print(LONGEST_DESCRIPTION)) + "]";
    }

    @Override
    public String label(Item item) {
        return task.category(item);
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return definition(inference.rule()).map(Definition::source);
    }

    static Optional<Definition> definition(Rule rule) {
        if (rule instanceof Entry entry) {
            return Optional.of(entry.definition());
        }
        return rule instanceof Transformation transformation
                ? Optional.of(transformation.definition())
                : Optional.empty();
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Item item = inference.conclusion();
        Prose fate = switch (item.answer()) {
            case SATISFIABLE -> Prose.of(".");
            case UNPROVED -> Prose.of("; it is unproved, as its disjunctions were not checked against each other.");
            case UNSATISFIABLE -> Prose.of(", but it is pruned: {}.", requireNonNull(reasons.get(item.description())));
        };
        return new Explanation(inference.rule(), Prose.of("{}{}", claim(inference), fate));
    }

    private Prose claim(Inference<Item> inference) {
        Item item = inference.conclusion();
        Prose result = Prose.oneOf(label(item));
        List<Item> premises = inference.premises();
        if (inference.rule() instanceof Transformation rule) {
            return Prose.of(
                    "{} is {}, so by " + rule.name() + " it is also {}",
                    task.words(item),
                    Prose.oneOf(label(premises.get(0))),
                    result);
        }
        if (premises.isEmpty()) {
            return Prose.of("By its entry, {} is {}", task.words(item), result);
        }
        boolean forward = inference.rule() == Item.Application.FORWARD;
        Item argument = premises.get(forward ? 1 : 0);
        return Prose.of(
                "{} takes the {} {} on its " + (forward ? "right" : "left") + " to make {}",
                task.words(premises.get(forward ? 0 : 1)),
                Prose.formula(label(argument)),
                task.words(argument),
                result);
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        return Optional.of(task.constituent(item, rule));
    }
}
