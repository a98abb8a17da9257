package org.catwalk.formalism.pcg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The definition itself: every tree over every span, each typed by textbook unification. It shares no code with the parsers. */
final class NaiveTrees {
    /** An atom or a {@code ?variable} if it has no parts, and otherwise a connective. */
    record Formula(String name, Formula left, Formula right) {
        static Formula of(String name) {
            return new Formula(name, null, null);
        }

        boolean isVariable() {
            return name.startsWith("?");
        }

        Formula map(UnaryOperator<Formula> variable) {
            if (left == null) {
                return isVariable() ? variable.apply(this) : this;
            }
            return new Formula(name, left.map(variable), right.map(variable));
        }

        @Override
        public String toString() {
            return left == null ? name : "(" + left + name + right + ")";
        }

        String canonical() {
            Map<Formula, Formula> names = new HashMap<>();
            String text = map(variable -> names.computeIfAbsent(variable, unseen -> of("?" + (names.size() + 1))))
                    .toString();
            return left == null ? text : text.substring(1, text.length() - 1);
        }
    }

    /** The word {@code ε} is the empty one. */
    record Item(String word, Formula type) {}

    record Typed(String derivation, Formula type) {}

    private record Key(int from, int to, int empties) {}

    private final List<Item> lexicon;
    private final List<String> words;
    private final Map<Key, List<Typed>> trees = new HashMap<>();
    private int fresh;

    NaiveTrees(List<Item> lexicon, List<String> words) {
        this.lexicon = lexicon;
        this.words = words;
    }

    List<Typed> whole(int empties) {
        return over(0, words.size(), empties);
    }

    /** Each as its derivation and its category, of those with exactly this many empty leaves. */
    List<String> readings(Formula goal, int empties) {
        List<String> readings = new ArrayList<>();
        for (Typed tree : whole(empties)) {
            Formula sought = renamed(goal);
            unified(sought, tree.type, sought)
                    .ifPresent(type -> readings.add(tree.derivation + " : " + type.canonical()));
        }
        return readings;
    }

    private List<Typed> over(int from, int to, int empties) {
        Key key = new Key(from, to, empties);
        if (!trees.containsKey(key)) {
            List<Typed> found = new ArrayList<>();
            if (to - from + empties == 1) {
                String word = empties == 1 ? "ε" : words.get(from);
                lexicon.stream()
                        .filter(item -> item.word.equals(word))
                        .forEach(item -> found.add(new Typed(word + "#" + (found.size() + 1), item.type)));
            }
            for (int split = from; split <= to; split++) {
                for (int share = 0; share <= empties; share++) {
                    if (split - from + share > 0 && to - split + empties - share > 0) {
                        combine(over(from, split, share), over(split, to, empties - share), found);
                    }
                }
            }
            trees.put(key, found);
        }
        return trees.get(key);
    }

    private void combine(List<Typed> lefts, List<Typed> rights, List<Typed> found) {
        for (Typed left : lefts) {
            for (Typed right : rights) {
                Formula a = renamed(left.type);
                Formula b = renamed(right.type);
                Formula result = Formula.of("?" + fresh++);
                String children = " " + left.derivation + " " + right.derivation + ")";
                unified(a, new Formula("/", result, b), result)
                        .ifPresent(type -> found.add(new Typed("(>" + children, type)));
                unified(b, new Formula("\\", a, result), result)
                        .ifPresent(type -> found.add(new Typed("(<" + children, type)));
                found.add(new Typed("(*" + children, new Formula("*", a, b)));
            }
        }
    }

    private Formula renamed(Formula type) {
        Map<Formula, Formula> names = new HashMap<>();
        return type.map(variable -> names.computeIfAbsent(variable, unseen -> Formula.of("?" + fresh++)));
    }

    private static Optional<Formula> unified(Formula a, Formula b, Formula wanted) {
        Map<Formula, Formula> bindings = new HashMap<>();
        return unify(a, b, bindings) ? Optional.of(resolve(wanted, bindings)) : Optional.empty();
    }

    private static Formula resolve(Formula type, Map<Formula, Formula> bindings) {
        return type.map(
                variable -> bindings.containsKey(variable) ? resolve(bindings.get(variable), bindings) : variable);
    }

    private static boolean unify(Formula first, Formula second, Map<Formula, Formula> bindings) {
        Formula a = resolve(first, bindings);
        Formula b = resolve(second, bindings);
        if (a.equals(b)) {
            return true;
        }
        if (a.isVariable()) {
            bindings.put(a, b);
            return !occurs(a, b);
        }
        if (b.isVariable()) {
            return unify(b, a, bindings);
        }
        return a.left != null
                && a.name.equals(b.name)
                && unify(a.left, b.left, bindings)
                && unify(a.right, b.right, bindings);
    }

    private static boolean occurs(Formula variable, Formula type) {
        return type.equals(variable)
                || (type.left != null && (occurs(variable, type.left) || occurs(variable, type.right)));
    }
}
