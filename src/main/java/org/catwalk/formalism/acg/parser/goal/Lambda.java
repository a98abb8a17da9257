package org.catwalk.formalism.acg.parser.goal;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** A function is wanted, so its argument becomes a hypothesis. */
final class Lambda extends Move {
    private Lambda(Goal goal, Goal.Subgoal body) {
        super(goal, List.of(body));
    }

    static Schema schema(boolean onTuples) {
        Schema rule = Schema.named("Lambda").saying("A function is wanted, so its argument becomes a hypothesis.");
        return onTuples
                ? rule.from("⟨Γ ⊢ α ⊸ β⟩").to("⟨Γ, α ⊢ β⟩").after(ON_TUPLES)
                : rule.from("⟨Γ; λx.v; α ⊸ β⟩").to("⟨Γ, x:α; v; β⟩").after(ON_TERMS);
    }

    static void apply(Goal goal, Budget budget, List<Move> moves) {
        if (goal.type() instanceof Type.Arrow arrow) {
            goal.body(arrow, budget).ifPresent(body -> moves.add(new Lambda(goal, body)));
        }
    }

    @Override
    public Schema schema() {
        return schema(onTuples());
    }

    @Override
    LongForm build(List<Symbol> context, Iterator<Move> moves) {
        Symbol variable = Symbol.variable("x", ((Type.Arrow) goal.type()).from());
        LongForm body = parts(
                        Stream.concat(context.stream(), Stream.of(variable)).toList(), moves)
                .get(0);
        return new LongForm(
                goal.type(),
                Stream.concat(Stream.of(variable), body.binders().stream()).toList(),
                body.head(),
                body.arguments());
    }

    @Override
    public Prose explain() {
        return Prose.of(
                "A function is wanted, so its argument becomes a hypothesis: {}",
                Prose.formula(subgoals().get(0).goal().text()));
    }

    @Override
    public String label() {
        return title();
    }
}
