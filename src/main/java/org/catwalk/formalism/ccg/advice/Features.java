package org.catwalk.formalism.ccg.advice;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.slash.Form;

/** The features and tags that a file writes, as evidence of those that the student meant. */
final class Features {
    /** An atom on one side of a functor. */
    private record Slot(boolean forward, Form.Atom atom) {}

    private final boolean nltk;

    /** For each primitive, these are the features that the file writes on it, each with how often. */
    private final Map<String, Map<String, Integer>> written = new HashMap<>();

    private final Map<Slot, Integer> sought = new LinkedHashMap<>();

    Features(boolean nltk, Stream<Form> categories) {
        this.nltk = nltk;
        categories.forEach(category -> {
            atoms(category)
                    .forEach(atom -> of(atom).stream()
                            .filter(feature -> !isOpen(feature))
                            .forEach(feature -> written.computeIfAbsent(atom.base(), unseen -> new LinkedHashMap<>())
                                    .merge(feature, 1, Integer::sum)));
            slots(category).forEach(slot -> sought.merge(slot, 1, Integer::sum));
        });
    }

    private static Stream<Form.Atom> atoms(Form form) {
        return form.subforms().stream().filter(Form.Atom.class::isInstance).map(Form.Atom.class::cast);
    }

    private static Stream<Slot> slots(Form form) {
        return form.spine().stream()
                .filter(slash -> slash.argument() instanceof Form.Atom)
                .map(slash -> new Slot(slash.forward(), (Form.Atom) slash.argument()));
    }

    boolean fits(Form.Atom wanted, Form.Atom found) {
        if (!wanted.base().equals(found.base())) {
            return false;
        }
        List<String> given = of(found);
        return of(wanted).stream()
                .allMatch(feature ->
                        given.contains(feature) || (!nltk && given.stream().noneMatch(other -> clash(feature, other))));
    }

    /** A feature is dropped, changed or added. Under unification it changes only to another value of its attribute. */
    List<Form.Atom> variants(Form.Atom atom) {
        List<String> own = of(atom);
        Set<List<String>> variants = new LinkedHashSet<>();
        for (String old : own) {
            variants.add(own.stream().filter(feature -> !feature.equals(old)).toList());
        }
        for (String other : written.getOrDefault(atom.base(), Map.of()).keySet()) {
            if (own.contains(other)) {
                continue;
            }
            List<String> rivals = own.stream()
                    .filter(old -> nltk || attribute(old).equals(attribute(other)))
                    .toList();
            rivals.forEach(old -> variants.add(own.stream()
                    .map(feature -> feature.equals(old) ? other : feature)
                    .toList()));
            if (nltk || rivals.isEmpty()) {
                variants.add(Stream.concat(own.stream(), Stream.of(other)).toList());
            }
        }
        return variants.stream()
                .map(list -> new Form.Atom(atom.base() + (list.isEmpty() ? "" : "[" + String.join(",", list) + "]")))
                .toList();
    }

    /** A sentence shows all the features of an argument. The functor probably asks only for those that others ask for. */
    Form loosened(Form category) {
        if (!(category instanceof Form.Slash slash)) {
            return category;
        }
        Form argument = slash.argument() instanceof Form.Atom found
                ? rivals(new Slot(slash.forward(), found))
                        .filter(usual -> of(found).containsAll(of(usual.getKey().atom)))
                        .max(Map.Entry.comparingByValue())
                        .map(usual -> usual.getKey().atom)
                        .orElse(found)
                : slash.argument();
        return category.isModifier()
                ? category
                : new Form.Slash(loosened(slash.result()), slash.forward(), slash.marks(), argument);
    }

    private Stream<Map.Entry<Slot, Integer>> rivals(Slot slot) {
        return sought.entrySet().stream()
                .filter(other -> other.getKey().forward == slot.forward
                        && other.getKey().atom.base().equals(slot.atom.base()));
    }

    /** A category is odd if it seeks what no other seeks, disagrees with itself, or has a value that looks misspelt. */
    double oddness(Form category) {
        return oddness(category, 0);
    }

    /** To drop a feature mends any clash, so it is seldom what was meant. */
    double oddness(Form old, Form meant) {
        boolean drops = old.size() == meant.size() && count(meant) < count(old);
        return oddness(meant, 0) - oddness(old, 1) + (drops ? 1 : 0);
    }

    private static int count(Form category) {
        return atoms(category).mapToInt(atom -> of(atom).size()).sum();
    }

    /** The file's counts include this category so many times. */
    private double oddness(Form category, int own) {
        long unheardOf = slots(category)
                .filter(slot ->
                        sought.getOrDefault(slot, 0) <= own && rivals(slot).count() > own)
                .count();
        List<String> given = category.target() instanceof Form.Atom target ? of(target) : List.of();
        boolean disagrees = slots(category)
                .flatMap(slot -> of(slot.atom).stream())
                .anyMatch(feature ->
                        !attribute(feature).isEmpty() && given.stream().anyMatch(other -> clash(feature, other)));
        boolean misspelt =
                atoms(category).anyMatch(atom -> of(atom).stream().anyMatch(feature -> isMisspelt(atom, feature)));
        return 0.5 * unheardOf + (disagrees ? 1.2 : 0) + (misspelt ? 1.5 : 0);
    }

    /** It is written once, and a commoner one differs from it only in letter case or by an ending. */
    private boolean isMisspelt(Form.Atom atom, String feature) {
        Map<String, Integer> all = written.getOrDefault(atom.base(), Map.of());
        int count = all.getOrDefault(feature, 0);
        return count == 1
                && all.keySet().stream()
                        .anyMatch(other -> !other.equals(feature)
                                && (other.equalsIgnoreCase(feature)
                                        ? all.getOrDefault(other, 0) > 1
                                        : feature.startsWith(other)));
    }

    private static boolean clash(String one, String other) {
        return !one.equals(other) && attribute(one).equals(attribute(other)) && !isOpen(one) && !isOpen(other);
    }

    private static boolean isOpen(String feature) {
        return feature.contains("?") || feature.equals("nb") || feature.matches("X[0-9]*");
    }

    private static List<String> of(Form.Atom atom) {
        String name = atom.name();
        int open = name.indexOf('[');
        return open < 0 || name.startsWith("(")
                ? List.of()
                : List.of(name.substring(open + 1, name.indexOf(']')).split(",", -1));
    }

    private static String attribute(String feature) {
        return feature.substring(0, Math.max(0, feature.indexOf('=')));
    }
}
