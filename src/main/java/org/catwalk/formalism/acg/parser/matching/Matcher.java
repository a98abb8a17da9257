package org.catwalk.formalism.acg.parser.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.parser.shared.Dealing;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Linear higher-order matching: Huet's rules, with each argument of an unknown dealt to exactly one new unknown. An unknown
 * occurs once, so binding it changes only its own equation.
 */
final class Matcher {
    static final String SOURCE = "Huet's matching, made linear";

    /** The variables that the two sides bind are the same symbols. */
    record Equation(LongForm left, LongForm right, Set<Symbol> bound) {}

    /** One use of a rule on the first equation. */
    interface Rewriting {
        String rule();

        /** Returns the equations that replace it, or nothing if this branch fails. */
        Optional<List<Equation>> result();

        /** Returns the value that it gives the unknown at the head of the left side, if it gives one. */
        Optional<LongForm> binding();

        /** Says what it does, given the unknown's name and its value. */
        Prose explain(Prose unknown, Prose substitution);
    }

    interface Watcher {
        void tried(Equation equation, Rewriting step, List<Equation> rest);
    }

    private final Budget budget;
    private final @Nullable Watcher watcher;
    private final Set<Symbol> unknowns = new HashSet<>();
    private final Map<Symbol, LongForm> bindings = new HashMap<>();

    Matcher(Budget budget, @Nullable Watcher watcher) {
        this.budget = budget;
        this.watcher = watcher;
    }

    /** Gives the values of X1…Xn for each solution of {@code head X1…Xn = right}. */
    void solve(Term head, List<Type> types, LongForm right, Consumer<List<LongForm>> solutions) {
        List<Symbol> wanted = types.stream().map(type -> unknown("X", type)).toList();
        search(
                List.of(equation(head.applyAll(wanted), right, Set.of())),
                () -> solutions.accept(wanted.stream()
                        .map(x -> LongForm.of(valueOf(x), x.type(), budget::tick))
                        .toList()));
    }

    private Symbol unknown(String stem, Type type) {
        Symbol unknown = Symbol.variable(stem + (unknowns.size() + 1), type);
        unknowns.add(unknown);
        return unknown;
    }

    private Term valueOf(Symbol symbol) {
        LongForm binding = bindings.get(symbol);
        return binding == null ? symbol : binding.term(this::valueOf);
    }

    /** Goes under the λs of the right side, and normalises the left. */
    Equation equation(Term left, LongForm right, Set<Symbol> outer) {
        Set<Symbol> bound = outer;
        if (!right.binders().isEmpty()) {
            bound = new LinkedHashSet<>(outer);
            bound.addAll(right.binders());
        }
        return new Equation(
                LongForm.of(left.applyAll(right.binders()), right.type().result(), budget::tick), right.body(), bound);
    }

    private void search(List<Equation> equations, Runnable solved) {
        if (equations.isEmpty()) {
            solved.run();
            return;
        }
        Equation first = equations.get(0);
        Symbol head = first.left.head();
        Consumer<Rewriting> follow = step -> {
            Optional<List<Equation>> next = step.result()
                    .map(own -> Stream.concat(own.stream(), equations.stream().skip(1))
                            .toList());
            step.binding().ifPresent(value -> bindings.put(head, value));
            if (watcher != null) {
                watcher.tried(first, step, next.orElse(List.of()));
            }
            next.ifPresent(rest -> search(rest, solved));
            bindings.remove(head);
        };
        if (unknowns.contains(head)) {
            Imitate.apply(this, first, follow);
            Project.apply(this, first, follow);
        } else {
            follow.accept(Decompose.apply(this, first));
        }
    }

    /**
     * Makes {@code λy1…yk. g (Y1 ȳ1)…(Ym ȳm)} for the unknown of an equation, once for each way to deal the y other than g
     * to the new unknowns. It gives each such value with the equation that it leaves.
     */
    void bind(Equation equation, Function<List<Symbol>, Symbol> pickHead, BiConsumer<LongForm, Equation> ways) {
        Type type = equation.left.head().type();
        List<Symbol> ys = type.parameters().stream()
                .map(parameter -> Symbol.variable("y", parameter))
                .toList();
        Symbol head = pickHead.apply(ys);
        List<Symbol> others = ys.stream().filter(y -> !y.equals(head)).toList();
        List<Type> places = head.type().parameters();
        Dealing.each(others.size(), places.size(), hands -> {
            List<LongForm> arguments = new ArrayList<>();
            for (int place = 0; place < places.size(); place++) {
                arguments.add(applied(hands.get(place).stream().map(others::get).toList(), places.get(place)));
            }
            LongForm value = new LongForm(type, ys, head, arguments);
            Term left = value.term()
                    .applyAll(equation.left.arguments().stream()
                            .map(LongForm::term)
                            .toList());
            ways.accept(value, equation(left, equation.right, equation.bound));
        });
    }

    /** Returns a new unknown applied to these variables. */
    private LongForm applied(List<Symbol> variables, Type result) {
        Type type = result;
        for (int i = variables.size() - 1; i >= 0; i--) {
            type = new Type.Arrow(variables.get(i).type(), type, true);
        }
        return LongForm.of(unknown("Y", type).applyAll(variables), result, budget::tick);
    }
}
