package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.category.Category;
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

    /** A feature with more values than this is grammatical only if several categories share them. */
    private static final int FEW = 4;

    /** An entry gives a value to a feature. It tests the feature if that belongs to one of its arguments. */
    private record Gift(Entry entry, Equation equation, boolean tests) {
        String value() {
            return equation.value().name();
        }
    }

    private final Map<String, List<Gift>> gifts = new LinkedHashMap<>();
    private final Map<String, Set<String>> values = new LinkedHashMap<>();
    private final Set<String> grammatical = new LinkedHashSet<>();
    private final Set<String> roles = new LinkedHashSet<>();

    Usage(Lexicon lexicon, List<Entry> entries) {
        for (Entry entry : entries) {
            Formula body = entry.definition().normal().body();
            List<FeaturePath> passed = passed(body);
            passed.stream().filter(path -> path.length() > 0).forEach(path -> roles.add(path.name()));
            for (Equation equation : valued(body)) {
                FeaturePath path = equation.path();
                gifts.computeIfAbsent(path.name(), unseen -> new ArrayList<>())
                        .add(new Gift(entry, equation, path.length() > 1 || passed.contains(path.parent())));
                values.computeIfAbsent(path.name(), unseen -> new LinkedHashSet<>())
                        .add(equation.value().name());
            }
        }
        gifts.keySet().stream().filter(this::linksCategories).forEach(grammatical::add);
        // A feature that only one category has is grammatical if it has few values, and its words mean something
        // besides.
        Set<Entry> meaningful = gifts.keySet().stream()
                .filter(feature -> !grammatical.contains(feature) && !isClosed(feature))
                .flatMap(feature -> giftsOf(feature).stream().map(Gift::entry))
                .collect(Collectors.toSet());
        gifts.keySet().stream()
                .filter(feature -> isClosed(feature)
                        && giftsOf(feature).stream().map(Gift::entry).anyMatch(meaningful::contains))
                .forEach(grammatical::add);
        for (String feature : lexicon.features().names()) {
            List<String> listed = lexicon.features().valuesOf(feature);
            if (!listed.isEmpty()) {
                values.put(feature, new LinkedHashSet<>(listed));
                grammatical.add(feature);
            }
        }
    }

    /** Whether words of different categories agree on it, or one of them tests it. */
    private boolean linksCategories(String feature) {
        List<Gift> own = giftsOf(feature);
        int all = valuesOf(feature).size();
        long shared = own.stream().collect(Collectors.groupingBy(Gift::value)).values().stream()
                .filter(Usage::crossCategories)
                .count();
        return (3 * shared >= all && (all <= FEW || !isNamed(feature)))
                || (all <= FEW
                        && !isNamed(feature)
                        && crossCategories(own)
                        && own.stream().anyMatch(Gift::tests));
    }

    private static boolean crossCategories(List<Gift> some) {
        return some.stream().map(gift -> gift.entry.category()).distinct().count() > 1
                && some.stream().map(gift -> gift.entry.word()).distinct().count() > 1;
    }

    private boolean isClosed(String feature) {
        int all = valuesOf(feature).size();
        return all <= FEW && 2 * all <= giftsOf(feature).size() && !isNamed(feature);
    }

    /** Whether some word gives it its own spelling, as in reln=dog. */
    private boolean isNamed(String feature) {
        return giftsOf(feature).stream()
                .anyMatch(gift -> gift.value().length() > 1 && gift.value().equalsIgnoreCase(gift.entry.word()));
    }

    private List<Gift> giftsOf(String feature) {
        return gifts.getOrDefault(feature, List.of());
    }

    /** Lists the paths of which a description makes its arguments hold. */
    static List<FeaturePath> passed(Formula formula) {
        return formula.nestedLiterals()
                .flatMap(literal -> literal instanceof Formula.Call call ? call.arguments().stream() : Stream.empty())
                .flatMap(argument -> argument instanceof FeaturePath path ? Stream.of(path) : Stream.empty())
                .toList();
    }

    /** Lists the features that hold an argument, such as subj. */
    Set<String> roles() {
        return roles;
    }

    /** Writes the way to a feature from the phrase that has it. That is agr.num if num always stands inside agr. */
    String wayTo(String feature) {
        return giftsOf(feature).stream()
                .map(gift -> gift.equation.path().features())
                .min(Comparator.comparingInt(List::size))
                .map(way -> way.stream()
                        .filter(step -> !roles.contains(step) || step.equals(feature))
                        .collect(Collectors.joining(".")))
                .orElse(feature);
    }

    /** Returns the share of a category's entries that say this. */
    double share(Category category, Equation equation) {
        List<Gift> own = giftsOf(equation.path().name()).stream()
                .filter(gift -> gift.entry.category() == category)
                .toList();
        return own.stream().filter(gift -> gift.equation.equals(equation)).count() / (double) Math.max(1, own.size());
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
