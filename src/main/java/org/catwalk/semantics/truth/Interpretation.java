package org.catwalk.semantics.truth;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.model.Datum;
import org.catwalk.semantics.model.Model;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/** A model seen through the types of one formula: the domain of each of its sorts, and the value of each constant. */
final class Interpretation {
    private final Domains domains;
    private final Map<String, Value> values = new HashMap<>();
    private final Budget budget;

    /** Throws {@link NoValue} if the model lacks something, or has something that does not fit. */
    Interpretation(Formula formula, Model model, Budget budget) {
        this.budget = budget;
        Map<Type.Atom, List<String>> sorts = new HashMap<>();
        Formula.sorts(List.of(formula)).forEach(sort -> sorts.put(sort, domain(sort, model)));
        this.domains = new Domains(sorts, budget);
        List<Formula.Name> constants = Formula.names(List.of(formula));
        List<Formula.Name> missing = constants.stream()
                .filter(constant -> !model.values().containsKey(constant.name()))
                .toList();
        if (!missing.isEmpty()) {
            throw lacking(missing, model);
        }
        for (Formula.Name constant : constants) {
            values.put(
                    constant.name(),
                    value(requireNonNull(model.values().get(constant.name())), constant.type(), constant));
        }
    }

    private static NoValue lacking(List<Formula.Name> missing, Model model) {
        List<String> names =
                missing.stream().map(constant -> "'" + constant.name() + "'").toList();
        List<String> near = missing.size() == 1
                ? Spelling.near(missing.get(0).name(), model.values().keySet())
                : List.of();
        return new NoValue(
                Cause.CONSTANT,
                "the model has no line for " + Words.cut(Words.series(names, "or"), 200)
                        + (near.isEmpty() ? "" : ", but it has one for '" + near.get(0) + "'"),
                missing.stream()
                        .map(constant -> constant.name() + " => " + example(constant.type(), constant.name()))
                        .collect(Collectors.joining("\n")));
    }

    Domains domains() {
        return domains;
    }

    Value of(Formula.Name constant) {
        return requireNonNull(values.get(constant.name()));
    }

    private static List<String> domain(Type.Atom sort, Model model) {
        String line = Model.domainName(sort.name());
        Datum datum = model.domain(sort.name())
                .orElseThrow(() -> new NoValue(
                        Cause.CONSTANT,
                        "the model has no line " + line + " for the individuals of the sort " + sort,
                        line + " => {}"));
        if (!(datum instanceof Datum.Members && datum.parts().stream().allMatch(Datum.Individual.class::isInstance))) {
            throw new NoValue(Cause.CONSTANT, line + " must be a set of individuals, such as {a, b}");
        }
        return datum.individuals();
    }

    private static String example(Type type, String name) {
        if (type instanceof Type.Product product) {
            return "(" + example(product.left(), name) + ", " + example(product.right(), name) + ")";
        }
        if (type instanceof Type.Arrow) {
            return "{}";
        }
        return type.equals(Type.Atom.T)
                ? "False"
                : name.toLowerCase(Locale.ROOT).replaceAll("[{}(),#]", "_");
    }

    private Value value(Datum datum, Type type, Formula.Name constant) {
        budget.tick();
        if (type instanceof Type.Arrow && datum instanceof Datum.Members) {
            Value.Table table = new Value.Table(new HashMap<>());
            datum.parts().forEach(row -> addRow(table, row, type, constant));
            return table;
        }
        if (type instanceof Type.Product product
                && datum instanceof Datum.Tuple
                && datum.parts().size() == 2) {
            return new Value.Pair(
                    inner(datum.parts().get(0), product.left(), constant),
                    inner(datum.parts().get(1), product.right(), constant));
        }
        if (type.equals(Type.Atom.T) && datum instanceof Datum.Truth truth) {
            return Value.Truth.of(truth.value());
        }
        if (datum instanceof Datum.Individual individual
                && domains.has(type, new Value.Individual(individual.name()))) {
            return new Value.Individual(individual.name());
        }
        throw misfit(constant, datum, "is not " + kind(type));
    }

    private Value inner(Datum datum, Type type, Formula.Name constant) {
        Value value = value(datum, type, constant);
        if (!domains.isTotal(value, type)) {
            throw misfit(constant, datum, "has a gap, which a function inside another value may not have");
        }
        return value;
    }

    private void addRow(Value.Table table, Datum row, Type type, Formula.Name constant) {
        List<Type> parameters = type.parameters();
        boolean predicate = type.lastResult().equals(Type.Atom.T);
        int width = parameters.size() + (predicate ? 0 : 1);
        List<Datum> cells = width == 1 ? List.of(row) : row instanceof Datum.Tuple ? row.parts() : List.of();
        if (cells.size() != width) {
            throw misfit(constant, row, "is not a tuple of " + width + (predicate ? "" : ", with the result last"));
        }
        Value.Table last = table;
        for (int i = 0; i < parameters.size() - 1; i++) {
            last = (Value.Table) last.rows()
                    .computeIfAbsent(
                            inner(cells.get(i), parameters.get(i), constant),
                            unseen -> new Value.Table(new HashMap<>()));
        }
        Value result = predicate ? Value.Truth.TRUE : inner(cells.get(width - 1), type.lastResult(), constant);
        int end = parameters.size() - 1;
        Value earlier = last.rows().put(inner(cells.get(end), parameters.get(end), constant), result);
        if (earlier != null && !earlier.equals(result)) {
            throw misfit(constant, row, "gives a second result for the same argument");
        }
    }

    private static String kind(Type type) {
        if (type instanceof Type.Atom sort) {
            return sort.equals(Type.Atom.T) ? "True or False" : "an individual of " + Model.domainName(sort.name());
        }
        return type instanceof Type.Arrow ? "a set" : "a pair";
    }

    private static NoValue misfit(Formula.Name constant, Datum part, String fault) {
        return new NoValue(
                Cause.CONSTANT,
                "the model's value for '" + constant.name() + "' does not fit its type "
                        + Words.cut(constant.type().angled(), 80) + ": " + Words.cut(part.toString(), 60) + " "
                        + fault);
    }
}
