package org.catwalk.formalism.cclg.advice;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.source.Token;

/**
 * How a grammar uses its features. A <em>grammatical</em> feature, such as case, is one on which words must agree. The
 * others, such as reln, carry each word's own meaning, which advice must neither change nor copy.
 */
final class Usage {
    private final Map<String, Set<String>> values = new LinkedHashMap<>();
    private final Set<String> grammatical = new LinkedHashSet<>();

    Usage(Lexicon lexicon, List<Entry> entries) {
        Set<String> named = new HashSet<>();
        Map<String, Integer> givers = new HashMap<>();
        for (Entry entry : entries) {
            Description normal = entry.definition().normal();
            Set<FeaturePath> passed = normal.body()
                    .nestedLiterals()
                    .flatMap(literal ->
                            literal instanceof Formula.Call call ? call.arguments().stream() : Stream.empty())
                    .flatMap(argument -> argument instanceof FeaturePath path ? Stream.of(path) : Stream.empty())
                    .collect(Collectors.toSet());
            for (Equation equation : valued(normal.body())) {
                String feature = equation.path().name();
                values.computeIfAbsent(feature, unseen -> new LinkedHashSet<>())
                        .add(equation.value().name());
                givers.merge(feature, 1, Integer::sum);
                if (equation.value().name().equalsIgnoreCase(entry.word())
                        && entry.word().length() > 1) {
                    named.add(feature);
                }
                if (passed.contains(equation.path().parent()) || equation.path().length() > 1) {
                    grammatical.add(feature);
                }
            }
        }
        // A feature with few values, each of which several words give, is grammatical even if no functor tests it.
        values.forEach((feature, own) -> {
            boolean few = 2 * own.size() <= givers.getOrDefault(feature, 0);
            if (few && !named.contains(feature) && own.size() <= 4) {
                grammatical.add(feature);
            } else if (named.contains(feature) && !(few && own.size() <= 4 && grammatical.contains(feature))) {
                grammatical.remove(feature);
            }
        });
        for (String feature : lexicon.features().names()) {
            List<String> listed = lexicon.features().valuesOf(feature);
            if (!listed.isEmpty()) {
                values.put(feature, new LinkedHashSet<>(listed));
                grammatical.add(feature);
            }
        }
    }

    /** Lists the equations and disequations between a feature and an atom. */
    static List<Equation> valued(Formula formula) {
        return formula.equations()
                .filter(equation -> equation.givesValue() && equation.path().length() > 0)
                .toList();
    }

    /** Lists the features that have atoms as their values. */
    Set<String> features() {
        return values.keySet();
    }

    Set<String> valuesOf(String feature) {
        return values.getOrDefault(feature, Set.of());
    }

    boolean isGrammatical(String feature) {
        return grammatical.contains(feature);
    }

    /** Lists the atoms that are the entry's own meaning: those that it writes itself, for features that are not grammatical. */
    List<String> constants(Entry entry, Passage passage) {
        return valued(entry.definition().normal().body()).stream()
                .filter(equation -> !isGrammatical(equation.path().name()))
                .map(equation -> equation.value().name())
                .filter(atom -> passage.ofKind(Token.Kind.CONSTANT).stream()
                        .anyMatch(token -> passage.text(token).equals(atom)))
                .distinct()
                .toList();
    }
}
