package org.catwalk.formalism.cdg.advice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Statement;
import org.catwalk.formalism.cdg.lexicon.Written;
import org.catwalk.limit.Budget;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * How the author of a file usually writes. A slip tends to make its category unlike the others, and to leave a name that
 * nothing gives or takes. So the right change tends to undo both.
 */
final class Habits {
    private static final double MOST = 3;
    private static final double UNMET = 1.25;
    private static final double PRESENCE = 1;
    private static final double FRAME = 2.5;
    private static final double TWIN = 1;
    private static final double MIXED = 1.5;

    /** In some respect, such as the side of a det, a category has some value, such as left. */
    private record Trait(String respect, String value, double weight) {}

    /** An argument as the file writes it, with the head of its category. */
    record Spelt(String text, Argument argument, Side side, String head) {}

    private record Known(Site site, DependencyCategory normal, String word) {}

    private final Lexicon lexicon;
    private final Map<Span, Known> known = new LinkedHashMap<>();
    private final Map<String, Map<String, Integer>> values = new HashMap<>();
    private final Map<String, Set<String>> placesByHead = new HashMap<>();
    private final Map<Atom, Integer> heads = new HashMap<>();
    private final Map<Atom, Integer> arguments = new HashMap<>();
    private final Map<Atom, Integer> valencies = new HashMap<>();
    private final Set<Spelt> spellings = new LinkedHashSet<>();
    private final Map<String, Set<String>> featuresByName = new HashMap<>();

    Habits(Lexicon lexicon, SourceText source, Budget budget) {
        this.lexicon = lexicon;
        for (Offer offer : lexicon.offers()) {
            budget.tick();
            known.computeIfAbsent(offer.span(), unseen -> learn(Site.of(source, offer)));
        }
        known.values().forEach(one -> count(one.normal, one.word, 1));
    }

    private Known learn(Site site) {
        DependencyCategory normal = lexicon.normal(site.written());
        placesByHead
                .computeIfAbsent(normal.head().name(), unseen -> new TreeSet<>())
                .addAll(places(normal));
        for (Side side : Side.values()) {
            site.parts(side)
                    .forEach(part -> spellings.add(new Spelt(
                            site.source().text(part.span()),
                            part.argument(),
                            side,
                            normal.head().name())));
        }
        for (Written.Occurrence occurrence : site.written().atoms()) {
            Atom atom = occurrence.atom();
            featuresByName
                    .computeIfAbsent(atom.name(), unseen -> new TreeSet<>())
                    .addAll(atom.features().keySet());
        }
        Statement.Member first = site.statement().members().get(0);
        return new Known(site, normal, first.kind() == Statement.Kind.WORD ? first.text() : "");
    }

    Stream<Site> sites() {
        return known.values().stream().map(Known::site);
    }

    Set<Spelt> spellings() {
        return spellings;
    }

    /** Lists the features that the file gives to this name anywhere. */
    Set<String> featuresOf(String name) {
        return featuresByName.getOrDefault(name, Set.of());
    }

    boolean isGiven(Atom argument) {
        return meets(argument, heads);
    }

    boolean isTaken(Atom head) {
        return agree(head, lexicon.goal()) || meets(head, arguments);
    }

    /** Tells how much odder the file gets with another category at this place. Less than 0 speaks for the change. */
    double changing(Site site, String text) {
        Known old = requireNonNull(known.get(site.span()));
        DependencyCategory changed = normal(text);
        int unmetBefore = unmet();
        count(old.normal, old.word, -1);
        double oddness = oddness(changed, old.word, site.statement()) - oddness(old.normal, old.word, site.statement());
        count(changed, old.word, 1);
        int unmet = unmet() - unmetBefore;
        count(changed, old.word, -1);
        count(old.normal, old.word, 1);
        return bounded(oddness) + bounded(UNMET * unmet);
    }

    /** Tells the same of a further category for a word. */
    double adding(String word, String text) {
        DependencyCategory added = normal(text);
        int unmetBefore = unmet();
        double oddness = oddness(added, word, null);
        count(added, word, 1);
        int unmet = unmet() - unmetBefore;
        count(added, word, -1);
        return bounded(oddness) / 2 + bounded(UNMET * unmet);
    }

    /** Tells the same of doing without a category. */
    double removing(Site site) {
        Known old = requireNonNull(known.get(site.span()));
        int unmetBefore = unmet();
        count(old.normal, old.word, -1);
        double doubt =
                bounded(UNMET * (unmet() - unmetBefore)) - bounded(oddness(old.normal, old.word, site.statement()));
        count(old.normal, old.word, 1);
        return doubt;
    }

    private DependencyCategory normal(String text) {
        return lexicon.normal(Lexicon.readAsWritten(Scanner.of(text)));
    }

    private static double bounded(double doubt) {
        return Math.max(-MOST, Math.min(MOST, doubt));
    }

    private void count(DependencyCategory category, String word, int times) {
        traits(category, word)
                .forEach(trait -> values.computeIfAbsent(trait.respect, unseen -> new HashMap<>())
                        .merge(trait.value, times, Integer::sum));
        heads.merge(category.head(), times, Integer::sum);
        category.allArguments()
                .map(Argument::slot)
                .distinct()
                .forEach(slot -> slot.atoms().forEach(atom -> arguments.merge(atom, times, Integer::sum)));
        category.potential().forEach(valency -> valencies.merge(valency, times, Integer::sum));
    }

    /** A trait is odd as far as the other categories agree on something else, and less so the more they differ. */
    private double oddness(DependencyCategory category, String word, @Nullable Statement own) {
        double sum = hasTwin(category, word, own) ? TWIN : 0;
        for (Trait trait : traits(category, word)) {
            Map<String, Integer> seen = values.getOrDefault(trait.respect, Map.of());
            int all = seen.values().stream().mapToInt(Integer::intValue).sum();
            long kinds = seen.values().stream().filter(count -> count > 0).count();
            double against = (all - seen.getOrDefault(trait.value, 0)) / (all + Math.max(0.5, kinds - 0.5));
            sum += all == 0 && trait.value.equals("mixed") ? MIXED / 2 : trait.weight * against * against;
        }
        return sum;
    }

    /** Two forms of one word, such as "sleep" and "sleeps", seldom have the very same features. */
    private boolean hasTwin(DependencyCategory category, String word, @Nullable Statement own) {
        return category.toString().contains("=")
                && known.values().stream()
                        .anyMatch(other -> other.normal.equals(category)
                                && !other.site.statement().equals(own)
                                && areForms(word, other.word));
    }

    private static boolean areForms(String one, String other) {
        int stem = Math.max(2, Math.max(one.length(), other.length()) - 2);
        return !one.equals(other) && one.regionMatches(0, other, 0, stem);
    }

    private List<Trait> traits(DependencyCategory category, String word) {
        List<Trait> traits = new ArrayList<>();
        Atom head = category.head();
        Set<String> own = places(category);
        Set<String> possible = new TreeSet<>(placesByHead.getOrDefault(head.name(), Set.of()));
        possible.forEach(
                place -> traits.add(new Trait(head.name() + " has " + place, "" + own.contains(place), PRESENCE)));
        traits.add(new Trait("frame of " + head.name(), own.toString(), FRAME));
        traits.add(new Trait("governors", "" + category.governors(), 2));
        traits.add(
                new Trait("features of " + head.name(), head.features().keySet().toString(), 1.5));
        List<Atom> atoms = new ArrayList<>(List.of(head));
        for (Side side : Side.values()) {
            List<Argument> places = category.arguments(side);
            for (int i = 0; i < places.size(); i++) {
                Atom atom = places.get(i).alternatives().get(0);
                atoms.add(atom);
                traits.add(new Trait("side of " + atom.name(), side.word(), 1.25));
                traits.add(new Trait(
                        "suffix of " + atom.name() + " " + side, places.get(i).suffix().symbol, 2));
                traits.add(new Trait(
                        "features of " + atom.name() + " " + side,
                        atom.features().keySet().toString(),
                        2.25));
                for (Argument farther : places.subList(i + 1, places.size())) {
                    String other = farther.alternatives().get(0).name();
                    traits.add(new Trait(
                            "order of " + new TreeSet<>(List.of(atom.name(), other)) + side, atom.name(), 1.25));
                    if (farther.suffix().repeats() != places.get(i).suffix().repeats()) {
                        traits.add(new Trait(
                                "repeats farther " + head.name() + side,
                                "" + farther.suffix().repeats(),
                                0.5));
                    }
                }
            }
        }
        traits.addAll(featureTraits(atoms, word));
        return traits;
    }

    /** The values of a feature agree within a category or do not, and often go with the last letter of its word. */
    private static List<Trait> featureTraits(List<Atom> atoms, String word) {
        Map<String, List<String>> given = new TreeMap<>();
        atoms.forEach(atom -> atom.features()
                .forEach((feature, value) -> given.computeIfAbsent(feature, unseen -> new ArrayList<>())
                        .add(value)));
        List<Trait> traits = new ArrayList<>();
        given.forEach((feature, all) -> {
            if (all.size() > 1) {
                traits.add(new Trait(
                        "agreement in " + feature, Set.copyOf(all).size() == 1 ? "same" : "mixed", 2 * MIXED));
            }
            if (!word.isEmpty()) {
                traits.add(new Trait(
                        feature + " of " + atoms.get(0).name() + " in " + word.charAt(word.length() - 1),
                        all.get(0),
                        0.75));
            }
        });
        return traits;
    }

    private static Set<String> places(DependencyCategory category) {
        Set<String> places = new TreeSet<>();
        for (Side side : Side.values()) {
            for (Argument argument : category.arguments(side)) {
                String place = side + " " + argument.alternatives().get(0).name();
                places.add(places.contains(place) ? place + " again" : place);
            }
        }
        category.potential().forEach(valency -> places.add(valency.bare().toString()));
        return places;
    }

    /** Counts the arguments that fit no head, the heads that nothing takes, and the valencies without a partner. */
    private int unmet() {
        return (int) (present(arguments).filter(argument -> !isGiven(argument)).count()
                + present(heads)
                        .filter(head -> !head.equals(Atom.EMPTY) && !isTaken(head))
                        .count()
                + present(valencies)
                        .filter(valency -> !meets(valency.partner(), valencies))
                        .count());
    }

    private static Stream<Atom> present(Map<Atom, Integer> counts) {
        return counts.entrySet().stream().filter(count -> count.getValue() > 0).map(Map.Entry::getKey);
    }

    private static boolean meets(Atom atom, Map<Atom, Integer> others) {
        return present(others).anyMatch(other -> agree(atom, other));
    }

    /** A variable agrees with every value. */
    private static boolean agree(Atom one, Atom other) {
        return one.name().equals(other.name())
                && one.arrow() == other.arrow()
                && one.features().entrySet().stream().allMatch(feature -> {
                    String value = other.features().getOrDefault(feature.getKey(), "?");
                    return value.equals(feature.getValue())
                            || value.startsWith("?")
                            || feature.getValue().startsWith("?");
                });
    }
}
