package org.catwalk.semantics.truth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.catwalk.lambda.Logical;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Works out values in strong Kleene logic. An assignment lists the values of the variables in scope, by their slots. */
final class Evaluator {
    private static final int MOST_REMEMBERED = 200_000;
    private static final int MOST_NAMED = 8;
    private static final List<String> NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight");

    private final Interpretation interpretation;
    private final Domains domains;
    private final Budget budget;

    /** Without this, a chain of relative clauses would cost a factor of the domain's size for each clause. */
    private final IdentityHashMap<Formula, Map<List<Value>, Value>> remembered = new IdentityHashMap<>();

    private int held;

    Evaluator(Interpretation interpretation, Budget budget) {
        this.interpretation = interpretation;
        this.domains = interpretation.domains();
        this.budget = budget;
    }

    List<Value> range(Formula.Variable variable) {
        return domains.of(variable.type());
    }

    static List<Value> extended(List<Value> assignment, Value value) {
        List<Value> longer = new ArrayList<>(assignment.size() + 1);
        longer.addAll(assignment);
        longer.add(value);
        return longer;
    }

    /** Returns the value as an argument, a side of = or a denotation, where a function may have no gap. */
    Value whole(Formula formula, List<Value> assignment) {
        Value value = value(formula, assignment);
        return value instanceof Value.Undefined || domains.isTotal(value, formula.type())
                ? value
                : undefined("the function {} has a gap", formula, assignment);
    }

    private Value value(Formula formula, List<Value> assignment) {
        budget.tick();
        if (formula instanceof Formula.Application application) {
            return applied(application, assignment);
        }
        if (formula instanceof Formula.Variable variable) {
            return assignment.get(variable.slot());
        }
        if (formula instanceof Formula.Name name) {
            return interpretation.of(name);
        }
        if (formula instanceof Formula.Operation operation) {
            return operated(operation, assignment);
        }
        if (formula instanceof Formula.Binding binding) {
            return binding.recurs() ? recalled(binding, assignment) : bound(binding, assignment);
        }
        if (formula instanceof Formula.Pair pair) {
            return strictly(whole(pair.first(), assignment), whole(pair.second(), assignment), Value.Pair::new);
        }
        return tabulated((Formula.Abstraction) formula, assignment);
    }

    private static Value strictly(Value first, Value second, BiFunction<Value, Value, Value> defined) {
        if (first instanceof Value.Undefined) {
            return first;
        }
        return second instanceof Value.Undefined ? second : defined.apply(first, second);
    }

    private Value applied(Formula.Application application, List<Value> assignment) {
        return strictly(
                value(application.function(), assignment),
                whole(application.argument(), assignment),
                (function, argument) -> ((Value.Table) function)
                        .at(argument, application.type())
                        .orElseGet(() -> undefined("the model gives no result for {}", application, assignment)));
    }

    private Value tabulated(Formula.Abstraction abstraction, List<Value> assignment) {
        List<Value> arguments = range(abstraction.variable());
        List<Value> results = new ArrayList<>(arguments.size());
        for (Value argument : arguments) {
            Value result = whole(abstraction.body(), extended(assignment, argument));
            if (result instanceof Value.Undefined) {
                return result;
            }
            results.add(result);
        }
        return Value.Table.of(abstraction.type(), arguments, results);
    }

    private Value operated(Formula.Operation operation, List<Value> assignment) {
        Value first = whole(operation.operands().get(0), assignment);
        Supplier<Value> second = () -> whole(operation.operands().get(1), assignment);
        return switch (operation.operator()) {
            case NOT -> not(first);
            case OR -> or(first, second);
            case IMPLIES -> or(not(first), second);
            case AND -> not(or(not(first), () -> not(second.get())));
            case FST -> first instanceof Value.Pair pair ? pair.first() : first;
            case SND -> first instanceof Value.Pair pair ? pair.second() : first;
            default -> strictly(first, second.get(), (left, right) -> Value.Truth.of(left.equals(right)));
        };
    }

    private static Value not(Value value) {
        return value instanceof Value.Truth ? Value.Truth.of(value == Value.Truth.FALSE) : value;
    }

    private static Value or(Value first, Supplier<Value> other) {
        if (first == Value.Truth.TRUE) {
            return first;
        }
        Value second = other.get();
        return second == Value.Truth.TRUE || first == Value.Truth.FALSE ? second : first;
    }

    private Value recalled(Formula.Binding binding, List<Value> assignment) {
        Map<List<Value>, Value> known = remembered.computeIfAbsent(binding, unseen -> new HashMap<>());
        List<Value> free = binding.slots().stream().map(assignment::get).toList();
        Value value = known.get(free);
        if (value == null) {
            value = bound(binding, assignment);
            if (held++ < MOST_REMEMBERED) {
                known.put(free, value);
            }
        }
        return value;
    }

    private Value bound(Formula.Binding binding, List<Value> assignment) {
        if (binding.operator() == Logical.IOTA) {
            return described(binding, assignment);
        }
        Value decisive = Value.Truth.of(binding.operator() == Logical.EXISTS);
        Value result = not(decisive);
        for (Value candidate : range(binding.variable())) {
            Value instance = value(binding.body(), extended(assignment, candidate));
            if (instance.equals(decisive)) {
                return decisive;
            }
            result = result instanceof Value.Undefined ? result : instance;
        }
        return result;
    }

    private Value described(Formula.Binding description, List<Value> assignment) {
        List<Value> fitting = new ArrayList<>();
        for (Value candidate : range(description.variable())) {
            Value instance = value(description.body(), extended(assignment, candidate));
            if (instance instanceof Value.Undefined) {
                return instance;
            }
            if (instance == Value.Truth.TRUE) {
                fitting.add(candidate);
            }
        }
        return fitting.size() == 1
                ? fitting.get(0)
                : new Value.Undefined(() -> failure(description, assignment, fitting), fitting);
    }

    /** Says "there is no king" or "there are two dogs: c, d". */
    private static Prose failure(Formula.Binding description, List<Value> assignment, List<Value> fitting) {
        int count = fitting.size();
        String noun = description.body() instanceof Formula.Application application
                        && application.function() instanceof Formula.Name name
                        && application.argument().equals(description.variable())
                ? name.name()
                : "";
        String names = fitting.stream()
                .limit(MOST_NAMED)
                .map(value -> value.written(description.variable().type()).toString())
                .collect(Collectors.joining(", ", "", count > MOST_NAMED ? ", …" : ""));
        String number = count < NUMBERS.size() ? NUMBERS.get(count) : Integer.toString(count);
        Prose found;
        if (count == 0) {
            found = noun.isEmpty() ? Prose.of("nothing fits") : Prose.of("there is no {}", Prose.formula(noun));
        } else if (noun.matches("[a-z]+(?<![sxzhyfo]|man|child|mouse)")) {
            found = Prose.of("there are " + number + " {}: {}", Prose.formula(noun + "s"), Prose.formula(names));
        } else {
            found = Prose.of(number + " things fit: {}", Prose.formula(names));
        }
        return Prose.of("{} names nothing, because {}", Prose.formula(description.text(assignment)), found);
    }

    private static Value undefined(String template, Formula formula, List<Value> assignment) {
        return new Value.Undefined(() -> Prose.of(template, Prose.formula(formula.text(assignment))), List.of());
    }
}
