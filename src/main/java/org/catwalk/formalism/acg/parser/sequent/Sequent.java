package org.catwalk.formalism.acg.parser.sequent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.parser.goal.Goal;
import org.catwalk.formalism.acg.parser.shared.Dealing;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** ⟨Γ ⊢ α⟩, with a tuple of positions on every atom in place of an object term. Γ is sorted. Only a linear lexicon has a balance. */
public record Sequent(Instance instance, @Nullable Balance balance, List<Located> hypotheses, Located wanted)
        implements Goal {
    /** The use of a constant that a type comes from, by the position of its first fact, and the type's place in the constant's. */
    record Tag(String constant, int fact, int offset, int width) {}

    /** A type with the positions of all its atoms in a row. */
    record Located(
            Type type, List<Integer> positions, @Nullable Tag tag) {
        int target() {
            return positions.get(positions.size() - 1);
        }

        private Located part(Type part, int from, int to) {
            return new Located(
                    part,
                    positions.subList(from, to),
                    tag == null ? null : new Tag(tag.constant, tag.fact, tag.offset + from, to - from));
        }
    }

    private static final Comparator<Located> ORDER =
            Comparator.comparingInt(Located::hashCode).thenComparing(Located::toString);

    public static Sequent root(Instance instance) {
        return new Sequent(
                instance,
                instance.problem().lexicon().classification().copying().isEmpty() ? new Balance(instance) : null,
                List.of(),
                new Located(
                        instance.problem().goal(),
                        Arrays.stream(instance.input().description()).boxed().toList(),
                        null));
    }

    @Override
    public Type type() {
        return wanted.type;
    }

    @Override
    public int[] positions() {
        return wanted.positions.stream().mapToInt(position -> position).toArray();
    }

    @Override
    public List<Type> context() {
        return hypotheses.stream().map(Located::type).toList();
    }

    @Override
    public Optional<Subgoal> body(Type.Arrow arrow, Budget budget) {
        int split = instance.width(arrow.from());
        List<Located> more = Stream.concat(hypotheses.stream(), Stream.of(wanted.part(arrow.from(), 0, split)))
                .toList();
        return subgoal(
                more,
                IntStream.range(0, more.size()).boxed().toList(),
                wanted.part(arrow.to(), split, wanted.positions.size()));
    }

    @Override
    public void split(int hypothesis, Budget budget, Consumer<List<Subgoal>> ways) {
        List<Integer> positions = hypotheses.get(hypothesis).positions;
        if (positions
                .subList(positions.size() - wanted.positions.size(), positions.size())
                .equals(wanted.positions)) {
            deal(hypotheses.get(hypothesis), allBut(hypothesis), budget, ways);
        }
    }

    @Override
    public void split(Entry entry, Budget budget, Consumer<List<Subgoal>> ways) {
        placings(entry, budget, located -> deal(located, allBut(-1), budget, ways));
    }

    private List<Integer> allBut(int hypothesis) {
        return IntStream.range(0, hypotheses.size())
                .filter(i -> i != hypothesis)
                .boxed()
                .toList();
    }

    @Override
    public String text() {
        return "⟨"
                + hypotheses.stream().map(hypothesis -> text(hypothesis) + " ").collect(Collectors.joining(", ")) + "⊢ "
                + text(wanted) + "⟩";
    }

    private String text(Located located) {
        return typed(
                instance,
                located.type,
                located.positions.stream().map(String::valueOf).toList());
    }

    /** Writes a type with a tuple on each atom. */
    public static String typed(Instance instance, Type type, List<String> positions) {
        if (!(type instanceof Type.Arrow arrow)) {
            return instance.atom(type.toString(), positions);
        }
        int split = instance.width(arrow.from());
        String from = typed(instance, arrow.from(), positions.subList(0, split));
        return (arrow.from() instanceof Type.Arrow ? "(" + from + ")" : from)
                + (arrow.linear() ? " ⊸ " : " ⇒ ")
                + typed(instance, arrow.to(), positions.subList(split, positions.size()));
    }

    /** Gives each assignment of positions to the entry's variables under which its facts hold and its type ends in the goal. */
    private void placings(Entry entry, Budget budget, Consumer<Located> found) {
        int[] description = entry.positions().description();
        int[] values = new int[entry.positions().size()];
        Arrays.fill(values, -1);
        int[] facts = entry.facts();
        if (Instance.bind(
                values,
                Arrays.copyOfRange(description, description.length - wanted.positions.size(), description.length),
                positions())) {
            assign(
                    entry.positions(),
                    0,
                    values,
                    budget,
                    all -> found.accept(new Located(
                            entry.constant().type(),
                            Arrays.stream(description)
                                    .mapToObj(variable -> all[variable])
                                    .toList(),
                            facts.length == 0
                                    ? null
                                    : new Tag(entry.constant().name(), all[facts[0]], 0, description.length))));
        }
    }

    private void assign(Positions variables, int next, int[] values, Budget budget, Consumer<int[]> found) {
        budget.tick();
        if (next == values.length) {
            found.accept(values);
            return;
        }
        Symbol head = variables.at(next).head();
        (values[next] >= 0
                        ? IntStream.of(values[next])
                        : instance.candidates(
                                wanted.target(), variables.at(next).type()))
                .forEach(position -> {
                    int[] more = values.clone();
                    more[next] = position;
                    if ((!head.isConstant() || instance.scan(more, head, variables.tuple(next)))
                            && nests(variables, next, more)) {
                        assign(variables, next + 1, more, budget, found);
                    }
                });
    }

    /** No entry drops anything, so what is an argument in the entry lies at or below its head in the input too. */
    private boolean nests(Positions variables, int last, int[] values) {
        for (int head = 0; head <= last; head++) {
            for (int argument : variables.arguments(head)) {
                if (values[argument] >= 0
                        && !instance.input().atOrBelow(values[head]).get(values[argument])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Equal hypotheses are still distinct here, so each way counts. */
    private void deal(Located function, List<Integer> free, Budget budget, Consumer<List<Subgoal>> found) {
        List<Type.Arrow> arrows = function.type.arrows();
        Dealing.each(free.size(), arrows.size(), hands -> {
            budget.tick();
            List<Subgoal> arguments = new ArrayList<>();
            int offset = 0;
            for (Type.Arrow arrow : arrows) {
                List<Integer> hand =
                        hands.get(arguments.size()).stream().map(free::get).toList();
                Located argument = function.part(arrow.from(), offset, offset + instance.width(arrow.from()));
                Optional<Subgoal> subgoal =
                        arrow.linear() || hand.isEmpty() ? subgoal(hypotheses, hand, argument) : Optional.empty();
                if (subgoal.isEmpty()) {
                    return;
                }
                arguments.add(subgoal.get());
                offset += argument.positions.size();
            }
            found.accept(arguments);
        });
    }

    /** Returns nothing if a position lies outside the goal, if the balance fails, or if one use of a constant would have lent a hypothesis too often. */
    private Optional<Subgoal> subgoal(List<Located> context, List<Integer> chosen, Located goal) {
        BitSet inside = instance.input().atOrBelow(goal.target());
        List<Located> unsorted = chosen.stream().map(context::get).toList();
        if (!Stream.concat(unsorted.stream(), Stream.of(goal))
                .flatMap(located -> located.positions.stream())
                .allMatch(inside::get)) {
            return Optional.empty();
        }
        if (balance != null && !balance.holds(unsorted, goal)) {
            return Optional.empty();
        }
        Map<Tag, Integer> uses = new HashMap<>();
        for (Located hypothesis : unsorted) {
            Tag tag = hypothesis.tag;
            int count = tag == null ? 0 : uses.merge(tag, 1, Integer::sum);
            if (tag != null && count > 1 && count > instance.input().occurrences(tag.fact)) {
                return Optional.empty();
            }
        }
        List<Integer> order = chosen.stream()
                .sorted(Comparator.comparing(context::get, ORDER))
                .toList();
        Located plain = goal.type instanceof Type.Atom ? new Located(goal.type, goal.positions, null) : goal;
        return Optional.of(new Subgoal(
                new Sequent(instance, balance, order.stream().map(context::get).toList(), plain), order));
    }
}
