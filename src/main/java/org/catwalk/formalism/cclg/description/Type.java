package org.catwalk.formalism.cclg.description;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code fs}, or the type of a description: its parameters, and at last {@code bool}. */
public record Type(boolean isStructure, List<Type> parameters) {
    public static final Type FS = new Type(true, List.of());
    public static final Type BOOL = new Type(false, List.of());

    public static Type function(Type parameter, Type result) {
        List<Type> parameters = new ArrayList<>(result.parameters);
        parameters.add(0, parameter);
        return new Type(false, List.copyOf(parameters));
    }

    /** Returns the type that is left after one argument. */
    public Type result() {
        return new Type(false, parameters.subList(1, parameters.size()));
    }

    /** Whether it is fs->…->bool, so that its descriptions have models. */
    public boolean isFirstOrder() {
        return parameters.stream().allMatch(Type::isStructure);
    }

    @Override
    public String toString() {
        return isStructure
                ? "fs"
                : parameters.stream()
                        .map(parameter -> (parameter.parameters.isEmpty() ? parameter : "(" + parameter + ")") + "->")
                        .collect(Collectors.joining("", "", "bool"));
    }

    /** Writes the λs of a normal form of this type, as in "λP1 λ$2.". */
    public String prefix() {
        return IntStream.range(0, parameters.size())
                .mapToObj(level -> "λ" + (parameters.get(level).isStructure() ? "$" : "P") + (level + 1))
                .collect(Collectors.joining(" ", "", parameters.isEmpty() ? "" : "."));
    }
}
