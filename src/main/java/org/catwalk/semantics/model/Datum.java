package org.catwalk.semantics.model;

import java.util.List;
import java.util.stream.Collectors;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A value as a model writes it. Only a constant's type says whether a set is a predicate or a function. */
public sealed interface Datum {
    record Individual(String name) implements Datum {
        @Override
        public String toString() {
            return name;
        }
    }

    record Truth(boolean value) implements Datum {
        @Override
        public String toString() {
            return value ? "True" : "False";
        }
    }

    /** It has two parts or more, since {@code (a)} is {@code a}. */
    record Tuple(List<Datum> parts) implements Datum {
        @Override
        public String toString() {
            return parts.stream().map(Datum::toString).collect(Collectors.joining(", ", "(", ")"));
        }
    }

    /** A set. It prints with its members sorted by their text. */
    record Members(List<Datum> parts) implements Datum {
        @Override
        public String toString() {
            return parts.stream()
                    .map(Datum::toString)
                    .distinct()
                    .sorted(Words.BY_CODE_POINT)
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }

    static Datum row(List<Datum> parts) {
        return parts.size() == 1 ? parts.get(0) : new Tuple(List.copyOf(parts));
    }

    default List<Datum> parts() {
        return List.of();
    }

    /** Returns the individuals in it, from left to right. */
    default List<String> individuals() {
        return Trees.<Datum>preorder(this, Datum::parts).stream()
                .filter(Individual.class::isInstance)
                .map(Datum::toString)
                .toList();
    }
}
