package org.catwalk.semantics.truth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.lambda.Type;
import org.catwalk.semantics.model.Datum;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** What a formula can denote. Two values of one type are the same exactly when they are equal. */
public sealed interface Value {
    record Individual(String name) implements Value {}

    enum Truth implements Value {
        FALSE,
        TRUE;

        public static Truth of(boolean value) {
            return value ? TRUE : FALSE;
        }
    }

    record Pair(Value first, Value second) implements Value {}

    /**
     * A function of one argument. If its last result is a truth value, it leaves out the rows that lead only to false.
     * Otherwise a row that it lacks is a gap.
     */
    record Table(Map<Value, Value> rows) implements Value {
        static final Table EMPTY = new Table(Map.of());

        /** Makes a table from all its rows. */
        public static Table of(Type.Arrow type, List<Value> arguments, List<Value> results) {
            boolean predicate = type.lastResult().equals(Type.Atom.T);
            Map<Value, Value> rows = new HashMap<>();
            for (int i = 0; i < arguments.size(); i++) {
                Value result = results.get(i);
                if (!(predicate && (result == Truth.FALSE || result.equals(EMPTY)))) {
                    rows.put(arguments.get(i), result);
                }
            }
            return new Table(rows);
        }

        /** Returns the result, which has the given type, or nothing at a gap. */
        public Optional<Value> at(Value argument, Type result) {
            Value row = rows.get(argument);
            if (row != null || result instanceof Type.Arrow) {
                return Optional.of(row != null ? row : EMPTY);
            }
            return result.equals(Type.Atom.T) ? Optional.of(Truth.FALSE) : Optional.empty();
        }

        /** A map's own hash adds its rows' up, and then most sets of one size collide. */
        @Override
        public int hashCode() {
            int hash = 0;
            for (Map.Entry<Value, Value> row : rows.entrySet()) {
                int mixed =
                        (row.getKey().hashCode() * 0x2C1B3C6D + row.getValue().hashCode()) * 0x297A2D39;
                hash += (mixed ^ (mixed >>> 15)) * 0x61C88647;
            }
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Table table && rows.equals(table.rows);
        }
    }

    /** No value, because a description or a function has none. The reason is worded only if someone asks. */
    record Undefined(Supplier<Prose> reason, List<Value> about) implements Value {}

    /** Returns a defined value of this type as a model writes it. */
    default Datum written(Type type) {
        if (this instanceof Individual individual) {
            return new Datum.Individual(individual.name);
        }
        if (this instanceof Pair pair) {
            return Datum.row(List.of(
                    pair.first.written(type.parts().get(0)),
                    pair.second.written(type.parts().get(1))));
        }
        if (this instanceof Table) {
            List<Datum> rows = new ArrayList<>();
            addRows(this, type, List.of(), rows);
            rows.sort(Comparator.comparing(Datum::toString, Words.BY_CODE_POINT));
            return new Datum.Members(rows);
        }
        return new Datum.Truth(this == Truth.TRUE);
    }

    private static void addRows(Value value, Type type, List<Datum> arguments, List<Datum> rows) {
        if (type instanceof Type.Arrow arrow) {
            ((Table) value)
                    .rows.forEach((argument, result) ->
                            addRows(result, arrow.to(), extended(arguments, argument.written(arrow.from())), rows));
        } else {
            rows.add(Datum.row(type.equals(Type.Atom.T) ? arguments : extended(arguments, value.written(type))));
        }
    }

    private static List<Datum> extended(List<Datum> row, Datum last) {
        return Stream.concat(row.stream(), Stream.of(last)).toList();
    }
}
