package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/** One use of Lambda, Variable or Constant, which replaces a goal by a list. Moves are equal only by identity. */
final class Move implements Rule {
    /** A goal, and for each of its hypotheses which of the parent's that is. One past the parent's last is the new one. */
    record Subgoal(Goal goal, List<Integer> hypotheses) {}

    private final Goal goal;
    private final @Nullable Entry entry;
    private final int hypothesis;
    private final List<Subgoal> subgoals;

    private Move(Goal goal, @Nullable Entry entry, int hypothesis, List<Subgoal> subgoals) {
        this.goal = goal;
        this.entry = entry;
        this.hypothesis = hypothesis;
        this.subgoals = subgoals;
    }

    static Move lambda(Goal goal, Subgoal body) {
        return new Move(goal, null, -1, List.of(body));
    }

    static Move variable(Goal goal, int hypothesis, List<Subgoal> arguments) {
        return new Move(goal, null, hypothesis, arguments);
    }

    static Move constant(Goal goal, Entry entry, List<Subgoal> arguments) {
        return new Move(goal, entry, -1, arguments);
    }

    /** The term that some moves spell in preorder. A goal that has none yet shows as a question mark. */
    static Term term(Type type, List<Symbol> context, Iterator<Move> moves) {
        if (!moves.hasNext()) {
            return new Term(type, List.of(), Symbol.variable("?", type), List.of());
        }
        Move move = moves.next();
        List<Symbol> scope = new ArrayList<>(context);
        if (type instanceof Type.Arrow arrow) {
            scope.add(Symbol.variable("x", arrow.from()));
        }
        List<Term> parts = new ArrayList<>();
        for (Subgoal subgoal : move.subgoals) {
            parts.add(term(
                    subgoal.goal.type(),
                    subgoal.hypotheses.stream().map(scope::get).toList(),
                    moves));
        }
        if (type instanceof Type.Arrow) {
            Term body = parts.get(0);
            return new Term(
                    type,
                    Stream.concat(Stream.of(scope.get(context.size())), body.binders().stream())
                            .toList(),
                    body.head(),
                    body.arguments());
        }
        return new Term(
                type, List.of(), move.entry != null ? move.entry.constant() : context.get(move.hypothesis), parts);
    }

    Goal goal() {
        return goal;
    }

    Optional<Entry> entry() {
        return Optional.ofNullable(entry);
    }

    List<Subgoal> subgoals() {
        return subgoals;
    }

    /** "L gives ⟨…⟩ from ⟨…⟩ and ⟨…⟩". */
    Prose describe() {
        Prose parts = Prose.series(
                subgoals.stream()
                        .map(subgoal -> Prose.formula(subgoal.goal.text()))
                        .toList(),
                "and");
        if (goal.type() instanceof Type.Arrow) {
            return Prose.of("A function is wanted, so its argument becomes a hypothesis: {}", parts);
        }
        Prose head =
                entry != null ? Prose.formula(entry.constant().name()) : Prose.of("Hypothesis " + (hypothesis + 1));
        return Prose.of(
                subgoals.isEmpty() ? "{} is just {}{}" : "{} gives {} from {}",
                head,
                Prose.formula(goal.text()),
                parts);
    }

    @Override
    public String title() {
        return entry != null ? "Constant" : hypothesis >= 0 ? "Variable" : "Lambda";
    }

    /** Endless readings come with fewest constants first. */
    @Override
    public int weight() {
        return entry != null ? 1 : 0;
    }
}
