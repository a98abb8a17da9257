package org.catwalk.formalism.cclg.parser;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.rule.Application;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.rule.Label;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.formalism.cclg.rule.Transform;
import org.catwalk.formalism.cclg.solver.Clash;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Offers the parser's rules to Prove and to generation. The solver tests each result. */
public record ConstraintCalculus(Lexicon lexicon, Category target, Collection<String> words, Budget budget)
        implements Calculus<ConstraintCalculus.Sign> {
    /** A sign is a phrase without its words. */
    public record Sign(Label label, Description description) {}

    @Override
    public List<Axiom<Sign>> axioms() {
        return words.stream()
                .distinct()
                .flatMap(word -> Lex.of(word, lexicon).stream())
                .flatMap(rule -> apply(rule, List.of()).phrase().stream()
                        .map(sign -> new Axiom<>(
                                List.of(rule.entry().word()),
                                sign,
                                rule.entry().definition().source())))
                .toList();
    }

    @Override
    public List<Unary<Sign>> unary() {
        return Transform.of(lexicon).stream()
                .map(rule -> new Unary<Sign>(rule.note(), rule.schema(), sign -> apply(rule, List.of(sign))))
                .toList();
    }

    @Override
    public List<Binary<Sign>> binary() {
        return Arrays.stream(Application.values())
                .map(rule -> new Binary<Sign>(rule.schema(), (left, right) -> apply(rule, List.of(left, right))))
                .toList();
    }

    private Outcome<Sign> apply(ConstraintRule rule, List<Sign> premises) {
        Outcome<Label> label = rule.label(premises.stream().map(Sign::label).toList(), lexicon.categories());
        if (label.phrase().isEmpty()) {
            return Outcome.refused(label.refusal());
        }
        Description description =
                rule.description(premises.stream().map(Sign::description).toList(), budget);
        return Solver.solve(description.body(), true, budget) == Solver.Answer.SATISFIABLE
                ? Outcome.of(new Sign(label.phrase().get(), description))
                : Outcome.refused(() -> Prose.of(
                        "The categories fit, but {}.", Clash.of(description).explain()));
    }

    @Override
    public String print(Sign sign) {
        return lexicon.categories().print(sign.label.category());
    }

    @Override
    public boolean isGoal(Sign sign) {
        return sign.label.category() == target;
    }

    @Override
    public String goal() {
        return lexicon.categories().print(target);
    }
}
