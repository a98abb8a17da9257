package org.catwalk.formalism.acg.parser.goal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** One use of a rule, which replaces a goal by a list of goals. Two moves that look alike still give two readings. */
public abstract sealed class Move implements Rule permits Lambda, Variable, Constant {
    static final String ON_TERMS = "Salvati's slides, the general algorithm";
    static final String ON_TUPLES = "de Groote 2007, as the slides' conclusion proposes";

    final Goal goal;
    private final List<Goal.Subgoal> subgoals;

    Move(Goal goal, List<Goal.Subgoal> subgoals) {
        this.goal = goal;
        this.subgoals = subgoals;
    }

    public static List<Schema> rules(boolean onTuples) {
        return List.of(Lambda.schema(onTuples), Variable.schema(onTuples), Constant.schema(onTuples));
    }

    /** Lists every use of a rule on a goal. */
    public static List<Move> all(Goal goal, Budget budget) {
        List<Move> moves = new ArrayList<>();
        Lambda.apply(goal, budget, moves);
        Variable.apply(goal, budget, moves);
        Constant.apply(goal, budget, moves);
        return moves;
    }

    /** Tells whether something of the first type, given all its arguments, has the second. */
    static boolean heads(Type head, Type wanted) {
        return head.result().equals(wanted);
    }

    /** Builds the term that some moves spell in preorder. A goal that has no move yet shows as a question mark. */
    public static LongForm term(Type type, List<Symbol> context, Iterator<Move> moves) {
        return moves.hasNext()
                ? moves.next().build(context, moves)
                : new LongForm(type, List.of(), Symbol.variable("?", type), List.of());
    }

    /** Builds this move's term, taking those of its subgoals from the moves that follow. */
    abstract LongForm build(List<Symbol> context, Iterator<Move> moves);

    /** Says what it does, without a full stop. */
    public abstract Prose explain();

    /** Names the rule with the head that it picks, for the goal tree. */
    public abstract String label();

    public Optional<Entry> entry() {
        return Optional.empty();
    }

    public final Goal goal() {
        return goal;
    }

    public final List<Goal.Subgoal> subgoals() {
        return subgoals;
    }

    final boolean onTuples() {
        return goal.positions().length > 0;
    }

    final List<LongForm> parts(List<Symbol> scope, Iterator<Move> moves) {
        List<LongForm> parts = new ArrayList<>();
        for (Goal.Subgoal subgoal : subgoals) {
            parts.add(term(
                    subgoal.goal().type(),
                    subgoal.hypotheses().stream().map(scope::get).toList(),
                    moves));
        }
        return parts;
    }

    final Prose gives(Prose head) {
        Prose parts = Prose.series(
                subgoals.stream()
                        .map(subgoal -> Prose.formula(subgoal.goal().text()))
                        .toList(),
                "and");
        return Prose.of(
                subgoals.isEmpty() ? "{} is just {}{}" : "{} gives {} from {}",
                head,
                Prose.formula(goal.text()),
                parts);
    }
}
