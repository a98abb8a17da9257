package org.catwalk.formalism.cdg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;
import org.catwalk.weight.WordPattern;

/** The classes, features, named arguments and anchored valencies of a file. They may come after their uses. */
final class Declarations {
    private static final int MOST_INSTANCES = 10_000;
    private static final int MOST_FIXES = 4;

    /** What a name stands for, with the place of its first declaration. */
    static final class Declared<T> {
        final Span name;
        final T value;
        private boolean used;

        private Declared(Span name, T value) {
            this.name = name;
            this.value = value;
        }
    }

    /** A class with its members in file order. */
    record Members(WordClass of, Map<String, Membership> words, Map<WordPattern, Membership> patterns) {}

    /** The features are those with a variable, which the categories that use the name share. */
    record Let(Written written, Slot slot, List<Written.FeatureUse> variables) {}

    final Map<String, Declared<Members>> classes = new LinkedHashMap<>();
    final Map<String, Declared<Set<String>>> features = new LinkedHashMap<>();
    final Map<String, Declared<Let>> lets = new LinkedHashMap<>();

    private final SourceText source;
    /** It gives each anchored valency the reason why it is. */
    private final Map<Atom, String> anchored = new HashMap<>();

    Declarations(SourceText source) {
        this.source = source;
    }

    /** Returns the members so far, to add to. */
    Members declareClass(String name, Span span) {
        return classes.computeIfAbsent(
                        name,
                        unseen -> new Declared<>(
                                span,
                                new Members(new WordClass("$" + name), new LinkedHashMap<>(), new LinkedHashMap<>())))
                .value;
    }

    Set<String> declareFeature(String name, Span span) {
        return declare(features, name, span, new LinkedHashSet<>(), "the feature '" + name + "' is already declared");
    }

    void declareLet(String name, Span span, Written written) {
        List<Written.FeatureUse> variables = written.features().stream()
                .filter(use -> use.value().startsWith("?"))
                .toList();
        Slot slot = written.category().left().get(0).slot().named(name, span.through(written.span()));
        declare(lets, name, span, new Let(written, slot, variables), "the argument '" + name + "' is already defined");
    }

    private <T> T declare(Map<String, Declared<T>> all, String name, Span span, T value, String complaint) {
        Declared<T> earlier = all.putIfAbsent(name, new Declared<>(span, value));
        if (earlier != null) {
            throw new SyntaxException(span, complaint + ", on line " + source.lineOf(earlier.name.start()));
        }
        return value;
    }

    void anchor(Atom valency, String how, Span span) {
        anchored.computeIfAbsent(valency.bare(), unseen -> how + " on line " + source.lineOf(span.start()));
    }

    boolean isAnchored(Atom valency) {
        return anchored.containsKey(valency.bare());
    }

    String describe(Atom negative) {
        String reason = anchored.get(negative.bare());
        return reason != null
                ? negative.bare() + " is anchored, because it is " + reason + ": a host word must take the phrase."
                : negative.bare()
                        + " is loose, because it is no argument and is not declared anchored: the phrase may stand in any gap.";
    }

    /** The span starts with the {@code $}. */
    Members classNamed(String name, Span span) {
        return use(classes, name, new Span(span.start() + 1, span.end()), span, "the class '%s' is never defined");
    }

    boolean isLet(Atom atom) {
        return atom.arrow() == null && lets.containsKey(atom.name());
    }

    /** Refuses a named argument anywhere but as a whole argument of a category. */
    void requireNoLet(Atom atom, Span span) {
        if (isLet(atom)) {
            throw new SyntaxException(
                    span,
                    "'" + atom.name() + "' is defined by 'let' on line "
                            + source.lineOf(
                                    requireNonNull(lets.get(atom.name())).name.start())
                            + ", so it can only be a whole argument, as in [" + atom.name() + "*\\H]");
        }
    }

    /** Puts in place of each named argument the alternatives that it stands for. */
    DependencyCategory resolved(Written written) {
        if (lets.isEmpty()) {
            return written.category();
        }
        for (Written.Occurrence occurrence : written.atoms()) {
            if (occurrence.role() != Written.Role.ARGUMENT
                    || !occurrence.atom().features().isEmpty()) {
                requireNoLet(occurrence.atom(), occurrence.span());
            }
        }
        return written.category()
                .mapSlots(slot -> isLet(slot.atoms().get(0)) ? let(slot.atoms().get(0)).slot : slot);
    }

    private Let let(Atom name) {
        Declared<Let> declared = requireNonNull(lets.get(name.name()));
        declared.used = true;
        return declared.value;
    }

    /** Lists every way of giving values to the variables of a category and of the named arguments that it has. */
    List<Map<String, String>> assignments(Written written) {
        List<Written.FeatureUse> uses = new ArrayList<>(written.features());
        for (Written.Occurrence occurrence : written.atoms()) {
            if (isLet(occurrence.atom())) {
                uses.addAll(let(occurrence.atom()).variables);
            }
        }
        return assignments(uses);
    }

    /** Checks each feature and value too. */
    List<Map<String, String>> assignments(List<Written.FeatureUse> uses) {
        List<Map<String, String>> assignments = List.of(Map.of());
        Map<String, String> featureOf = new HashMap<>();
        for (Written.FeatureUse use : uses) {
            Set<String> values = use(
                    features, use.feature(), use.featureSpan(), use.featureSpan(), "the feature '%s' is not declared");
            if (!use.value().startsWith("?")) {
                requireValue(use, values);
                continue;
            }
            String earlier = featureOf.putIfAbsent(use.value(), use.feature());
            if (earlier == null) {
                assignments = extended(assignments, use, values);
            } else if (!earlier.equals(use.feature())) {
                throw new SyntaxException(
                        use.valueSpan(),
                        use.value() + " stands for '" + earlier + "' already, so it cannot stand for '" + use.feature()
                                + "'");
            }
        }
        return assignments;
    }

    private static void requireValue(Written.FeatureUse use, Set<String> values) {
        if (!values.contains(use.value())) {
            List<String> near = Spelling.near(use.value(), values);
            throw new SyntaxException(new Diagnostic(
                    Diagnostic.Severity.ERROR,
                    use.valueSpan(),
                    "'" + use.value() + "' is no value of '" + use.feature() + "'; expected "
                            + Words.series(List.copyOf(values), "or"),
                    (near.isEmpty() ? values.stream().limit(MOST_FIXES) : near.stream())
                            .map(value -> Fix.replacing(use.valueSpan(), value))
                            .toList()));
        }
    }

    Stream<Diagnostic> unused() {
        return Stream.of(unused(classes, "class"), unused(features, "feature"), unused(lets, "argument"))
                .flatMap(some -> some);
    }

    private static <T> Stream<Diagnostic> unused(Map<String, Declared<T>> all, String kind) {
        return all.entrySet().stream()
                .filter(declared -> !declared.getValue().used)
                .map(declared -> Diagnostic.warning(
                        declared.getValue().name, "the " + kind + " '" + declared.getKey() + "' is never used"));
    }

    private static <T> T use(Map<String, Declared<T>> all, String name, Span place, Span span, String complaint) {
        Declared<T> declared = all.get(name);
        if (declared == null) {
            throw new SyntaxException(
                    Diagnostic.error(span, complaint.formatted(name)).suggesting(name, place, all.keySet()));
        }
        declared.used = true;
        return declared.value;
    }

    private static List<Map<String, String>> extended(
            List<Map<String, String>> assignments, Written.FeatureUse use, Set<String> values) {
        if ((long) assignments.size() * values.size() > MOST_INSTANCES) {
            throw new SyntaxException(
                    use.valueSpan(),
                    "with this variable the category stands for more than "
                            + Words.count(MOST_INSTANCES, "category", "categories"));
        }
        List<Map<String, String>> extended = new ArrayList<>();
        for (Map<String, String> assignment : assignments) {
            for (String value : values) {
                Map<String, String> more = new HashMap<>(assignment);
                more.put(use.value(), value);
                extended.add(more);
            }
        }
        return extended;
    }
}
