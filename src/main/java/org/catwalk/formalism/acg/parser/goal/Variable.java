package org.catwalk.formalism.acg.parser.goal;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** The term starts with a hypothesis, whose arguments share the other hypotheses. */
final class Variable extends Move {
    private final int hypothesis;

    private Variable(Goal goal, int hypothesis, List<Goal.Subgoal> arguments) {
        super(goal, arguments);
        this.hypothesis = hypothesis;
    }

    static Schema schema(boolean onTuples) {
        Schema rule = Schema.named("Variable")
                .saying("The term starts with a hypothesis, and each of its arguments becomes a goal.");
        return onTuples
                ? rule.from("⟨Γ, α1 ⊸ … ⊸ αn ⊸ A ⊢ A⟩")
                        .to("⟨Γ1 ⊢ α1⟩ … ⟨Γn ⊢ αn⟩")
                        .after(ON_TUPLES)
                : rule.from("⟨Γ, x:α1 ⊸ … ⊸ αn ⊸ A; x v1…vn; A⟩")
                        .to("⟨Γ1; v1; α1⟩ … ⟨Γn; vn; αn⟩")
                        .after(ON_TERMS);
    }

    static void apply(Goal goal, Budget budget, List<Move> moves) {
        List<Type> context = goal.context();
        IntStream.range(0, context.size())
                .filter(i -> heads(context.get(i), goal.type()))
                .forEach(i -> goal.split(i, budget, arguments -> moves.add(new Variable(goal, i, arguments))));
    }

    @Override
    public Schema schema() {
        return schema(onTuples());
    }

    @Override
    LongForm build(List<Symbol> context, Iterator<Move> moves) {
        return new LongForm(goal.type(), List.of(), context.get(hypothesis), parts(context, moves));
    }

    @Override
    public Prose explain() {
        return gives(Prose.of("Hypothesis " + (hypothesis + 1)));
    }

    @Override
    public String label() {
        return title() + (onTuples() ? "" : " x" + (hypothesis + 1));
    }
}
