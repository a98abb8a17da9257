package org.catwalk.lambda.reduction;

import java.util.List;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/**
 * One step from a term to the next.
 *
 * @param redex the redex of {@code before} that this step contracts, or that an α-step prepares
 * @param renamed the binders that an α-step renames
 */
public record Step(Rule rule, Term before, Term after, Redex redex, List<Renaming.Change> renamed) {
    private static final int LONGEST_CITATION = 80;

    /** Returns the step that a redex calls for now: its α-step if it needs one, and else its contraction. */
    public static Step at(Term term, Redex redex) {
        Renaming renaming = new Renaming(term, redex);
        return renaming.changes().isEmpty()
                ? new Step(redex.rule(), term, redex.contractIn(term), redex, List.of())
                : new Step(Rule.ALPHA, term, renaming.result(), redex, renaming.changes());
    }

    /** Says in a sentence what happens, and why. */
    public Prose explanation() {
        Prose argument = cite(redex.argumentPosition());
        Term function = redex.subterm().function();
        return switch (rule) {
            case ALPHA -> {
                List<Prose> changes = renamed.stream()
                        .map(change -> Prose.of("{} to {}", Prose.formula(change.from()), Prose.formula(change.to())))
                        .toList();
                Prose names = Prose.series(
                        renamed.stream()
                                .map(Renaming.Change::from)
                                .distinct()
                                .map(Prose::formula)
                                .toList(),
                        "and");
                yield Prose.of(
                        "The argument contains {}, which a binder of that name would capture. So rename {} first.",
                        names,
                        Prose.series(changes, "and"));
            }
            case BETA -> {
                Prose variable = Prose.formula(((Term.Abstraction) function).name());
                yield redex.variablePositions().isEmpty()
                        ? Prose.of("The body has no {}, so the argument {} is dropped with the λ.", variable, argument)
                        : Prose.of("Put {} in place of {}, and drop the λ.", argument, variable);
            }
            case PROJECTION ->
                Prose.of(
                        "Take the " + (function.isConstant("fst") ? "first" : "second") + " half of the pair {}.",
                        argument);
            case POINTWISE ->
                function.isProjection()
                        ? Prose.of(
                                "{} is pointwise, so {} goes to both its parts.",
                                name(redex.subterm().argument()),
                                name(function))
                        : Prose.of("{} is pointwise, so both its parts get the argument {}.", name(function), argument);
        };
    }

    private static Prose name(Term term) {
        return Prose.formula(TermPrinter.named(term.head()));
    }

    private Prose cite(int position) {
        return Prose.formula(Words.cut(
                TermPrinter.named(Substitution.at(before, position), Substitution.scope(before, position)),
                LONGEST_CITATION));
    }
}
