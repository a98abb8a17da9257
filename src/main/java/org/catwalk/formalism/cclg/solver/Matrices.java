package org.catwalk.formalism.cclg.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Quotation;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.limit.Budget;

/** A description as matrix boxes: M, then its disequations and calls, then each open disjunction in braces. */
public final class Matrices {
    private static final int LONGEST_LINE = 110;

    private Matrices() {}

    /** One that cannot be made true shows M as it stood at the contradiction. */
    public static Matrix of(Description description, Budget budget) {
        Solver solver = new Solver(budget);
        List<Formula> residue = solver.settle(description.body().operands(true));
        List<Matrix> parts = new ArrayList<>();
        if (!description.type().isFirstOrder()) {
            parts.add(Matrix.text(description.prefix(), Ink.TERM));
        }
        parts.addAll(of(solver.model, description.type()));
        if (residue == null) {
            parts.add(Matrix.text("false", Ink.FAULT));
        } else {
            residue.forEach(disjunction -> parts.add(of(disjunction, description.type())));
        }
        return parts.isEmpty() ? Matrix.text("true", Ink.VALUE) : new Matrix.Column(parts);
    }

    static List<Matrix> of(Model model, Type type) {
        ModelView view = new ModelView(model, type);
        List<Matrix> parts = view.matrices();
        Stream.concat(view.disequations().stream(), model.unsolved().stream().filter(Formula.Call.class::isInstance))
                .forEach(literal -> parts.add(of(literal, type)));
        return parts;
    }

    static Matrix of(Formula formula, Type type) {
        if (formula instanceof Formula.Junction junction && !junction.operands().isEmpty()) {
            List<Matrix> operands = junction.operands().stream()
                    .map(operand -> of(operand, type))
                    .toList();
            return junction.isAnd() ? new Matrix.Column(operands) : new Matrix.Braces(operands);
        }
        String text = ExpressionPrinter.print(Quotation.of(formula, type), LONGEST_LINE);
        return Matrix.text(formula instanceof Formula.Equation ? text.replaceFirst("[=≠]", " $0 ") : text, Ink.VALUE);
    }
}
