package org.catwalk.formalism.cclg.parser;

import java.util.List;
import java.util.Set;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.solver.Contradiction;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Application and the transformations. The solver tests each result. */
final class ConstraintCalculus implements Calculus<ConstraintCalculus.Sign> {
    /** @param used the transformations on a cycle that the present chain has used */
    record Sign(Category category, Set<Transformation> used, Description description) {}

    private final Lexicon lexicon;
    private final Category goal;
    private final Budget budget;

    ConstraintCalculus(Lexicon lexicon, Category goal, Budget budget) {
        this.lexicon = lexicon;
        this.goal = goal;
        this.budget = budget;
    }

    @Override
    public List<Axiom<Sign>> axioms() {
        return lexicon.entries().stream()
                .flatMap(entry -> tested(
                        new Sign(entry.category(), Set.of(), entry.definition().normal()))
                        .phrase()
                        .map(sign -> new Axiom<>(
                                List.of(entry.word()), sign, entry.definition().source()))
                        .stream())
                .toList();
    }

    @Override
    public List<Unary<Sign>> unary() {
        return lexicon.transformations().stream()
                .map(rule -> new Unary<Sign>(rule.name(), sign -> transform(rule, sign)))
                .toList();
    }

    @Override
    public List<Binary<Sign>> binary() {
        return List.of(
                new Binary<>(Item.Application.FORWARD.title(), (left, right) -> apply(Connective.FORWARD, left, right)),
                new Binary<>(
                        Item.Application.BACKWARD.title(), (left, right) -> apply(Connective.BACKWARD, right, left)));
    }

    private Outcome<Sign> transform(Transformation rule, Sign sign) {
        if (rule.from() != sign.category) {
            return Outcome.refused(() -> Prose.of(
                    rule.name() + " transforms {}, and this is {}.",
                    Prose.oneOf(print(rule.from())),
                    Prose.oneOf(print(sign))));
        }
        return sign.used.contains(rule)
                ? Outcome.refused(() -> Prose.of(rule.name() + " has been used on this phrase already."))
                : tested(new Sign(
                        rule.to(),
                        lexicon.usedAfter(sign.used, rule),
                        Evaluation.apply(rule.definition().normal(), sign.description, budget::tick)));
    }

    private Outcome<Sign> apply(Connective slash, Sign functor, Sign argument) {
        if (!(functor.category instanceof Compound seeking) || seeking.connective() != slash) {
            return Outcome.refused(() -> Refusals.noFunctor(print(functor), slash == Connective.FORWARD));
        }
        return seeking.argument() != argument.category
                ? Outcome.refused(() -> Refusals.mismatch(print(functor), print(seeking.argument()), print(argument)))
                : tested(new Sign(
                        seeking.result(),
                        Set.of(),
                        Evaluation.apply(functor.description, argument.description, budget::tick)));
    }

    private Outcome<Sign> tested(Sign sign) {
        return Solver.solve(sign.description.body(), true, budget) == Solver.Answer.SATISFIABLE
                ? Outcome.of(sign)
                : Outcome.refused(
                        () -> Prose.of("The categories fit, but {}.", Contradiction.of(sign.description, budget)));
    }

    @Override
    public String print(Sign sign) {
        return print(sign.category);
    }

    private String print(Category category) {
        return lexicon.categories().print(category);
    }

    @Override
    public boolean isGoal(Sign sign) {
        return sign.category == goal;
    }

    @Override
    public String goal() {
        return print(goal);
    }
}
