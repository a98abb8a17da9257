package org.catwalk.formalism.ccg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every derivation by the table of rules, with no chart, star or sharing. Terms are functions, which are read back. */
final class NaiveDerivations {
    /** A primitive, a variable (its name starts with ?) or a functor, whose name is its slash and marks. */
    record Cat(String name, Set<String> tags, Cat result, Cat argument) {
        boolean leans(String slash) {
            return result != null && name.startsWith(slash);
        }

        boolean isVariable() {
            return name.startsWith("?");
        }

        boolean isPrimitive() {
            return result == null && !isVariable();
        }

        Cat map(UnaryOperator<Cat> variables) {
            return result != null
                    ? new Cat(name, tags, result.map(variables), argument.map(variables))
                    : isVariable() ? variables.apply(this) : this;
        }

        @Override
        public String toString() {
            return result != null
                    ? "(" + result + name + argument + ")"
                    : isVariable() ? "var" : name + (tags.isEmpty() ? "" : new TreeSet<>(tags));
        }
    }

    private interface Value {}

    private record Lambda(UnaryOperator<Value> body) implements Value {}

    private record Neutral(String head, List<Value> arguments) implements Value {}

    private record Phrase(Cat category, Value term, int cost) {}

    private final List<List<Cat>> entries;
    private final List<String> words;

    NaiveDerivations(Map<String, List<Cat>> lexicon, List<String> words) {
        this.entries = words.stream().map(lexicon::get).toList();
        this.words = words;
    }

    static Cat functor(Cat result, String slash, Cat argument) {
        return new Cat(slash, Set.of(), result, argument);
    }

    /** Each term, with the fewest steps other than application that give it. */
    Map<String, Integer> readings(Cat goal) {
        return phrases(0, words.size()).stream()
                .filter(phrase -> phrase.category.isVariable() || phrase.category.equals(goal))
                .collect(Collectors.toMap(phrase -> print(phrase.term, 0), Phrase::cost, Math::min));
    }

    private List<Phrase> phrases(int from, int to) {
        List<Phrase> all = new ArrayList<>();
        for (int i = 0; to == from + 1 && i < entries.get(from).size(); i++) {
            all.add(new Phrase(
                    entries.get(from).get(i).map(any -> new Cat("?" + from, Set.of(), null, null)),
                    new Neutral(words.get(from) + "@" + to + "#" + (i + 1), List.of()),
                    0));
        }
        for (int middle = from + 1; middle < to; middle++) {
            List<Phrase> rights = phrases(middle, to);
            phrases(from, middle)
                    .forEach(left -> rights.forEach(right -> {
                        combine(left, right, "/", "\\", all);
                        combine(right, left, "\\", "/", all);
                    }));
        }
        return all;
    }

    private static void combine(Phrase f, Phrase g, String slash, String other, List<Phrase> all) {
        Cat x = f.category;
        Cat y = g.category;
        int cost = f.cost + g.cost;
        if (x.leans(slash)) {
            under(x.argument, y, x.result).ifPresent(made -> all.add(new Phrase(made, apply(f.term, g.term), cost)));
        }
        compose(f, g, slash, all);
        if (x.leans("/")
                && y.leans("/")
                && x.result.leans(slash)
                && x.argument.isPrimitive()
                && x.argument.equals(y.argument)
                && x.result.argument.equals(y.result)
                && !y.toString().contains("var")
                && allowed(x, y, slash.equals("\\"))) {
            all.add(new Phrase(
                    functor(x.result.result, y.name, y.argument),
                    new Lambda(z -> apply(apply(f.term, z), apply(g.term, z))),
                    cost + 1));
        }
        if (x.isPrimitive()
                && y.result != null
                && y.result.leans(other)
                && y.result.result.isPrimitive()
                && y.result.argument.isPrimitive()
                && under(y.result.argument, x, x).isPresent()) {
            compose(
                    new Phrase(
                            functor(y.result.result, slash + y.result.name.substring(1), y.result),
                            new Lambda(p -> apply(p, f.term)),
                            f.cost + 1),
                    g,
                    slash,
                    all);
        }
    }

    private static void compose(Phrase f, Phrase g, String slash, List<Phrase> all) {
        Cat x = f.category;
        Cat y = g.category;
        if (x.leans(slash) && y.result != null && allowed(x, y, !y.leans(slash))) {
            under(x.argument, y.result, functor(x.result, y.name, y.argument))
                    .ifPresent(made -> all.add(new Phrase(
                            made, new Lambda(z -> apply(f.term, apply(g.term, z))), f.cost + g.cost + 1)));
        }
    }

    private static boolean allowed(Cat x, Cat y, boolean crossed) {
        return !(x.name + y.name).matches(crossed ? ".*[.,].*" : ".*,.*");
    }

    /** The result, if the wanted category matches the given one. A binding is put in everywhere at once. */
    private static Optional<Cat> under(Cat wanted, Cat given, Cat result) {
        List<Cat> work = new ArrayList<>(List.of(wanted, given, result));
        while (work.size() > 1) {
            Cat a = work.remove(0);
            Cat b = work.remove(0);
            if (a.isVariable() || b.isVariable()) {
                Cat variable = a.isVariable() ? a : b;
                Cat value = a.isVariable() ? b : a;
                if (!a.equals(b)
                        && !value.map(own -> own.equals(variable) ? functor(own, "/", own) : own)
                                .equals(value)) {
                    return Optional.empty();
                }
                work.replaceAll(pending -> pending.map(own -> own.equals(variable) ? value : own));
            } else if (!a.name.equals(b.name) || !b.tags.containsAll(a.tags)) {
                return Optional.empty();
            } else if (a.result != null) {
                work.addAll(0, List.of(a.result, b.result, a.argument, b.argument));
            }
        }
        return Optional.of(work.get(0));
    }

    private static Value apply(Value function, Value argument) {
        return function instanceof Neutral stuck
                ? new Neutral(
                        stuck.head,
                        Stream.concat(stuck.arguments.stream(), Stream.of(argument))
                                .toList())
                : ((Lambda) function).body.apply(argument);
    }

    private static String print(Value value, int depth) {
        if (value instanceof Neutral stuck) {
            return stuck.head
                    + (stuck.arguments.isEmpty()
                            ? ""
                            : stuck.arguments.stream()
                                    .map(argument -> print(argument, depth))
                                    .collect(Collectors.joining(",", "(", ")")));
        }
        String variable = "x" + (depth + 1);
        return "λ" + variable + "." + print(apply(value, new Neutral(variable, List.of())), depth + 1);
    }
}
