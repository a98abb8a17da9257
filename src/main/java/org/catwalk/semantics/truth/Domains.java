package org.catwalk.semantics.truth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/** The values of each type, given the individuals of each sort. Functions here are the total ones. */
public final class Domains {
    public static final int MOST_VALUES = 65_536;

    private final Map<Type, List<Value>> listed = new HashMap<>();
    private final Map<Type, Set<Value>> members = new HashMap<>();
    private final Budget budget;

    public Domains(Map<Type.Atom, List<String>> sorts, Budget budget) {
        this.budget = budget;
        listed.put(Type.Atom.T, List.of(Value.Truth.values()));
        sorts.forEach((sort, names) -> {
            List<Value> individuals =
                    names.stream().distinct().<Value>map(Value.Individual::new).toList();
            listed.put(sort, individuals);
            members.put(sort, Set.copyOf(individuals));
        });
    }

    boolean has(Type sort, Value individual) {
        return members.getOrDefault(sort, Set.of()).contains(individual);
    }

    /** Returns how many values a type has: exactly, as far as anything that fits in memory could have as many. */
    double count(Type type) {
        if (type instanceof Type.Arrow arrow) {
            double results = count(arrow.to());
            return results == 1 ? 1 : Math.pow(results, count(arrow.from()));
        }
        return type instanceof Type.Product product
                ? count(product.left()) * count(product.right())
                : listed.getOrDefault(type, List.of()).size();
    }

    /** Returns the values of a type, always in one order, or throws {@link LimitReached} if they are too many. */
    public List<Value> of(Type type) {
        List<Value> known = listed.get(type);
        if ((known == null ? count(type) : known.size()) > MOST_VALUES) {
            throw LimitReached.size("the type " + Words.cut(type.angled(), 80) + " has more than "
                    + Words.count(MOST_VALUES, "value") + " here, which is too many to go through");
        }
        if (known == null) {
            known = type instanceof Type.Arrow arrow ? functions(arrow) : pairs(type.parts());
            listed.put(type, known);
        }
        return known;
    }

    private List<Value> pairs(List<Type> halves) {
        return of(halves.get(0)).stream()
                .flatMap(first -> of(halves.get(1)).stream().<Value>map(second -> new Value.Pair(first, second)))
                .toList();
    }

    /** Function number n has the digits of n as its results. */
    private List<Value> functions(Type.Arrow type) {
        List<Value> arguments = of(type.from());
        List<Value> results = of(type.to());
        List<Value> functions = new ArrayList<>();
        for (int number = 0; number < count(type); number++) {
            budget.tick();
            List<Value> chosen = new ArrayList<>();
            for (int rest = number; chosen.size() < arguments.size(); rest /= results.size()) {
                chosen.add(results.get(rest % results.size()));
            }
            functions.add(Value.Table.of(type, arguments, chosen));
        }
        return functions;
    }

    /** Tells whether a value has no gap. */
    boolean isTotal(Value value, Type type) {
        if (!(type instanceof Type.Arrow arrow) || type.lastResult().equals(Type.Atom.T)) {
            return true;
        }
        Map<Value, Value> rows = ((Value.Table) value).rows();
        return rows.size() >= count(arrow.from()) && rows.values().stream().allMatch(row -> isTotal(row, arrow.to()));
    }
}
