package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.formalism.acg.term.Value;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.limit.Budget;

/** ⟨Γ; v; α⟩. Its hypotheses are numbered in the order that v uses them, so goals that differ only in their names are equal. */
record TermGoal(Shared shared, List<Type> hypotheses, Term image, Type type) implements Goal {
    /** What the goals of one search have in common: the input, and one object variable for each number and abstract type. */
    static final class Shared {
        private final Task task;
        private final Map<List<Object>, Symbol> variables = new ConcurrentHashMap<>();

        private Shared(Task task) {
            this.task = task;
        }

        private Symbol variable(int index, Type type) {
            return variables.computeIfAbsent(
                    List.of(index, type),
                    unseen -> Symbol.variable(
                            "x" + (index + 1), task.problem.lexicon().image(type)));
        }
    }

    static TermGoal root(Task task) {
        return new TermGoal(new Shared(task), List.of(), task.input.term(), task.problem.goal());
    }

    @Override
    public List<Move> moves(Budget budget) {
        if (type instanceof Type.Arrow arrow) {
            List<Type> more =
                    Stream.concat(hypotheses.stream(), Stream.of(arrow.from())).toList();
            Value body = Value.of(image).apply(Value.of(shared.variable(hypotheses.size(), arrow.from())));
            return List.of(Move.lambda(
                    this,
                    subgoal(more, body.normalForm(lexicon().image(arrow.to()), budget::tick), arrow.to(), budget)));
        }
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < hypotheses.size(); i++) {
            int index = i;
            Symbol variable = shared.variable(i, hypotheses.get(i));
            if (image.head() == variable && hypotheses.get(i).result().equals(type)) {
                solve(
                        Value.of(variable),
                        hypotheses.get(i),
                        budget,
                        arguments -> moves.add(Move.variable(this, index, arguments)));
            }
        }
        Set<Symbol> present = new HashSet<>(image.heads());
        for (Entry entry : shared.task.entries) {
            if (entry.constant().type().result().equals(type) && entry.needsOnly(present)) {
                solve(
                        Value.of(entry.image()),
                        entry.constant().type(),
                        budget,
                        arguments -> moves.add(Move.constant(this, entry, arguments)));
            }
        }
        return moves;
    }

    /** The matching steps that Constant takes with this entry. */
    List<InnerStep> explain(Entry entry, Budget budget) {
        MatchingSteps steps = new MatchingSteps(lexicon().target());
        new Matcher(budget, steps)
                .solve(Value.of(entry.image()), objectTypes(entry.constant().type()), image, steps::solved);
        return steps.all();
    }

    @Override
    public String text() {
        String context = IntStream.range(0, hypotheses.size())
                .mapToObj(i -> "x" + (i + 1) + ":" + hypotheses.get(i))
                .collect(Collectors.joining(", "));
        return "⟨" + context + "; " + shared.task.show(image) + "; " + type + "⟩";
    }

    private Lexicon lexicon() {
        return shared.task.problem.lexicon();
    }

    private List<Type> objectTypes(Type function) {
        return function.parameters().stream().map(lexicon()::image).toList();
    }

    /** No hypothesis may go behind {@code =>}. */
    private void solve(Value head, Type headType, Budget budget, Consumer<List<Move.Subgoal>> found) {
        List<Type.Arrow> arrows = headType.arrows();
        new Matcher(budget, null).solve(head, objectTypes(headType), image, values -> {
            List<Move.Subgoal> arguments = IntStream.range(0, arrows.size())
                    .mapToObj(i ->
                            subgoal(hypotheses, values.get(i), arrows.get(i).from(), budget))
                    .toList();
            if (IntStream.range(0, arrows.size())
                    .allMatch(i -> arrows.get(i).linear()
                            || arguments.get(i).hypotheses().isEmpty())) {
                found.accept(arguments);
            }
        });
    }

    private Move.Subgoal subgoal(List<Type> context, Term value, Type wanted, Budget budget) {
        List<Symbol> variables = IntStream.range(0, context.size())
                .mapToObj(i -> shared.variable(i, context.get(i)))
                .toList();
        List<Integer> used = context.isEmpty()
                ? List.of()
                : value.heads().stream()
                        .map(variables::indexOf)
                        .filter(i -> i >= 0)
                        .toList();
        Map<Symbol, Symbol> renaming = new HashMap<>();
        used.forEach(i -> renaming.put(variables.get(i), shared.variable(renaming.size(), context.get(i))));
        Term renamed = used.isEmpty()
                ? value
                : Value.of(value, symbol -> Value.of(renaming.getOrDefault(symbol, symbol)))
                        .normalForm(value.type(), budget::tick);
        return new Move.Subgoal(
                new TermGoal(shared, used.stream().map(context::get).toList(), renamed, wanted), used);
    }
}
