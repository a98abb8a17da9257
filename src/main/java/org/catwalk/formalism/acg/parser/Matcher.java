package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.formalism.acg.term.Value;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Linear higher-order matching: Huet's rules, with each argument of an unknown dealt to exactly one new unknown. An unknown
 * occurs once, so binding it changes only its own equation.
 */
final class Matcher {
    /** The variables that the two sides bind are the same symbols. */
    record Equation(Term left, Term right, Set<Symbol> bound) {}

    interface Watcher {
        void tried(String rule, Equation equation, Optional<Term> binding, List<Equation> rest);
    }

    private final Budget budget;
    private final @Nullable Watcher watcher;
    private final Set<Symbol> unknowns = new HashSet<>();
    private final Map<Symbol, Term> bindings = new HashMap<>();

    Matcher(Budget budget, @Nullable Watcher watcher) {
        this.budget = budget;
        this.watcher = watcher;
    }

    /** Gives the values of X1…Xn for each solution of {@code head X1…Xn = right}. */
    void solve(Value head, List<Type> types, Term right, Consumer<List<Term>> solutions) {
        List<Symbol> wanted = types.stream().map(type -> unknown("X", type)).toList();
        Equation equation =
                equation(head.applyAll(wanted.stream().map(Value::of).toList()), right, Set.of());
        search(
                List.of(equation),
                () -> solutions.accept(wanted.stream()
                        .map(x -> valueOf(x).normalForm(x.type(), budget::tick))
                        .toList()));
    }

    private Symbol unknown(String stem, Type type) {
        Symbol unknown = Symbol.variable(stem + (unknowns.size() + 1), type);
        unknowns.add(unknown);
        return unknown;
    }

    private Value valueOf(Symbol symbol) {
        Term binding = bindings.get(symbol);
        return binding == null ? Value.of(symbol) : Value.of(binding, this::valueOf);
    }

    private Equation equation(Value left, Term right, Set<Symbol> outer) {
        Set<Symbol> bound = outer;
        if (!right.binders().isEmpty()) {
            bound = new LinkedHashSet<>(outer);
            bound.addAll(right.binders());
        }
        Value body = left.applyAll(right.binders().stream().map(Value::of).toList());
        return new Equation(body.normalForm(right.type().result(), budget::tick), right.body(), bound);
    }

    private void search(List<Equation> equations, Runnable solved) {
        if (equations.isEmpty()) {
            solved.run();
            return;
        }
        Equation first = equations.get(0);
        List<Equation> rest = equations.subList(1, equations.size());
        Symbol head = first.left.head();
        if (!unknowns.contains(head)) {
            decompose(first, rest, solved);
            return;
        }
        if (!first.bound.contains(first.right.head())) {
            bind("Imitate", first, -1, rest, solved);
        }
        List<Type> parameters = head.type().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).result().equals(head.type().result())) {
                bind("Project", first, i, rest, solved);
            }
        }
    }

    private void decompose(Equation equation, List<Equation> rest, Runnable solved) {
        boolean same = equation.left.head() == equation.right.head();
        List<Equation> next = new ArrayList<>();
        for (int i = 0; same && i < equation.left.arguments().size(); i++) {
            next.add(equation(
                    Value.of(equation.left.arguments().get(i)),
                    equation.right.arguments().get(i),
                    equation.bound));
        }
        next.addAll(rest);
        if (watcher != null) {
            watcher.tried(same ? "Decompose" : "Fail", equation, Optional.empty(), same ? next : List.of());
        }
        if (same) {
            search(next, solved);
        }
    }

    /** h := λy1…yk. g (Y1 ȳ1)…(Ym ȳm), where g is the projected y, or if that is −1 the right side's head. */
    private void bind(String rule, Equation equation, int projected, List<Equation> rest, Runnable solved) {
        Symbol unknown = equation.left.head();
        List<Symbol> ys = unknown.type().parameters().stream()
                .map(type -> Symbol.variable("y", type))
                .toList();
        Symbol head = projected < 0 ? equation.right.head() : ys.get(projected);
        List<Symbol> others = ys.stream().filter(y -> y != head).toList();
        List<Type> places = head.type().parameters();
        Dealing.each(others.size(), places.size(), hands -> {
            List<Term> arguments = new ArrayList<>();
            for (int place = 0; place < places.size(); place++) {
                arguments.add(applied(hands.get(place).stream().map(others::get).toList(), places.get(place)));
            }
            Term binding = new Term(unknown.type(), ys, head, arguments);
            Value left = Value.of(binding)
                    .applyAll(equation.left.arguments().stream().map(Value::of).toList());
            List<Equation> next = Stream.concat(
                            Stream.of(equation(left, equation.right, equation.bound)), rest.stream())
                    .toList();
            bindings.put(unknown, binding);
            if (watcher != null) {
                watcher.tried(rule, equation, Optional.of(binding), next);
            }
            search(next, solved);
            bindings.remove(unknown);
        });
    }

    /** A new unknown applied to these variables. */
    private Term applied(List<Symbol> variables, Type result) {
        Type type = result;
        for (int i = variables.size() - 1; i >= 0; i--) {
            type = new Type.Arrow(variables.get(i).type(), type, true);
        }
        return Value.of(unknown("Y", type))
                .applyAll(variables.stream().map(Value::of).toList())
                .normalForm(result, budget::tick);
    }
}
