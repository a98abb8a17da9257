package org.catwalk.formalism.acg.parser.goal;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** The term starts with an abstract constant, whose entry must fit what the goal asks for. */
final class Constant extends Move {
    private final Entry entry;

    private Constant(Goal goal, Entry entry, List<Goal.Subgoal> arguments) {
        super(goal, arguments);
        this.entry = entry;
    }

    static Schema schema(boolean onTuples) {
        Schema rule = Schema.named("Constant")
                .saying("The term starts with a constant, and each of its arguments becomes a goal.");
        String type = "c : α1 ⊸ … ⊸ αn ⊸ A";
        return onTuples
                ? rule.from("⟨Γ ⊢ A⟩")
                        .to("⟨Γ1 ⊢ α1⟩ … ⟨Γn ⊢ αn⟩")
                        .when(type, "the facts of c's entry hold")
                        .after(ON_TUPLES)
                : rule.from("⟨Γ; v; A⟩")
                        .to("⟨Γ1; v1; α1⟩ … ⟨Γn; vn; αn⟩")
                        .when(type, "L(c) v1…vn = v")
                        .after(ON_TERMS);
    }

    static void apply(Goal goal, Budget budget, List<Move> moves) {
        for (Entry entry : goal.instance().entries()) {
            if (heads(entry.constant().type(), goal.type())) {
                goal.split(entry, budget, arguments -> moves.add(new Constant(goal, entry, arguments)));
            }
        }
    }

    @Override
    public Schema schema() {
        return schema(onTuples());
    }

    /** Endless readings come with fewest constants first. */
    @Override
    public int size() {
        return 1;
    }

    @Override
    public Optional<Entry> entry() {
        return Optional.of(entry);
    }

    @Override
    LongForm build(List<Symbol> context, Iterator<Move> moves) {
        return new LongForm(goal.type(), List.of(), entry.constant(), parts(context, moves));
    }

    @Override
    public Prose explain() {
        return gives(Prose.formula(entry.constant().name()));
    }

    @Override
    public String label() {
        return title() + " " + entry.constant().name();
    }
}
