package org.catwalk.formalism.acg.parser.matching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.parser.goal.Goal;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;

/** ⟨Γ; v; α⟩. Its hypotheses are numbered in the order that v uses them, so goals that differ only in their names are equal. */
public record TermGoal(Shared shared, List<Type> context, LongForm image, Type type) implements Goal {
    /** The goals of one search share the input, and one object variable for each number and abstract type. */
    public static final class Shared {
        private final Instance instance;
        private final Map<List<Object>, Symbol> variables = new ConcurrentHashMap<>();

        private Shared(Instance instance) {
            this.instance = instance;
        }

        private Symbol variable(int index, Type type) {
            return variables.computeIfAbsent(
                    List.of(index, type),
                    unseen -> Symbol.variable(
                            "x" + (index + 1), instance.problem().lexicon().image(type)));
        }
    }

    public static TermGoal root(Instance instance) {
        return new TermGoal(
                new Shared(instance),
                List.of(),
                instance.input().term(),
                instance.problem().goal());
    }

    /** Lists the rules by which Variable and Constant solve their equations. */
    public static List<Schema> matchingRules() {
        return List.of(Decompose.SCHEMA, Imitate.SCHEMA, Project.SCHEMA);
    }

    @Override
    public Instance instance() {
        return shared.instance;
    }

    @Override
    public Optional<Subgoal> body(Type.Arrow arrow, Budget budget) {
        Term body = image.term().apply(shared.variable(context.size(), arrow.from()));
        return Optional.of(subgoal(
                Stream.concat(context.stream(), Stream.of(arrow.from())).toList(),
                LongForm.of(body, lexicon().image(arrow.to()), budget::tick),
                arrow.to(),
                budget));
    }

    @Override
    public void split(int hypothesis, Budget budget, Consumer<List<Subgoal>> ways) {
        Symbol variable = shared.variable(hypothesis, context.get(hypothesis));
        if (image.head().equals(variable)) {
            solve(variable, context.get(hypothesis), budget, ways);
        }
    }

    @Override
    public void split(Entry entry, Budget budget, Consumer<List<Subgoal>> ways) {
        if (entry.objectConstants().stream().allMatch(constant -> occurs(constant, image))) {
            solve(entry.term(), entry.constant().type(), budget, ways);
        }
    }

    private static boolean occurs(Symbol constant, LongForm term) {
        boolean found = term.head().equals(constant);
        for (int i = 0; !found && i < term.arguments().size(); i++) {
            found = occurs(constant, term.arguments().get(i));
        }
        return found;
    }

    /** Lists the matching steps that Constant takes with this entry. */
    public List<InnerStep> explain(Entry entry, Budget budget) {
        MatchingSteps steps = new MatchingSteps(lexicon().target());
        new Matcher(budget, steps)
                .solve(entry.term(), objectTypes(entry.constant().type()), image, steps::solved);
        return steps.all();
    }

    @Override
    public String text() {
        String hypotheses = IntStream.range(0, context.size())
                .mapToObj(i -> "x" + (i + 1) + ":" + instance().show(context.get(i)))
                .collect(Collectors.joining(", "));
        return "⟨" + hypotheses + "; " + instance().show(image) + "; "
                + instance().show(type) + "⟩";
    }

    private Lexicon lexicon() {
        return shared.instance.problem().lexicon();
    }

    private List<Type> objectTypes(Type function) {
        return function.parameters().stream().map(lexicon()::image).toList();
    }

    /** No hypothesis may go behind {@code =>}. */
    private void solve(Term head, Type headType, Budget budget, Consumer<List<Subgoal>> found) {
        List<Type.Arrow> arrows = headType.arrows();
        new Matcher(budget, null).solve(head, objectTypes(headType), image, values -> {
            List<Subgoal> arguments = IntStream.range(0, arrows.size())
                    .mapToObj(i -> subgoal(context, values.get(i), arrows.get(i).from(), budget))
                    .toList();
            if (IntStream.range(0, arrows.size())
                    .allMatch(i -> arrows.get(i).linear()
                            || arguments.get(i).hypotheses().isEmpty())) {
                found.accept(arguments);
            }
        });
    }

    private Subgoal subgoal(List<Type> types, LongForm value, Type wanted, Budget budget) {
        List<Symbol> variables = IntStream.range(0, types.size())
                .mapToObj(i -> shared.variable(i, types.get(i)))
                .toList();
        List<Integer> used = types.isEmpty()
                ? List.of()
                : value.heads().stream()
                        .map(variables::indexOf)
                        .filter(i -> i >= 0)
                        .toList();
        Map<Symbol, Symbol> renaming = new HashMap<>();
        used.forEach(i -> renaming.put(variables.get(i), shared.variable(renaming.size(), types.get(i))));
        LongForm renamed = used.isEmpty()
                ? value
                : LongForm.of(value.term(symbol -> renaming.getOrDefault(symbol, symbol)), value.type(), budget::tick);
        return new Subgoal(new TermGoal(shared, used.stream().map(types::get).toList(), renamed, wanted), used);
    }
}
