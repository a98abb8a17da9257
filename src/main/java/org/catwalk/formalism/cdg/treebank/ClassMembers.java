package org.catwalk.formalism.cdg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.weight.Guesser;
import org.catwalk.weight.WordPattern;

/** Decides which words and patterns belong to each class, and with what weight: the logarithm of P(word | class). */
final class ClassMembers {
    /** Training knows a word by its pattern unless it occurs this often. */
    private static final int COMMON = 8;

    private static final int CAPITALISED = 8;

    /** A word is left out of a class that has less than this share of it, and less than this count. */
    private static final double LEAST_SHARE = 0.04;

    private static final double LEAST_COUNT = 0.5;

    private static final double WELL_GUESSED = 0.5;

    /** A word borrows up to these counts from its lower case, its parts of speech and its pattern. */
    private static final int FROM_LOWER_CASE = 3;

    private static final int FROM_TAG = 1;

    private static final double FROM_PATTERN = 0.5;

    private static final int LONGEST_ENDING = 3;
    private static final int FEWEST_WORDS = 15;

    /** A member is written as the grammar will have it. */
    record Member(String text, double probability) {}

    private final Nodes nodes;
    private final Map<String, Map<Integer, Integer>> tagCounts = new LinkedHashMap<>();
    private final Guesser<Integer> tagGuesser;
    /** For each word and part of speech, it has how often the word is in each class of that. */
    private final Map<String, Map<Integer, double[]>> shares = new HashMap<>();

    ClassMembers(Nodes nodes) {
        this.nodes = nodes;
        nodes.all()
                .forEach(node -> tagCounts
                        .computeIfAbsent(node.form(), unseen -> new TreeMap<>())
                        .merge(node.tag(), 1, Integer::sum));
        this.tagGuesser = new Guesser<>(tagCounts, LONGEST_ENDING, FEWEST_WORDS);
    }

    /** Returns what training should know each node's word by: its lower case, or its pattern if it is rare. */
    Function<Nodes.Node, String> names() {
        Map<String, Integer> counts = new HashMap<>();
        tagCounts.keySet().forEach(word -> counts.merge(lower(word), count(word), Integer::sum));
        Map<String, String> names = new HashMap<>();
        tagCounts
                .keySet()
                .forEach(word -> names.put(
                        word,
                        counts.getOrDefault(lower(word), 0) >= COMMON
                                ? lower(word)
                                : tagGuesser
                                        .guess(word)
                                        .pattern(WordPattern.Keyword.UNKNOWN)
                                        .toString()));
        return node -> requireNonNull(names.get(node.form()));
    }

    void note(Nodes.Node node, double[] classes) {
        Tallies.addTo(
                shares.computeIfAbsent(node.form(), unseen -> new TreeMap<>())
                        .computeIfAbsent(node.tag(), unseen -> new double[classes.length]),
                classes);
    }

    /** Lists the members of each class, once every node has been noted. */
    List<List<Member>> byClass(Tallies counts) {
        Kinds classes = counts.classes;
        double[] sizes = counts.classCounts();
        List<List<Member>> members = Stream.<List<Member>>generate(ArrayList::new)
                .limit(sizes.length)
                .toList();
        Guesser<Integer> guesser = new Guesser<>(drawnClasses(classes), LONGEST_ENDING, FEWEST_WORDS);
        BiConsumer<String, double[]> enrol = (text, mass) -> {
            double least = Math.min(LEAST_SHARE * Tallies.sum(mass), LEAST_COUNT);
            least = Math.min(least, Arrays.stream(mass).max().orElseThrow());
            for (int c = 0; c < mass.length; c++) {
                if (mass[c] >= least && mass[c] > 0) {
                    members.get(c).add(new Member(text, mass[c] / (sizes[c] + 1)));
                }
            }
        };
        for (String word : listed()) {
            enrol.accept(Entry.spelling(word), mass(word, classes, vector(guesser.guess(word), classes), sizes));
        }
        guesser.guesses()
                .forEach(guess ->
                        enrol.accept(guess.pattern(WordPattern.Keyword.UNKNOWN).toString(), vector(guess, classes)));
        return members;
    }

    /** A word that was seen once is left to its pattern if that guesses it well. A common word also gets its capital. */
    private Set<String> listed() {
        Set<String> listed = new LinkedHashSet<>();
        tagCounts.forEach((word, tags) -> {
            boolean guessed = count(word) == 1
                    && (word.equals(lower(word)) || !tagCounts.containsKey(lower(word)))
                    && tagGuesser
                                    .guess(word)
                                    .shares()
                                    .getOrDefault(tags.keySet().iterator().next(), 0.0)
                            > WELL_GUESSED;
            if (!guessed) {
                listed.add(word);
            }
            if (count(word) >= CAPITALISED && Character.isLowerCase(word.charAt(0))) {
                listed.add(Character.toTitleCase(word.charAt(0)) + word.substring(1));
            }
        });
        return listed;
    }

    /** Adds to a word's own counts some of its lower case's, the other classes of its parts of speech, and its pattern's. */
    private double[] mass(String word, Kinds classes, double[] guess, double[] sizes) {
        double[] mass = seen(word, classes);
        if (!word.equals(lower(word)) && shares.containsKey(lower(word))) {
            double[] lower = seen(lower(word), classes);
            double scale = Math.min(1, FROM_LOWER_CASE / Tallies.sum(lower));
            Arrays.setAll(mass, c -> mass[c] + scale * lower[c]);
        }
        double total = Tallies.sum(mass);
        for (int tag = 0; tag < nodes.tags.size(); tag++) {
            int start = classes.start(tag);
            int end = start + classes.size(tag);
            double share = Tallies.sum(Arrays.copyOfRange(mass, start, end)) / total;
            double tagSize = Tallies.sum(Arrays.copyOfRange(sizes, start, end));
            double guessed = Tallies.sum(Arrays.copyOfRange(guess, start, end));
            for (int c = start; c < end; c++) {
                double like = (guess[c] + 0.02 * sizes[c] / tagSize) / (guessed + 0.02);
                mass[c] += FROM_TAG * share * like + FROM_PATTERN * guess[c];
            }
        }
        return mass;
    }

    private double[] seen(String word, Kinds classes) {
        double[] counts = new double[classes.count()];
        shares.getOrDefault(word, Map.of())
                .forEach((tag, own) -> System.arraycopy(own, 0, counts, classes.start(tag), own.length));
        return counts;
    }

    private static double[] vector(Guesser.Guess<Integer> guess, Kinds classes) {
        double[] vector = new double[classes.count()];
        guess.shares().forEach((c, share) -> vector[c] = share);
        return vector;
    }

    /** Patterns are learnt from whole counts, so each word goes to one class of each of its parts of speech, by lot. */
    private Map<String, Map<Integer, Integer>> drawnClasses(Kinds classes) {
        Random lot = new Random(1);
        Map<String, Map<Integer, Integer>> counts = new LinkedHashMap<>();
        tagCounts.forEach((word, tags) -> tags.forEach((tag, count) -> {
            double[] own = requireNonNull(requireNonNull(shares.get(word)).get(tag));
            int rank = 0;
            for (double left = lot.nextDouble() * Tallies.sum(own) - own[0];
                    left > 0 && rank + 1 < own.length;
                    left -= own[rank]) {
                rank++;
            }
            counts.computeIfAbsent(word, unseen -> new TreeMap<>()).put(classes.start(tag) + rank, count);
        }));
        return counts;
    }

    private int count(String word) {
        return requireNonNull(tagCounts.get(word)).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
