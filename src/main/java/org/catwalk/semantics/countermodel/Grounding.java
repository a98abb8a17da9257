package org.catwalk.semantics.countermodel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.semantics.truth.Domains;
import org.catwalk.semantics.truth.Formula;
import org.catwalk.semantics.truth.Value;
import org.catwalk.text.Words;

/**
 * Turns formulas into a circuit, for domains of fixed sizes.
 *
 * <p>A value is a row of wires. A sort has a wire for each individual, and t has one for false and one for true. At most
 * one of them is true, and none if the value is undefined. A pair is its halves side by side, and a function is its
 * results side by side, in the order of {@link Domains#of}. An assignment gives each variable's value by its place there.
 */
final class Grounding {
    private static final int NO = 0;
    private static final int YES = 1;
    private static final long MOST_WIRES = 4_000_000;

    private final Domains domains;
    private final Circuit circuit;
    private final Budget budget;
    private final Map<String, int[]> constants = new HashMap<>();
    private final Map<Type, int[][]> spelt = new HashMap<>();
    private final IdentityHashMap<Formula, Map<List<Integer>, int[]>> remembered = new IdentityHashMap<>();
    private final List<Integer> facts = new ArrayList<>();

    Grounding(Domains domains, Circuit circuit, Budget budget) {
        this.domains = domains;
        this.circuit = circuit;
        this.budget = budget;
    }

    /** Returns the wire that says that a closed formula is true. */
    int isTrue(Formula formula) {
        return wires(formula, List.of())[YES];
    }

    /** Returns the wires that say that a predicate holds of something. */
    List<Integer> facts() {
        return facts;
    }

    /** Demands that a constant holds of something, if it is a predicate. */
    void requireInhabited(Formula.Name constant) {
        if (constant.type() instanceof Type.Arrow
                && constant.type().lastResult().equals(Type.Atom.T)) {
            int[] wires = wires(constant, List.of());
            circuit.require(IntStream.range(0, wires.length / 2)
                    .map(row -> wires[2 * row + YES])
                    .toArray());
        }
    }

    /** Returns a constant's value in the circuit's solution. */
    Value solved(Formula.Name constant) {
        return solved(requireNonNull(constants.get(constant.name())), 0, constant.type());
    }

    private Value solved(int[] wires, int from, Type type) {
        if (type instanceof Type.Arrow arrow) {
            List<Value> arguments = domains.of(arrow.from());
            int width = width(arrow.to());
            return Value.Table.of(
                    arrow,
                    arguments,
                    IntStream.range(0, arguments.size())
                            .mapToObj(i -> solved(wires, from + i * width, arrow.to()))
                            .toList());
        }
        if (type instanceof Type.Product product) {
            return new Value.Pair(
                    solved(wires, from, product.left()), solved(wires, from + width(product.left()), product.right()));
        }
        return domains.of(type)
                .get(IntStream.range(0, width(type))
                        .filter(i -> circuit.isTrue(wires[from + i]))
                        .findFirst()
                        .orElseThrow());
    }

    private int width(Type type) {
        long width;
        if (type instanceof Type.Arrow arrow) {
            width = (long) domains.of(arrow.from()).size() * width(arrow.to());
        } else {
            width = type instanceof Type.Product product
                    ? width(product.left()) + width(product.right())
                    : domains.of(type).size();
        }
        if (width > MOST_WIRES) {
            throw LimitReached.size("a table of the type " + Words.cut(type.angled(), 80) + " is too large to search");
        }
        return (int) width;
    }

    /** Returns the atoms that a value of this type is a row of. */
    private Stream<Type> cells(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return domains.of(arrow.from()).stream().flatMap(argument -> cells(arrow.to()));
        }
        return type instanceof Type.Product ? type.parts().stream().flatMap(this::cells) : Stream.of(type);
    }

    /** Returns inputs that can spell any total value of the type. */
    private int[] free(Type type) {
        int[] wires = new int[width(type)];
        int from = 0;
        for (Type cell : cells(type).toList()) {
            int to = from + width(cell);
            if (cell.equals(Type.Atom.T)) {
                wires[from + YES] = circuit.input();
                wires[from + NO] = -wires[from + YES];
                facts.add(wires[from + YES]);
            } else {
                IntStream.range(from, to).forEach(i -> wires[i] = circuit.input());
                circuit.requireExactlyOne(Arrays.copyOfRange(wires, from, to));
            }
            from = to;
        }
        return wires;
    }

    /** Returns the constant wires of each value of a type. */
    private int[][] spellings(Type type) {
        return spelt.computeIfAbsent(
                type,
                unseen -> domains.of(type).stream()
                        .map(value -> spelling(value, type).toArray())
                        .toArray(int[][]::new));
    }

    private IntStream spelling(Value value, Type type) {
        budget.tick();
        if (type instanceof Type.Arrow arrow) {
            return domains.of(arrow.from()).stream()
                    .flatMapToInt(argument -> spelling(
                            ((Value.Table) value).at(argument, arrow.to()).orElseThrow(), arrow.to()));
        }
        if (value instanceof Value.Pair pair) {
            return IntStream.concat(
                    spelling(pair.first(), type.parts().get(0)),
                    spelling(pair.second(), type.parts().get(1)));
        }
        return domains.of(type).stream().mapToInt(other -> other.equals(value) ? Circuit.TRUE : Circuit.FALSE);
    }

    private int[] wires(Formula formula, List<Integer> assignment) {
        budget.tick();
        if (formula instanceof Formula.Name name) {
            return constants.computeIfAbsent(name.name(), unseen -> free(name.type()));
        }
        if (formula instanceof Formula.Variable variable) {
            return spellings(variable.type())[assignment.get(variable.slot())];
        }
        if (formula instanceof Formula.Application application) {
            return applied(application, assignment);
        }
        if (formula instanceof Formula.Operation operation) {
            return operated(
                    operation,
                    operation.operands().stream()
                            .map(part -> wires(part, assignment))
                            .toList());
        }
        if (formula instanceof Formula.Binding binding) {
            return binding.recurs() ? recalled(binding, assignment) : bound(binding, assignment);
        }
        List<int[]> parts = formula instanceof Formula.Abstraction abstraction
                ? cases(abstraction.variable(), abstraction.body(), assignment)
                : formula.parts().stream().map(part -> wires(part, assignment)).toList();
        return parts.stream().flatMapToInt(Arrays::stream).toArray();
    }

    private List<int[]> cases(Formula.Variable variable, Formula body, List<Integer> assignment) {
        List<int[]> cases = new ArrayList<>();
        for (int i = 0; i < domains.of(variable.type()).size(); i++) {
            List<Integer> longer = new ArrayList<>(assignment);
            longer.add(i);
            cases.add(wires(body, longer));
        }
        return cases;
    }

    private int[] applied(Formula.Application application, List<Integer> assignment) {
        int[] function = wires(application.function(), assignment);
        int width = width(application.type());
        IntFunction<int[]> result = i -> Arrays.copyOfRange(function, i * width, (i + 1) * width);
        if (application.argument() instanceof Formula.Variable variable) {
            return result.apply(assignment.get(variable.slot()));
        }
        int[] argument = wires(application.argument(), assignment);
        int[] matches = Arrays.stream(spellings(application.argument().type()))
                .mapToInt(value -> circuit.and(IntStream.range(0, value.length)
                        .filter(i -> value[i] == Circuit.TRUE)
                        .map(i -> argument[i])
                        .toArray()))
                .toArray();
        return selected(
                matches, IntStream.range(0, matches.length).mapToObj(result).toArray(int[][]::new));
    }

    /** Returns the option whose wire is true, which is undefined if there is none. */
    private int[] selected(int[] chosen, int[][] options) {
        return IntStream.range(0, options[0].length)
                .map(wire -> circuit.or(IntStream.range(0, chosen.length)
                        .map(i -> circuit.and(chosen[i], options[i][wire]))
                        .toArray()))
                .toArray();
    }

    private int[] operated(Formula.Operation operation, List<int[]> operands) {
        int[] first = operands.get(0);
        return switch (operation.operator()) {
            case NOT -> not(first);
            case OR -> any(operands);
            case IMPLIES -> any(List.of(not(first), operands.get(1)));
            case AND -> all(operands);
            case FST -> Arrays.copyOf(first, width(operation.type()));
            case SND -> Arrays.copyOfRange(first, first.length - width(operation.type()), first.length);
            default -> equal(first, operands.get(1), operation.operands().get(0).type());
        };
    }

    private static int[] not(int[] truth) {
        return new int[] {truth[YES], truth[NO]};
    }

    private int[] any(List<int[]> truths) {
        return new int[] {
            circuit.and(truths.stream().mapToInt(truth -> truth[NO]).toArray()),
            circuit.or(truths.stream().mapToInt(truth -> truth[YES]).toArray())
        };
    }

    private int[] all(List<int[]> truths) {
        return not(any(truths.stream().map(Grounding::not).toList()));
    }

    private int[] equal(int[] left, int[] right, Type type) {
        IntStream.Builder same = IntStream.builder();
        IntStream.Builder defined = IntStream.builder();
        int from = 0;
        for (Type cell : cells(type).toList()) {
            int to = from + width(cell);
            same.add(circuit.or(IntStream.range(from, to)
                    .map(i -> circuit.and(left[i], right[i]))
                    .toArray()));
            defined.add(circuit.or(Arrays.copyOfRange(left, from, to)))
                    .add(circuit.or(Arrays.copyOfRange(right, from, to)));
            from = to;
        }
        int yes = circuit.and(same.build().toArray());
        return new int[] {circuit.and(defined.add(-yes).build().toArray()), yes};
    }

    private int[] recalled(Formula.Binding binding, List<Integer> assignment) {
        Map<List<Integer>, int[]> known = remembered.computeIfAbsent(binding, unseen -> new HashMap<>());
        List<Integer> free = binding.slots().stream().map(assignment::get).toList();
        int[] wires = known.get(free);
        if (wires == null) {
            wires = bound(binding, assignment);
            known.put(free, wires);
        }
        return wires;
    }

    private int[] bound(Formula.Binding binding, List<Integer> assignment) {
        List<int[]> cases = cases(binding.variable(), binding.body(), assignment);
        if (binding.operator() != Logical.IOTA) {
            return binding.operator() == Logical.ALL ? all(cases) : any(cases);
        }
        int count = cases.size();
        int[] noneAfter = new int[count + 1];
        noneAfter[count] = Circuit.TRUE;
        for (int i = count - 1; i >= 0; i--) {
            noneAfter[i] = circuit.and(cases.get(i)[NO], noneAfter[i + 1]);
        }
        int[] only = new int[count];
        int noneBefore = Circuit.TRUE;
        for (int i = 0; i < count; i++) {
            only[i] = circuit.and(noneBefore, cases.get(i)[YES], noneAfter[i + 1]);
            noneBefore = circuit.and(noneBefore, cases.get(i)[NO]);
        }
        return selected(only, spellings(binding.type()));
    }
}
