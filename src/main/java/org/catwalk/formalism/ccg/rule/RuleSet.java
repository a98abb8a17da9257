package org.catwalk.formalism.ccg.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Matching;

/**
 * Which rules are turned on. Application, coordination, punctuation and the file's own rules always are.
 *
 * @param degrees for each rule that is on, its greatest degree, which is 1 unless it is a composition
 */
public record RuleSet(Name name, Map<String, Integer> degrees) {
    public static final int HIGHEST_DEGREE = 9;
    public static final List<String> COMPOSITION = List.of(">B", "<B", ">Bx", "<Bx");
    public static final List<String> SUBSTITUTION = List.of(">S", "<S", ">Sx", "<Sx");
    public static final List<String> RAISING = List.of(">T", "<T");
    public static final SortedMap<String, List<String>> GROUPS = Collections.unmodifiableSortedMap(
            new TreeMap<>(Map.of("composition", COMPOSITION, "substitution", SUBSTITUTION, "raising", RAISING)));

    static final String STEEDMAN = "Steedman 2000";

    /** The name of a set decides how a file is read, how categories match, and what one reading is. */
    public enum Name {
        NLTK,
        TEXTBOOK,
        BANK;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Matching.Style matching() {
            return this == NLTK ? Matching.Style.TAGS : Matching.Style.UNIFICATION;
        }

        /** Returns the set with the rules that its name stands for. */
        public RuleSet usual() {
            RuleSet set = bare().with(COMPOSITION, this == NLTK ? 1 : 2).with(RAISING, 1);
            return this == BANK ? set : set.with(SUBSTITUTION, 1);
        }

        /** Returns the set with only the rules that cannot be turned off. */
        public RuleSet bare() {
            return new RuleSet(this, Map.of());
        }
    }

    public RuleSet {
        degrees = Map.copyOf(degrees);
    }

    /** The degree 0 turns the rules off. */
    public RuleSet with(List<String> rules, int degree) {
        Map<String, Integer> next = new HashMap<>(degrees);
        rules.forEach(rule -> next.compute(rule, (key, old) -> degree == 0 ? null : degree));
        return new RuleSet(name, next);
    }

    public int degree(String rule) {
        return degrees.getOrDefault(rule, 0);
    }

    public boolean has(String rule) {
        return degrees.containsKey(rule);
    }

    /** Lists the rules for two neighbours that this set turns on, in the order in which the parser tries them. */
    public List<Combinator.OfTwo> combinators() {
        List<Combinator.OfTwo> rules =
                new ArrayList<>(List.of(new Application(true, name), new Application(false, name)));
        for (int n = 1; n <= HIGHEST_DEGREE; n++) {
            compositions(n).stream()
                    .filter(rule -> degree(rule.family()) >= rule.degree())
                    .forEach(rules::add);
        }
        Stream.of(false, true)
                .flatMap(crossed ->
                        Stream.of(new Substitution(true, crossed, name), new Substitution(false, crossed, name)))
                .filter(rule -> has(rule.title()) && (name != Name.NLTK || rule.forward() != rule.crossed()))
                .forEach(rules::add);
        if (name != Name.NLTK) {
            rules.addAll(List.of(new Coordination(name), new Punctuation(true), new Punctuation(false)));
        } else if (has(">T")) {
            compositions(1).forEach(rule -> rules.add(new RaisedComposition(rule)));
        }
        return List.copyOf(rules);
    }

    private List<Composition> compositions(int degree) {
        return Stream.of(false, true)
                .flatMap(crossed -> Stream.of(
                        new Composition(true, crossed, degree, name), new Composition(false, crossed, degree, name)))
                .toList();
    }

    /** Lists the rules that are on as items of a {@code rules} line, with a group's name where all of it is alike. */
    public List<String> items() {
        List<String> items = new ArrayList<>();
        GROUPS.forEach((group, rules) -> {
            boolean alike = rules.stream().map(this::degree).distinct().count() == 1;
            for (String rule : alike ? rules.subList(0, 1) : rules) {
                if (has(rule)) {
                    items.add((alike ? group : rule) + (degree(rule) > 1 ? " " + degree(rule) : ""));
                }
            }
        });
        return items;
    }
}
