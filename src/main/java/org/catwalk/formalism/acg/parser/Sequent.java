package org.catwalk.formalism.acg.parser;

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
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** ⟨Γ ⊢ α⟩, with a tuple of positions on every atom in place of an object term. Γ is sorted. Only a linear lexicon has a balance. */
record Sequent(Task task, @Nullable Balance balance, List<Located> hypotheses, Located wanted) implements Goal {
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

    static Sequent root(Task task) {
        return new Sequent(
                task,
                task.problem.lexicon().classification().copying().isEmpty() ? new Balance(task) : null,
                List.of(),
                new Located(
                        task.problem.goal(),
                        Arrays.stream(task.input.description()).boxed().toList(),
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
    public List<Move> moves(Budget budget) {
        List<Move> moves = new ArrayList<>();
        List<Integer> all = IntStream.range(0, hypotheses.size()).boxed().toList();
        if (wanted.type instanceof Type.Arrow arrow) {
            int split = task.width(arrow.from());
            List<Located> more = Stream.concat(hypotheses.stream(), Stream.of(wanted.part(arrow.from(), 0, split)))
                    .toList();
            subgoal(
                            more,
                            IntStream.range(0, more.size()).boxed().toList(),
                            wanted.part(arrow.to(), split, wanted.positions.size()))
                    .ifPresent(body -> moves.add(Move.lambda(this, body)));
            return moves;
        }
        for (int index : all) {
            Located hypothesis = hypotheses.get(index);
            int size = hypothesis.positions.size();
            if (hypothesis.type.result().equals(wanted.type)
                    && hypothesis
                            .positions
                            .subList(size - wanted.positions.size(), size)
                            .equals(wanted.positions)) {
                deal(
                        hypothesis,
                        all.stream().filter(other -> other != index).toList(),
                        budget,
                        arguments -> moves.add(Move.variable(this, index, arguments)));
            }
        }
        for (Entry entry : task.entries) {
            if (entry.constant().type().result().equals(wanted.type)) {
                placings(
                        entry,
                        budget,
                        located -> deal(
                                located, all, budget, arguments -> moves.add(Move.constant(this, entry, arguments))));
            }
        }
        return moves;
    }

    @Override
    public String text() {
        return "⟨"
                + hypotheses.stream().map(hypothesis -> text(hypothesis) + " ").collect(Collectors.joining(", ")) + "⊢ "
                + text(wanted) + "⟩";
    }

    private String text(Located located) {
        return typed(
                task,
                located.type,
                located.positions.stream().map(String::valueOf).toList());
    }

    /** A type with a tuple on each atom. */
    static String typed(Task task, Type type, List<String> positions) {
        if (!(type instanceof Type.Arrow arrow)) {
            return task.atom(type.toString(), positions);
        }
        int split = task.width(arrow.from());
        String from = typed(task, arrow.from(), positions.subList(0, split));
        return (arrow.from() instanceof Type.Arrow ? "(" + from + ")" : from)
                + (arrow.linear() ? " ⊸ " : " ⇒ ")
                + typed(task, arrow.to(), positions.subList(split, positions.size()));
    }

    /** Each assignment of positions to the entry's variables under which its facts hold and its type ends in the goal. */
    private void placings(Entry entry, Budget budget, Consumer<Located> found) {
        int[] description = entry.positions().description();
        int[] values = new int[entry.positions().size()];
        Arrays.fill(values, -1);
        int[] facts = entry.facts();
        if (Task.bind(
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
                        : task.candidates(wanted.target(), variables.at(next).type()))
                .forEach(position -> {
                    int[] more = values.clone();
                    more[next] = position;
                    if ((!head.isConstant() || task.scan(more, head, variables.tuple(next)))
                            && nests(variables, next, more)) {
                        assign(variables, next + 1, more, budget, found);
                    }
                });
    }

    /** No entry drops anything, so what is an argument in the entry lies at or below its head in the input too. */
    private boolean nests(Positions variables, int last, int[] values) {
        for (int head = 0; head <= last; head++) {
            for (int argument : variables.arguments(head)) {
                if (values[argument] >= 0 && !task.input.atOrBelow(values[head]).get(values[argument])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Equal hypotheses are still distinct here, so each way counts. */
    private void deal(Located function, List<Integer> free, Budget budget, Consumer<List<Move.Subgoal>> found) {
        List<Type.Arrow> arrows = function.type.arrows();
        Dealing.each(free.size(), arrows.size(), hands -> {
            budget.tick();
            List<Move.Subgoal> arguments = new ArrayList<>();
            int offset = 0;
            for (Type.Arrow arrow : arrows) {
                List<Integer> hand =
                        hands.get(arguments.size()).stream().map(free::get).toList();
                Located argument = function.part(arrow.from(), offset, offset + task.width(arrow.from()));
                Optional<Move.Subgoal> subgoal =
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

    /** Nothing if a position lies outside the goal, if the balance fails, or if one use of a constant would have lent a hypothesis too often. */
    private Optional<Move.Subgoal> subgoal(List<Located> context, List<Integer> chosen, Located goal) {
        BitSet inside = task.input.atOrBelow(goal.target());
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
            if (tag != null && count > 1 && count > task.input.occurrences(tag.fact)) {
                return Optional.empty();
            }
        }
        List<Integer> order = chosen.stream()
                .sorted(Comparator.comparing(context::get, ORDER))
                .toList();
        Located plain = goal.type instanceof Type.Atom ? new Located(goal.type, goal.positions, null) : goal;
        return Optional.of(new Move.Subgoal(
                new Sequent(task, balance, order.stream().map(context::get).toList(), plain), order));
    }
}
