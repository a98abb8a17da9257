package org.catwalk.semantics.countermodel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * A Boolean circuit, kept as the clauses of a SAT solver. A wire is a literal, and its negative is its negation. Equal
 * gates are made once, and constants are folded away.
 */
final class Circuit {
    static final int TRUE = 1;
    static final int FALSE = -TRUE;

    /** Lets the budget end the solver's search. */
    private static final class Ticking extends SearchListenerAdapter<ISolverService> {
        private static final long serialVersionUID = 1;

        private final transient Budget budget;

        Ticking(Budget budget) {
            this.budget = budget;
        }

        @Override
        public void beginLoop() {
            budget.tick();
        }
    }

    private final ISolver solver = SolverFactory.newDefault();
    private final Map<List<Integer>, Integer> gates = new HashMap<>();
    private final BitSet solution = new BitSet();
    private final Budget budget;
    private boolean contradictory;

    Circuit(Budget budget) {
        this.budget = budget;
        // A limit by conflicts keeps the solver from starting a timer thread of its own.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Ticking(budget));
        require(input());
    }

    int input() {
        budget.tick();
        int wire = solver.nextFreeVarId(true);
        solver.registerLiteral(wire);
        return wire;
    }

    int and(int... inputs) {
        budget.tick();
        Set<Integer> distinct = new TreeSet<>();
        for (int input : inputs) {
            if (input == FALSE || distinct.contains(-input)) {
                return FALSE;
            }
            if (input != TRUE) {
                distinct.add(input);
            }
        }
        if (distinct.size() <= 1) {
            return distinct.isEmpty() ? TRUE : distinct.iterator().next();
        }
        return gates.computeIfAbsent(List.copyOf(distinct), this::gate);
    }

    private int gate(List<Integer> inputs) {
        int output = input();
        inputs.forEach(input -> require(-output, input));
        require(IntStream.concat(inputs.stream().mapToInt(input -> -input), IntStream.of(output))
                .toArray());
        return output;
    }

    int or(int... inputs) {
        return -and(Arrays.stream(inputs).map(input -> -input).toArray());
    }

    /** Demands that one of these wires at least is true. */
    void require(int... clause) {
        try {
            solver.addClause(new VecInt(clause.clone()));
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    void requireExactlyOne(int[] choices) {
        require(choices);
        for (int i = 0; i < choices.length; i++) {
            budget.tick();
            for (int j = 0; j < i; j++) {
                require(-choices[i], -choices[j]);
            }
        }
    }

    /** Looks for inputs that meet all demands and make these wires true. If there are none, the last solution stays. */
    boolean solve(List<Integer> assumed) {
        try {
            if (contradictory
                    || !solver.isSatisfiable(
                            new VecInt(assumed.stream().mapToInt(wire -> wire).toArray()))) {
                return false;
            }
        } catch (TimeoutException e) {
            throw LimitReached.size("the SAT solver gave up");
        }
        solution.clear();
        Arrays.stream(solver.modelWithInternalVariables())
                .filter(wire -> wire > 0)
                .forEach(solution::set);
        return true;
    }

    boolean isTrue(int wire) {
        return solution.get(Math.abs(wire)) == (wire > 0);
    }
}
