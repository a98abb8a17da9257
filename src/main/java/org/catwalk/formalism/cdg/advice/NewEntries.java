package org.catwalk.formalism.cdg.advice;

import static org.catwalk.text.Prose.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.Membership;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Statement;
import org.catwalk.formalism.cdg.lexicon.Written;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.weight.Shape;

/** Gives a word an entry that it lacks: one that other words have, one like its own, or one that its neighbours call for. */
final class NewEntries {
    private static final int MOST_MODELS = 300;
    private static final int MOST_READINGS = 6;
    private static final int MOST_PAIRED = 40;

    /** The categories of a statement or a class, which a word could be given too. */
    private record Model(List<Offer> offers, Site site, List<String> words) {}

    private final Situation situation;
    private final Habits habits;

    NewEntries(Situation situation, Habits habits) {
        this.situation = situation;
        this.habits = habits;
    }

    /** An unknown word joins a class or copies a statement, and a known one borrows a category or varies its own. */
    List<Candidate> of(String word) {
        List<Candidate> found = new ArrayList<>();
        List<Site> own = situation.sitesOf(word);
        for (Model model : models(own.isEmpty())) {
            if (situation.accepts(situation.adding(situation.entries, word, model.offers))) {
                found.add(following(word, model, own));
            }
        }
        for (Site site : own) {
            variants(site, word)
                    .distinct()
                    .forEach(text ->
                            tried(word, text, site, Slip.MISSING_ENTRY, 1.25).ifPresent(found::add));
        }
        return found;
    }

    /** Lists each class with all its categories, and then each statement, whole or a category at a time. */
    private List<Model> models(boolean whole) {
        Lexicon lexicon = situation.lexicon;
        List<Model> models = new ArrayList<>();
        lexicon.classes().stream()
                .filter(members -> members.title().startsWith("$")
                        && isClass(members.offers().get(0), members.title()))
                .limit(MOST_MODELS)
                .forEach(members -> models.add(new Model(
                        members.offers(),
                        Site.of(situation.source, members.offers().get(0)),
                        List.of(members.title()))));
        lexicon.offers().stream()
                .collect(Collectors.groupingBy(
                        offer -> whole ? offer.statement().categories().get(0) : offer.span(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(offers ->
                        !whole || offers.get(0).statement().members().get(0).kind() == Statement.Kind.WORD)
                .limit(MOST_MODELS)
                .forEach(offers -> models.add(new Model(
                        offers,
                        Site.of(situation.source, offers.get(0)),
                        lexicon.wordsOf(offers.get(0).statement()))));
        return models;
    }

    private static boolean isClass(Offer offer, String title) {
        return offer.statement().members().stream()
                .anyMatch(member -> member.kind() == Statement.Kind.CLASS && title.equals("$" + member.text()));
    }

    private Candidate following(String word, Model model, List<Site> own) {
        Prose quoted = Situation.quote(word);
        String title = model.words.isEmpty() ? "" : model.words.get(0);
        double doubt = habits.adding(word, model.site.text());
        if (isClass(model.offers.get(0), title)
                && !situation.lexicon.membersOf(title.substring(1)).isEmpty()) {
            Map<String, Membership> members = situation.lexicon.membersOf(title.substring(1));
            int last = members.values().stream()
                    .filter(member -> member.weight() == 0)
                    .mapToInt(member -> member.span().end())
                    .max()
                    .orElse(-1);
            Edit edit = last < 0
                    ? model.site.below("class " + title.substring(1) + " = " + Entry.spelling(word))
                    : Site.at(last, ", " + Entry.spelling(word));
            return candidate(
                            Slip.MISSING_ENTRY,
                            word,
                            edit,
                            Prose.of("Add {} to the class {}.", quoted, formula(title.substring(1))))
                    .doubted(doubt
                            + unlikeness(word, List.copyOf(members.keySet()), own)
                            - (own.isEmpty() ? 0.25 : -0.5));
        }
        List<Span> spans = model.site.statement().categories();
        String text = own.isEmpty()
                ? situation.source.text(spans.get(0).through(spans.get(spans.size() - 1)))
                : model.site.text();
        return entry(
                        Slip.MISSING_ENTRY,
                        word,
                        text,
                        own.isEmpty() ? model.site : own.get(own.size() - 1),
                        title.equals(word) ? "" : title)
                .doubted(
                        doubt + unlikeness(word, model.words, own) + (own.isEmpty() ? 0 : headChange(own, model.site)));
    }

    private static double headChange(List<Site> own, Site model) {
        String head = model.written().category().head().name();
        return own.stream()
                        .anyMatch(
                                site -> site.written().category().head().name().equals(head))
                ? 0
                : 0.75;
    }

    /** A word is like those that have its other categories too, or else that are spelt like it. */
    private double unlikeness(String word, List<String> others, List<Site> own) {
        if (own.isEmpty()) {
            double likeness = others.stream()
                    .limit(MOST_MODELS)
                    .mapToDouble(other ->
                            (Shape.of(other) == Shape.of(word) ? 0.5 : -1.5) + 0.25 * commonEnding(word, other))
                    .max()
                    .orElse(0);
            return 1 - likeness - 0.15 * Math.log(1.0 + others.size());
        }
        Set<DependencyCategory> had = situation.lexicon.choices(word).entries().stream()
                .map(Entry::normal)
                .collect(Collectors.toSet());
        return others.stream()
                        .limit(MOST_PAIRED)
                        .anyMatch(other -> !other.equals(word)
                                && situation.lexicon.choices(other).entries().stream()
                                        .anyMatch(entry -> had.contains(entry.normal())))
                ? -1.5
                : 0.5;
    }

    private static int commonEnding(String one, String other) {
        int length = 0;
        while (length < 3
                && one.regionMatches(one.length() - length - 1, other, other.length() - length - 1, length + 1)) {
            length++;
        }
        return length;
    }

    /** A second entry often differs from the first in one argument, or has a valency in the place of one. */
    private Stream<String> variants(Site site, String word) {
        Stream<String> gapped = site.written().parts().stream()
                .filter(part -> part.side() != null)
                .flatMap(part -> {
                    String shorter = site.after(List.of(site.removing(part)));
                    SourceText alone = new SourceText("", shorter);
                    Site rest = new Site(alone, Written.at(alone, new Span(0, shorter.length())), site.statement());
                    return AtomSlips.charges(situation, habits, rest, word).stream()
                            .map(change -> rest.after(change.edits()));
                });
        return Stream.concat(
                gapped,
                Slips.all(situation, habits, site, word).stream()
                        .filter(change -> change.effect() == Change.Effect.EITHER
                                && (change.slip() == Slip.ARGUMENT || change.slip() == Slip.ATOM))
                        .map(change -> site.after(change.edits())));
    }

    private Optional<Candidate> tried(String word, String text, Site above, Slip slip, double doubt) {
        List<Offer> offers = situation.read(text);
        return offers.isEmpty() || !situation.accepts(situation.adding(situation.entries, word, offers))
                ? Optional.empty()
                : Optional.of(entry(slip, word, text, above, "").doubted(doubt + habits.adding(word, text)));
    }

    private Candidate entry(Slip slip, String word, String text, Site above, String like) {
        Prose advice = Prose.of(
                situation.unknown().contains(word)
                        ? "Give {} the category {}{}."
                        : "Give {} the further category {}{}.",
                Situation.quote(word),
                formula(text),
                like.isEmpty() ? Prose.plain("") : Prose.of(", as {} has", Situation.quote(like)));
        return candidate(slip, word, above.below(Entry.spelling(word) + " :: " + text), advice);
    }

    private Candidate candidate(Slip slip, String word, Edit edit, Prose advice) {
        return Candidate.of(
                slip,
                word,
                List.of(edit),
                advice,
                () -> situation.unknown().isEmpty()
                        ? situation.reason(List.of(edit), word, entry -> true)
                        : situation.reason());
    }

    /** Gives an unknown word another's category with other values for its features. */
    List<Candidate> inflected(String word) {
        Set<String> seen = new HashSet<>();
        return habits.sites()
                .limit(MOST_MODELS)
                .flatMap(site -> AtomSlips.of(situation, habits, site, word).stream()
                        .filter(change -> change.slip() == Slip.FEATURE && change.effect() == Change.Effect.EITHER)
                        .map(change -> site.after(change.edits()))
                        .filter(seen::add)
                        .flatMap(text -> tried(word, text, site, Slip.MISSING_ENTRY, 1.5).stream()))
                .toList();
    }

    /** Gives two unknown words an entry each. */
    List<Candidate> ofBoth(String first, String second) {
        Set<List<DependencyCategory>> seen = new HashSet<>();
        List<Model> models = models(true).stream()
                .filter(model ->
                        seen.add(model.offers.stream().map(Offer::normal).toList()))
                .limit(MOST_PAIRED)
                .toList();
        List<Candidate> found = new ArrayList<>();
        for (Model one : models) {
            List<List<Entry>> half = situation.adding(situation.entries, first, one.offers);
            for (Model other : models) {
                if (situation.accepts(situation.adding(half, second, other.offers))) {
                    Candidate a = following(first, one, List.of());
                    Candidate b = following(second, other, List.of());
                    found.add(Candidate.of(
                                    Slip.MISSING_ENTRY,
                                    "",
                                    List.of(a.edits().get(0), b.edits().get(0)),
                                    Prose.of("{} {}", a.text(), b.text()),
                                    situation::reason)
                            .doubted(a.doubt() + b.doubt()));
                }
            }
        }
        return found;
    }

    /** Lets the word take any neighbours under any head, and reads its category off the structures that it is then in. */
    List<Candidate> inferred(String word) {
        List<DependencyCategory> others = Stream.of(Side.values())
                .flatMap(side -> situation.beside(word, side))
                .toList();
        String any = others.stream()
                .map(DependencyCategory::head)
                .filter(head -> !head.equals(Atom.EMPTY))
                .map(Atom::label)
                .distinct()
                .collect(Collectors.joining("|"));
        List<String> heads = Stream.concat(
                        Stream.of(situation.goal),
                        others.stream()
                                .flatMap(DependencyCategory::allArguments)
                                .flatMap(argument -> argument.alternatives().stream()))
                .filter(Atom::isPlain)
                .map(Atom::name)
                .distinct()
                .limit(MOST_PAIRED)
                .toList();
        Optional<Site> last =
                Stream.concat(habits.sites(), situation.sitesOf(word).stream()).reduce((earlier, later) -> later);
        Set<DependencyCategory> categories = new LinkedHashSet<>();
        int index = situation.words.indexOf(word);
        for (String head : heads) {
            List<List<Entry>> open = new ArrayList<>(situation.entries);
            open.set(index, List.of());
            Derivations<Reading> found = situation.readings(situation.adding(
                    open, word, situation.read(any.isEmpty() ? head : "(" + any + ")*\\" + head + "/(" + any + ")*")));
            for (int i = 0; i < MOST_READINGS && found.count().exceeds(BigInteger.valueOf(i)); i++) {
                StructureReading reading = (StructureReading) found.get(BigInteger.valueOf(i), situation.budget);
                categories.add(new DependencyCategory(
                        arguments(reading, index, Side.LEFT),
                        Atom.named(head),
                        arguments(reading, index, Side.RIGHT),
                        List.of()));
            }
        }
        return categories.stream()
                .flatMap(category -> last
                        .flatMap(site -> tried(
                                word,
                                situation.spell(category.toString()),
                                site,
                                Slip.NEW_CATEGORY,
                                0.5 * (double) category.allArguments().count()))
                        .stream())
                .toList();
    }

    private static List<Argument> arguments(StructureReading reading, int word, Side side) {
        return reading.dependents(word, side).stream()
                .map(dependent -> reading.entries().get(dependent).normal().head())
                .map(head ->
                        new Argument(List.of(head.anchor() ? head : Atom.named(head.name())), Argument.Suffix.ONCE))
                .toList();
    }
}
