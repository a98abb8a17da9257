package org.catwalk.formalism.pcg.parser.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Unifier;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;

/** The unification inside a Completion, an equation at a time. */
final class UnificationSteps {
    private UnificationSteps() {}

    static List<InnerStep> of(Category sought, Category found, Categories categories, CategoryPrinter printer) {
        Unifier unifier = new Unifier(categories);
        List<InnerStep> steps = new ArrayList<>();
        unifier.watch((move, left, right) -> {
            Prose a = Prose.formula(printer.print(left));
            Prose b = Prose.formula(printer.print(right));
            Prose sentence = switch (move) {
                case SAME -> Prose.of("{} and {} agree as they are.", a, b);
                case BIND -> Prose.of("The variable {} does not occur in {}, so it takes that value.", a, b);
                case DECOMPOSE -> Prose.of("{} and {} have one connective, so their parts must unify.", a, b);
                case OCCURS -> Prose.of("{} occurs in {}, so it cannot take that value.", a, b);
                case CLASH -> Prose.of("{} and {} differ, and neither is a variable.", a, b);
            };
            List<Table.Row> bindings = unifier.bound().stream()
                    .map(variable -> new Table.Row(
                            List.of(
                                    new Caption(printer.print(variable), Ink.FORMULA),
                                    new Caption(printer.print(unifier.apply(variable)), Ink.FORMULA)),
                            Origin.NONE))
                    .toList();
            steps.add(new InnerStep(
                    move.name().toLowerCase(Locale.ROOT),
                    sentence,
                    Prose.of("{} ≈ {}", a, b),
                    Prose.formula(printer.print(unifier.apply(sought)) + " ≈ " + printer.print(unifier.apply(found))),
                    Optional.of(new Table(List.of("variable", "value"), bindings, List.of()))));
        });
        unifier.unify(sought, found);
        return steps;
    }
}
