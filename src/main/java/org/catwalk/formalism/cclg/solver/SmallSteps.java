package org.catwalk.formalism.cclg.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Law;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.description.Rewriting;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * Normalises and solves one description again, for a student who steps into it. The solver is the parser's own, watched.
 * The normalising moves come from {@link Rewriting}, since the parser's evaluator makes none that could be shown.
 */
public final class SmallSteps {
    private static final int MOST_STEPS = 1500;
    private static final int LINES_IN_A_ROW = 4;
    private static final int LONGEST_LITERAL = 110;

    private final Description description;
    private final Solver solver;
    private final Budget budget;
    private final Matrices matrices;
    private final Supplier<Matrix> result;
    private final List<InnerStep> steps = new ArrayList<>();
    private int unlisted;

    private SmallSteps(Description description, Matrices matrices, Supplier<Matrix> result) {
        this.description = description;
        this.matrices = matrices;
        this.result = result;
        this.budget = matrices.budget();
        this.solver = new Solver(budget);
    }

    /** The description is the expression's normal form, and the result is the picture for the last step. */
    public static List<InnerStep> of(
            Expression expression,
            Description description,
            boolean distributing,
            Matrices matrices,
            Supplier<Matrix> result) {
        SmallSteps run = new SmallSteps(description, matrices, result);
        run.normalise(expression);
        run.solver.watch(run::fired);
        Solver.Answer answer = run.solver.solve(description.body(), distributing);
        if (answer != Solver.Answer.UNSATISFIABLE) {
            String ending = answer == Solver.Answer.UNPROVED
                    ? "Only distribute would still apply, and this algorithm leaves it out: the item is unproved."
                    : "No rule applies any more, and the residue is not false: the description is satisfiable.";
            run.finish("done", Prose.of(ending));
        }
        return run.steps;
    }

    private void normalise(Expression start) {
        Expression expression = start;
        Optional<Rewriting.Rewrite> next = Rewriting.next(expression, description.type());
        for (;
                next.isPresent() && steps.size() < MOST_STEPS / 2;
                next = Rewriting.next(expression, description.type())) {
            budget.check();
            Rewriting.Rewrite rewrite = next.get();
            steps.add(new InnerStep(
                    rewrite.law().title(),
                    rewrite.law().reason(),
                    ExpressionPrinter.marking(expression, rewrite.position()),
                    ExpressionPrinter.marking(rewrite.result(), rewrite.position()),
                    Optional.empty()));
            expression = rewrite.result();
        }
        unlisted += next.isPresent() ? 1 : 0;
    }

    private void fired(
            Law law, Formula redex, Formula result, Collection<Formula> context, List<Dependence.Touch> shared) {
        if (law == Law.FAIL) {
            finish(
                    law.title(),
                    Prose.of("{} Here {}.", law.reason(), Clash.of(description).explain()));
            return;
        }
        if (steps.size() >= MOST_STEPS) {
            unlisted++;
            return;
        }
        ModelView view = new ModelView(solver.model, description.type(), matrices.order());
        Formula shown = redex;
        if (law != Law.ABSORB && law != Law.ASSUME && redex instanceof Formula.Equation equation) {
            shown = new Formula.Equation(
                    view.walked(equation.left()),
                    view.walked(equation.right()),
                    equation.positive(),
                    equation.source());
            if (!shown.equals(redex)) {
                add(Law.WALK, Law.WALK.reason(), redex, shown, context, view);
            }
        }
        List<Prose> places = shared.stream()
                .limit(LINES_IN_A_ROW)
                .map(touch -> place(touch, view))
                .toList();
        Prose reason = law.reason();
        add(
                law,
                places.isEmpty() ? reason : Prose.of("{} They share {}.", reason, Prose.series(places, "and")),
                shown,
                result,
                context,
                view);
    }

    private static Prose place(Dependence.Touch touch, ModelView view) {
        if (touch.place() instanceof FeatureGraph.Node node) {
            return Prose.formula(view.pathOf(node) + (touch.feature() == null ? "" : "." + touch.feature()));
        }
        return Prose.formula("P" + ((Integer) touch.place() + 1));
    }

    private void add(
            Law law, Prose sentence, Formula redex, Formula result, Collection<Formula> context, ModelView view) {
        List<Matrix> state = new ArrayList<>(List.of(matrices.of(solver.model, description.type())));
        list(
                state,
                "Assumed in this disjunct",
                solver.assumed().stream()
                        .map(literal -> Matrix.text(
                                ExpressionPrinter.print(Quotation.of(literal, description.type()), LONGEST_LITERAL)
                                        + " ",
                                Ink.VALUE))
                        .toList());
        list(
                state,
                "M in solved form",
                view.solvedForm().stream()
                        .map(line -> Matrix.text(line + " ", Ink.NOTE))
                        .toList());
        steps.add(new InnerStep(
                law.title(),
                sentence,
                within(redex, context),
                within(result, context),
                Optional.of(new Matrix.Column(state))));
    }

    private static void list(List<Matrix> state, String title, List<Matrix> lines) {
        if (!lines.isEmpty()) {
            state.add(Matrix.text(title, Ink.RULE));
            for (int i = 0; i < lines.size(); i += LINES_IN_A_ROW) {
                state.add(new Matrix.Row(lines.subList(i, Math.min(lines.size(), i + LINES_IN_A_ROW))));
            }
        }
    }

    private Prose within(Formula redex, Collection<Formula> context) {
        List<Expression> conjuncts = Stream.concat(Stream.of(redex), context.stream())
                .map(conjunct -> Quotation.of(conjunct, description.type()))
                .toList();
        return conjuncts.size() == 1
                ? ExpressionPrinter.marking(conjuncts.get(0), List.of())
                : ExpressionPrinter.marking(new Expression.Junction(true, conjuncts), List.of(0));
    }

    private void finish(String title, Prose sentence) {
        Prose whole = unlisted == 0 ? sentence : Prose.of("The steps up to here are too many to list. {}", sentence);
        steps.add(new InnerStep(title, whole, Prose.of(""), Prose.of(""), Optional.of(result.get())));
    }
}
