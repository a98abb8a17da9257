package org.catwalk.formalism.cclg.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Says why a description cannot be made true, from a set of its conjuncts that has none to spare. */
public final class Contradiction {
    private static final int MOST_LISTED = 5;
    private static final int LONGEST = 120;

    private Contradiction() {}

    /** "subj.nb is sg (this) but pl (sleep)". */
    public static Prose of(Description unsatisfiable, Budget budget) {
        List<Formula> core = new ArrayList<>(unsatisfiable.body().operands(true));
        for (int i = core.size() - 1; i >= 0; i--) {
            Formula spare = core.remove(i);
            if (Solver.solve(Formula.join(true, List.copyOf(core)), true, budget) == Solver.Answer.SATISFIABLE) {
                core.add(i, spare);
            }
        }
        Type type = unsatisfiable.type();
        List<Equation> values = core.stream()
                .filter(conjunct -> conjunct instanceof Equation equation
                        && equation.left().isAtom() != equation.right().isAtom())
                .map(Equation.class::cast)
                .sorted(Comparator.comparing(equation -> !equation.positive()))
                .toList();
        if (values.size() == 2 && values.get(0).positive() && core.stream().allMatch(Equation.class::isInstance)) {
            Equation first = values.get(0);
            Equation second = values.get(1);
            boolean onePath = side(first, false).equals(side(second, false));
            if (core.size() > 2 || onePath) {
                Prose again = onePath
                        ? Prose.of("")
                        : Prose.of(
                                "{}, which is tied to it, is ",
                                brief(side(second, false).toString(), type));
                return Prose.of(
                        "{} is {} but {}" + (second.positive() ? "" : "not ") + "{}",
                        brief(side(first, false).toString(), type),
                        value(first),
                        again,
                        value(second));
            }
        }
        List<Prose> listed = core.stream()
                .limit(MOST_LISTED)
                .map(conjunct ->
                        sourced(brief(ExpressionPrinter.print(Quotation.of(conjunct, type), LONGEST), type), conjunct))
                .toList();
        String ending = core.size() > MOST_LISTED
                ? " cannot all hold, with " + (core.size() - MOST_LISTED) + " more"
                : core.size() > 1 ? " cannot hold together" : " cannot hold";
        return Prose.of("{}" + ending, Prose.series(listed, "and"));
    }

    private static FeaturePath side(Equation equation, boolean atom) {
        return equation.left().isAtom() == atom ? equation.left() : equation.right();
    }

    private static Prose value(Equation equation) {
        return sourced(Prose.formula(side(equation, true).name()), equation);
    }

    /** Where there is only one structure, a path needs no variable. */
    private static Prose brief(String text, Type type) {
        return Prose.formula(type.parameters().size() == 1 ? text.replace("$1.", "") : text);
    }

    private static Prose sourced(Prose text, Formula formula) {
        List<Prose> sources = formula.literals()
                .flatMap(
                        literal -> literal instanceof Equation equation ? Stream.of(equation.source()) : Stream.empty())
                .distinct()
                .map(source -> Prose.words(List.of(source)))
                .toList();
        return sources.isEmpty() ? text : Prose.of("{} (from {})", text, Prose.series(sources, "and"));
    }
}
