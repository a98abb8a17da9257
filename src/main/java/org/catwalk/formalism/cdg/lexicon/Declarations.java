package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/** The classes, features and anchored valencies of a file. They may come after their uses. */
final class Declarations {
    private static final int MOST_INSTANCES = 10_000;

    private record Declared(Span name, Set<String> members) {}

    private final SourceText source;
    private final Map<String, Declared> classes = new LinkedHashMap<>();
    private final Map<String, Declared> features = new LinkedHashMap<>();
    private final Set<Declared> used = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Each anchored valency, with why it is. */
    private final Map<Atom, String> anchored = new HashMap<>();

    Declarations(SourceText source) {
        this.source = source;
    }

    /** The members so far, to add to. */
    Set<String> declareClass(String name, Span span) {
        return classes.computeIfAbsent(name, unseen -> new Declared(span, new LinkedHashSet<>())).members;
    }

    Set<String> declareFeature(String name, Span span) {
        Declared declared = new Declared(span, new LinkedHashSet<>());
        Declared earlier = features.putIfAbsent(name, declared);
        if (earlier != null) {
            throw new SyntaxException(
                    span,
                    "the feature '" + name + "' is already declared, on line " + source.lineOf(earlier.name.start()));
        }
        return declared.members;
    }

    void anchor(Atom valency, String how, Span span) {
        anchored.putIfAbsent(valency.bare(), how + " on line " + source.lineOf(span.start()));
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

    Set<String> wordsOf(String name, Span span) {
        return use(classes, name, span, "the class '" + name + "' is never defined");
    }

    /** Every way of giving the category's variables values. */
    List<Map<String, String>> assignments(Written written) {
        List<Map<String, String>> assignments = List.of(Map.of());
        Map<String, String> featureOf = new HashMap<>();
        for (Written.FeatureUse use : written.features()) {
            Set<String> values = use(
                    features, use.feature(), use.featureSpan(), "the feature '" + use.feature() + "' is not declared");
            if (!use.value().startsWith("?")) {
                if (!values.contains(use.value())) {
                    throw new SyntaxException(
                            use.valueSpan(),
                            "'" + use.value() + "' is no value of '" + use.feature() + "'; expected "
                                    + Words.series(List.copyOf(values), "or"));
                }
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

    Stream<Diagnostic> unused() {
        return Stream.concat(unused(classes, "class"), unused(features, "feature"));
    }

    private Stream<Diagnostic> unused(Map<String, Declared> all, String kind) {
        return all.entrySet().stream()
                .filter(declared -> !used.contains(declared.getValue()))
                .map(declared -> Diagnostic.warning(
                        declared.getValue().name, "the " + kind + " '" + declared.getKey() + "' is never used"));
    }

    private Set<String> use(Map<String, Declared> all, String name, Span span, String complaint) {
        Declared declared = all.get(name);
        if (declared == null) {
            throw new SyntaxException(span, complaint + Spelling.hint(name, all.keySet()));
        }
        used.add(declared);
        return declared.members;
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
