package org.catwalk.formalism.cclg.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Draws descriptions as feature matrices, with their features in the given order. */
public record Matrices(Comparator<String> order, Budget budget) {
    /** Draws what is certain, with each open disjunction in braces at its place. */
    public Matrix of(Description description) {
        return draw(description.body(), description.type(), Set.of());
    }

    /**
     * Draws it without the alternatives that other disjunctions rule out. The solver leaves those standing when it has
     * no need to compare them, and comparing them is slow unless the models are few.
     */
    public Matrix ofPossible(Description description) {
        return draw(possible(description.body(), description.body()), description.type(), Set.of());
    }

    /** Keeps the disjuncts that can hold together with the context, which implies the formula. */
    private Formula possible(Formula formula, Formula context) {
        if (!(formula instanceof Formula.Junction junction)) {
            return formula;
        }
        List<Formula> kept = new ArrayList<>();
        for (Formula operand : junction.operands()) {
            Formula narrowed = junction.isAnd() ? context : Formula.join(true, List.of(context, operand));
            if (junction.isAnd() || Solver.solve(narrowed, true, budget) != Solver.Answer.UNSATISFIABLE) {
                kept.add(possible(operand, narrowed));
            }
        }
        return Formula.join(junction.isAnd(), kept);
    }

    /**
     * Draws the two sides of an unsatisfiable description beside each other, with the clash marked.
     *
     * @param left whether a literal belongs to the left side
     * @param right the same for the right side; a literal may belong to both
     */
    public Matrix refuted(
            Description description,
            String leftTitle,
            Predicate<Formula> left,
            String rightTitle,
            Predicate<Formula> right) {
        Clash clash = Clash.of(description);
        List<Matrix> parts = new ArrayList<>(List.of(new Matrix.Beside(List.of(
                titled(leftTitle, side(description, left, clash)),
                titled(rightTitle, side(description, right, clash))))));
        Words.wrapped("These do not unify: " + clash.explain() + ".", 44)
                .forEach(line -> parts.add(Matrix.text(line, Ink.FAULT)));
        return new Matrix.Column(parts);
    }

    /** Draws a description that contradicts itself. The last conjunct of the clash stands beside all the rest. */
    public Matrix refuted(Description description, String title) {
        List<Formula> conjuncts = Clash.of(description).core().operands(true);
        Set<Formula> last = conjuncts.get(conjuncts.size() - 1).literals().collect(Collectors.toSet());
        return refuted(description, title, literal -> !last.contains(literal), "but also", last::contains);
    }

    /** Marks only this side's part in the clash. It may also have a literal of the other's part, and then agrees with it. */
    private Matrix side(Description description, Predicate<Formula> own, Clash clash) {
        return draw(
                description.body().keeping(own),
                description.type(),
                clash.core().literals().filter(own).collect(Collectors.toSet()));
    }

    private static Matrix titled(String title, Matrix matrix) {
        return new Matrix.Column(List.of(Matrix.text(title, Ink.ITEM), matrix));
    }

    /** Draws M as it stands while the solver is at work. */
    Matrix of(Model model, Type type) {
        return new Sketch(model, type, order, Set.of()).matrix(List.of());
    }

    private Matrix draw(Formula body, Type type, Set<Formula> marked) {
        Solver solver = new Solver(budget);
        List<Formula> residue = factored(solver, body.operands(true));
        // What contradicts itself is drawn as it is written, with both values at the one place.
        return residue == null
                ? new Sketch(new Model(), type, order, marked).matrix(body.operands(true))
                : new Sketch(solver.model, type, order, marked).matrix(residue);
    }

    /** Settles the conjuncts, and moves into M whatever all the alternatives of a disjunction share. */
    private @Nullable List<Formula> factored(Solver solver, List<Formula> conjuncts) {
        List<Formula> residue = solver.settle(conjuncts);
        while (residue != null) {
            List<Formula> shared = residue.stream()
                    .flatMap(disjunction -> shared(solver, disjunction).stream())
                    .toList();
            if (shared.isEmpty()) {
                return residue.stream()
                        .map(disjunction -> Formula.join(
                                false,
                                disjunction.operands(false).stream()
                                        .map(disjunct -> factoredLocally(solver, disjunct))
                                        .toList()))
                        .toList();
            }
            residue = solver.settle(
                    Stream.concat(shared.stream(), residue.stream()).toList());
        }
        return null;
    }

    private Formula factoredLocally(Solver solver, Formula disjunct) {
        return solver.locally(() -> {
            int start = solver.model.literals().size();
            List<Formula> residue = factored(solver, disjunct.operands(true));
            List<Formula> literals = solver.model.literals();
            return residue == null
                    ? Formula.of(false)
                    : Formula.join(
                            true,
                            Stream.concat(literals.subList(start, literals.size()).stream(), residue.stream())
                                    .toList());
        });
    }

    /** Lists the literals that M lacks, and that hold in every alternative. */
    private List<Formula> shared(Solver solver, Formula disjunction) {
        List<Formula> shared = new ArrayList<>(disjunction.literals().distinct().toList());
        shared.removeIf(literal -> solver.model.implies(List.of(literal)));
        for (Formula disjunct : disjunction.operands(false)) {
            budget.tick();
            if (!shared.isEmpty()) {
                solver.locally(() -> factored(solver, disjunct.operands(true)) != null
                        && shared.removeIf(literal -> !solver.model.implies(List.of(literal))));
            }
        }
        return shared;
    }
}
