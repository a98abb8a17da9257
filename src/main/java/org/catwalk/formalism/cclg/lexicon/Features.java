package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/**
 * The features of a file. If it declares any, as in {@code feature case = nom, acc;}, then all of them are held to the
 * declarations. If it declares none, a rare feature is compared with the others.
 */
public final class Features {
    /** Shorter names, such as num and nun, are too often close by chance. */
    private static final int SHORTEST_COMPARED = 4;

    private static final int LONGEST_COMPARED = 100;

    /** A feature, with its rank in the order of the file, its first place, and its values if they are listed. */
    private static final class Feature {
        final String name;
        final int rank;
        final Span first;
        List<String> values = List.of();
        int mentions;

        Feature(String name, int rank, Span first) {
            this.name = name;
            this.rank = rank;
            this.first = first;
        }
    }

    private final Map<String, Feature> byName = new LinkedHashMap<>();

    /** This is the end of the last declaration, or −1 if there is none. */
    private int declarationsEnd = -1;

    private boolean listsValues;

    /** Orders features as the file declares them, or else as it first writes them. */
    public Comparator<String> order() {
        return Comparator.<String>comparingInt(name -> byName.containsKey(name) ? byName.get(name).rank : byName.size())
                .thenComparing(Words.BY_CODE_POINT);
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Returns the values that a declaration lists for the feature, if any. */
    public List<String> valuesOf(String name) {
        Feature feature = byName.get(name);
        return feature == null ? List.of() : feature.values;
    }

    /** Reads {@code NAME {"," NAME} ["=" NAME {"," NAME}]}, which follows the keyword. */
    void declare(Scanner in, SourceText source, Consumer<Diagnostic> errors) {
        declarationsEnd = in.last().end();
        List<Feature> declared = in.separated(",", () -> {
            String name = Syntax.feature(in);
            Feature feature = new Feature(name, byName.size(), in.last());
            Feature earlier = byName.putIfAbsent(name, feature);
            if (earlier != null) {
                errors.accept(Diagnostic.error(
                        in.last(),
                        "the feature '" + name + "' is already declared, on line "
                                + source.lineOf(earlier.first.start())));
            }
            return feature;
        });
        if (in.accept("=", Token.Kind.PUNCTUATION)) {
            List<String> values = in.separated(",", () -> Syntax.name(in, Token.Kind.CONSTANT, "a value"));
            declared.forEach(feature -> feature.values = values);
            listsValues = true;
        }
        declarationsEnd = in.last().end();
    }

    /** Counts a feature that a path has, or reports that it is not declared. */
    void mention(String name, Span span, Consumer<Diagnostic> errors) {
        if (declarationsEnd < 0) {
            byName.computeIfAbsent(name, unseen -> new Feature(name, byName.size(), span)).mentions++;
        } else if (!byName.containsKey(name)) {
            Edit declaration = new Edit(new Span(declarationsEnd, declarationsEnd), ";\nfeature " + name);
            errors.accept(
                    offering(span, "the feature '" + name + "' is not declared", name, byName.keySet(), List.of(span))
                            .with(new Fix("Declare " + name, List.of(declaration))));
        }
    }

    /** Returns the first place at which a normal form goes against the listed values. */
    Optional<Diagnostic> check(Description normal, Span statement, SourceText source) {
        if (!listsValues) {
            return Optional.empty();
        }
        return normal.body()
                .nestedLiterals()
                .flatMap(literal -> Stream.concat(
                        paths(literal).flatMap(path -> pastValue(path, statement).stream()),
                        literal instanceof Formula.Equation equation
                                ? unlisted(equation, statement, source).stream()
                                : Stream.empty()))
                .findFirst();
    }

    private static Stream<FeaturePath> paths(Formula literal) {
        return literal instanceof Formula.Equation equation
                ? Stream.of(equation.left(), equation.right())
                : ((Formula.Call) literal)
                        .arguments().stream()
                                .filter(FeaturePath.class::isInstance)
                                .map(FeaturePath.class::cast);
    }

    private Optional<Diagnostic> pastValue(FeaturePath path, Span statement) {
        List<String> features = path.features();
        return IntStream.range(1, features.size())
                .filter(i -> !valuesOf(features.get(i - 1)).isEmpty())
                .mapToObj(i -> Diagnostic.error(
                        statement,
                        "the path " + String.join(".", features) + " goes on past " + features.get(i - 1)
                                + ", whose values are atoms and have no feature " + features.get(i)))
                .findFirst();
    }

    private Optional<Diagnostic> unlisted(Formula.Equation equation, Span statement, SourceText source) {
        List<String> values = equation.givesValue() ? valuesOf(equation.path().name()) : List.of();
        String atom = equation.value().name();
        if (values.isEmpty() || values.contains(atom)) {
            return Optional.empty();
        }
        Source.Site site = equation.source().site();
        String message = "'" + atom + "' is no value of " + equation.path().name() + ", which is "
                + Words.cut(Words.series(values, "or"), 200)
                + (site.macro().isEmpty() ? "" : " (the equation is in the macro " + site.macro() + ")");
        Span searched = equation.source().place();
        List<Span> places = Pattern.compile("(?U)(?<!\\w)" + Pattern.quote(atom) + "(?!\\w)")
                .matcher(source.text())
                .region(searched.start(), searched.end())
                .results()
                .map(found -> new Span(found.start(), found.end()))
                .toList();
        return Optional.of(offering(statement, message, atom, values, places));
    }

    /** Makes an error that suggests the names one edit away, with a fix for each if the word has just one place. */
    private static Diagnostic offering(
            Span span, String message, String word, Collection<String> names, List<Span> places) {
        List<String> near = names.stream()
                .filter(name -> edited(word, name).isPresent())
                .limit(3)
                .toList();
        return new Diagnostic(
                Diagnostic.Severity.ERROR,
                span,
                message + Spelling.question(near),
                places.size() == 1
                        ? near.stream()
                                .map(name -> Fix.replacing(places.get(0), name))
                                .toList()
                        : List.of());
    }

    /** Warns of each feature that is written once, and is one edit away from an earlier or a commoner one. */
    Stream<Diagnostic> misspelt() {
        Map<String, List<Feature>> alike = new HashMap<>();
        for (Feature feature : byName.values()) {
            shortenings(feature.name)
                    .forEach(key -> alike.computeIfAbsent(key, unseen -> new ArrayList<>())
                            .add(feature));
        }
        return byName.values().stream()
                .filter(rare -> rare.mentions == 1)
                .flatMap(rare -> shortenings(rare.name)
                        .flatMap(key -> alike.getOrDefault(key, List.of()).stream())
                        .filter(other -> other.rank < rare.rank || other.mentions > 1)
                        .filter(other -> edited(rare.name, other.name)
                                .filter(part -> part.codePoints().noneMatch(Character::isDigit))
                                .isPresent())
                        .min(Comparator.<Feature>comparingInt(other -> -other.mentions)
                                .thenComparingInt(other -> other.rank))
                        .map(meant -> Diagnostic.warning(
                                        rare.first, rare.name + " may be misspelt: did you mean " + meant.name + "?")
                                .with(Fix.replacing(rare.first, meant.name)))
                        .stream());
    }

    /** Lists the name, and the name without each character. Two names that are one edit apart share one of these. */
    private static Stream<String> shortenings(String name) {
        int[] all = name.codePoints().toArray();
        return all.length < SHORTEST_COMPARED || all.length > LONGEST_COMPARED
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(name),
                        IntStream.range(0, all.length)
                                .mapToObj(i -> new String(all, 0, i) + new String(all, i + 1, all.length - i - 1)));
    }

    /** Returns the characters involved if one edit turns one name into the other: it adds, drops, changes or swaps. */
    public static Optional<String> edited(String one, String other) {
        int[] a = one.codePoints().toArray();
        int[] b = other.codePoints().toArray();
        int start = Arrays.mismatch(a, b);
        if (start < 0) {
            return Optional.empty();
        }
        int inA = a.length - start;
        int inB = b.length - start;
        while (inA > 0 && inB > 0 && a[start + inA - 1] == b[start + inB - 1]) {
            inA--;
            inB--;
        }
        boolean swapped = inA == 2 && inB == 2 && a[start] == b[start + 1] && a[start + 1] == b[start];
        return swapped || (inA <= 1 && inB <= 1)
                ? Optional.of(new String(a, start, inA) + new String(b, start, inB))
                : Optional.empty();
    }
}
