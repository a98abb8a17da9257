package org.catwalk.formalism.cdg.advice;

import static java.util.Objects.requireNonNull;
import static org.catwalk.text.Prose.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Arrow;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Written;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Spelling;

/** Undoes the slips in one category's names, features and valencies. */
final class AtomSlips extends Slips {
    private static final int MOST_VALUES = 12;

    /** Nobody writes one variable in two places by accident. */
    private static final double TIED = 2.5;

    /** A category with no arguments is seldom the wrong one. */
    private static final double BARE = 0.4;

    private AtomSlips(Situation situation, Habits habits, Site site, String word) {
        super(situation, habits, site, word);
    }

    static List<Change> of(Situation situation, Habits habits, Site site, String word) {
        AtomSlips slips = new AtomSlips(situation, habits, site, word);
        for (Written.Occurrence occurrence : site.written().atoms()) {
            if (occurrence.role() != Written.Role.POTENTIAL) {
                slips.rename(occurrence);
            }
            slips.addFeatures(occurrence);
            site.featuresOf(occurrence).forEach(use -> slips.feature(occurrence, use));
        }
        slips.valuesThroughout();
        slips.valencies();
        return slips.changes;
    }

    /** Lists the ways to give the word the partner of a valency that another word has. */
    static List<Change> charges(Situation situation, Habits habits, Site site, String word) {
        boolean asArguments =
                habits.spellings().stream().anyMatch(spelt -> spelt.argument().isPositive());
        return partners(situation, word)
                .map(valency -> {
                    Side side = valency.opens() ? Side.RIGHT : Side.LEFT;
                    String text = situation.spell(valency);
                    return Change.of(
                            Slip.ARGUMENT,
                            0,
                            asArguments && valency.isPositive()
                                    ? site.inserting(
                                            side,
                                            side == Side.LEFT ? site.parts(side).size() : 0,
                                            text)
                                    : List.of(site.charging(valency, text)),
                            Prose.of("Give {} the valency {}", Situation.quote(word), formula(text)));
                })
                .toList();
    }

    private static Stream<Atom> partners(Situation situation, String word) {
        return Stream.of(Side.values())
                .flatMap(side -> situation
                        .beside(word, side)
                        .flatMap(other -> other.potential().stream())
                        .filter(valency -> valency.opens() == (side == Side.LEFT)))
                .map(Atom::partner)
                .distinct();
    }

    private String text(Written.Occurrence occurrence) {
        return site.source().text(occurrence.span());
    }

    /** Names the atom as a sentence about the word does: "the det of “dog”", or for a bare head just the word. */
    private Prose owner(Written.Occurrence occurrence) {
        return occurrence.role() == Written.Role.HEAD && site.written().parts().size() == 1
                ? quoted
                : Prose.of(
                        occurrence.role() == Written.Role.HEAD ? "the head {} of {}" : "the {} of {}",
                        formula(occurrence.atom().name()),
                        quoted);
    }

    private void rename(Written.Occurrence occurrence) {
        Atom old = occurrence.atom();
        boolean head = occurrence.role() == Written.Role.HEAD;
        boolean optional = partOf(occurrence)
                .filter(part -> part.argument().suffix().isErasable())
                .isPresent();
        Stream<Atom> wanted = Stream.of(Side.values())
                .flatMap(side -> situation
                        .beside(word, side)
                        .flatMap(other -> head
                                ? other.arguments(side.other()).stream()
                                        .flatMap(argument -> argument.alternatives().stream())
                                : Stream.of(other.head())));
        Stream<Atom> more = head
                ? Stream.concat(
                        Stream.of(situation.goal), partners(situation, word).filter(Atom::isNegative))
                : Stream.empty();
        Stream.concat(more, wanted)
                .map(atom -> atom.isPlain()
                        ? Atom.named(atom.name())
                        : atom.anchor() && head ? atom.partner().partner() : atom)
                .distinct()
                .filter(atom -> !atom.equals(Atom.EMPTY) && !atom.bare().equals(old.bare()))
                .forEach(atom -> {
                    String name = situation.spell(atom);
                    boolean keepsFeatures = old.isPlain()
                            && atom.isPlain()
                            && habits.featuresOf(atom.name())
                                    .containsAll(old.features().keySet());
                    Span place = keepsFeatures ? site.nameOf(occurrence) : occurrence.span();
                    Slip slip = slip(habits, old, atom);
                    changes.add(Change.of(
                                    slip,
                                    (slip == Slip.ATOM && (head || optional) ? 1 : 0)
                                            + (keepsFeatures || old.features().isEmpty() ? 0 : 1.5),
                                    List.of(new Edit(place, name)),
                                    Prose.of(
                                            "Change {} to {} in the entry of {}",
                                            formula(site.source().text(place)),
                                            formula(name),
                                            quoted))
                            .blaming(Prose.of(
                                    head ? "it makes the word {}" : "it takes {}", Prose.oneOf(text(occurrence)))));
                });
    }

    /** Two names that are both in good use, such as obj and iobj, are no misspellings of each other. */
    static Slip slip(Habits habits, Atom old, Atom other) {
        Atom plain = Atom.named(old.name());
        if (old.arrow() != other.arrow() || (habits.isGiven(plain) && habits.isTaken(plain))) {
            return Slip.ATOM;
        }
        return old.name().equalsIgnoreCase(other.name())
                ? Slip.LETTER_CASE
                : Spelling.near(old.name(), List.of(other.name())).isEmpty() ? Slip.ATOM : Slip.SPELLING;
    }

    /** Lists the declared values of a feature, and the variables that the category has for it. */
    private Stream<String> values(String feature) {
        return Stream.concat(
                        site.written().features().stream()
                                .filter(use -> use.feature().equals(feature))
                                .map(Written.FeatureUse::value),
                        situation.lexicon.features().getOrDefault(feature, Set.of()).stream())
                .distinct()
                .limit(MOST_VALUES);
    }

    private void addFeatures(Written.Occurrence occurrence) {
        Atom atom = occurrence.atom();
        int end = occurrence.span().end();
        for (String feature : habits.featuresOf(atom.name())) {
            values(feature)
                    .filter(value -> !atom.features().containsKey(feature))
                    .forEach(value -> {
                        String given = feature + "=" + value;
                        Change change = Change.of(
                                Slip.FEATURE,
                                0,
                                List.of(
                                        atom.features().isEmpty()
                                                ? Site.at(end, "{" + given + "}")
                                                : Site.at(end - 1, ", " + given)),
                                Prose.of("Give {} the feature {}", owner(occurrence), formula(given)));
                        Prose laxity =
                                Prose.of("its {} says nothing of {}", formula(text(occurrence)), formula(feature));
                        changes.add(atom.arrow() == null ? change.narrowing(laxity) : change.blaming(laxity));
                    });
        }
    }

    private void feature(Written.Occurrence occurrence, Written.FeatureUse use) {
        Prose given = formula(use.feature() + "=" + use.value());
        boolean variable = use.value().startsWith("?");
        boolean free = variable
                && site.written().features().stream()
                                .filter(other -> other.value().equals(use.value()))
                                .count()
                        == 1;
        double doubt = (variable && !free ? TIED : 0) + (site.written().parts().size() == 1 ? BARE : 0);
        values(use.feature()).filter(value -> !value.equals(use.value())).forEach(value -> {
            Change change = Change.of(
                    Slip.FEATURE,
                    doubt + (variable != value.startsWith("?") ? 0.5 : 0),
                    List.of(new Edit(use.valueSpan(), value)),
                    Prose.of(
                            "Change {} to {} in {}",
                            given,
                            formula(use.feature() + "=" + value),
                            occurrence.role() == Written.Role.HEAD
                                            && site.written().parts().size() == 1
                                    ? Prose.of("the entry of {}", quoted)
                                    : owner(occurrence)));

            changes.add(
                    free
                            ? change.narrowing(Prose.of("its {} is tied to nothing else", given))
                            : change.blaming(Prose.of(
                                    "its {} has {}", formula(occurrence.atom().name()), given)));
        });
        List<Written.FeatureUse> all = site.featuresOf(occurrence);
        Edit removal = all.size() == 1
                ? new Edit(
                        new Span(
                                site.nameOf(occurrence).end(), occurrence.span().end()),
                        "")
                : Site.dropping(
                        all.stream()
                                .map(one -> one.featureSpan().through(one.valueSpan()))
                                .toList(),
                        all.indexOf(use));
        changes.add(Change.of(
                        Slip.FEATURE,
                        doubt + 0.75,
                        List.of(removal),
                        Prose.of("Take {} away from {}", given, owner(occurrence)))
                .widening());
    }

    /** A line that was copied from another word keeps that word's value in every place. */
    private void valuesThroughout() {
        site.written().features().stream()
                .collect(Collectors.groupingBy(
                        use -> use.feature() + "=" + use.value(), LinkedHashMap::new, Collectors.toList()))
                .forEach((given, uses) -> {
                    String feature = uses.get(0).feature();
                    values(feature)
                            .filter(value ->
                                    uses.size() > 1 && !value.equals(uses.get(0).value()))
                            .forEach(value -> changes.add(Change.of(
                                            Slip.FEATURE,
                                            0.5,
                                            uses.stream()
                                                    .map(use -> new Edit(use.valueSpan(), value))
                                                    .toList(),
                                            Prose.of(
                                                    "Change {} to {} throughout the entry of {}",
                                                    formula(given),
                                                    formula(feature + "=" + value),
                                                    quoted))
                                    .blaming(Prose.of("it has {}", formula(given)))));
                });
    }

    private void valencies() {
        changes.addAll(charges(situation, habits, site, word));
        List<Written.Occurrence> all = site.written().atoms().stream()
                .filter(occurrence -> occurrence.atom().arrow() != null)
                .toList();
        for (Written.Occurrence occurrence : all) {
            Atom old = occurrence.atom().bare();
            Arrow arrow = requireNonNull(old.arrow());
            List<Written.Occurrence> same = all.stream()
                    .filter(other -> other.atom().bare().equals(old))
                    .toList();
            Stream.concat(
                            Stream.of(
                                            arrow.mirrored(),
                                            arrow.partner(),
                                            arrow.mirrored().partner())
                                    .map(other -> Atom.valency(other, old.name())),
                            partners(situation, word)
                                    .map(Atom::bare)
                                    .filter(other -> other.arrow() == arrow && !other.equals(old)))
                    .distinct()
                    .forEach(other -> {
                        replace(same, other);
                        if (same.size() > 1) {
                            replace(List.of(occurrence), other);
                        }
                    });
            if (occurrence.role() == Written.Role.POTENTIAL
                    && partOf(occurrence).isEmpty()) {
                changes.add(Change.of(
                                Slip.ARGUMENT,
                                0,
                                List.of(site.discharging(occurrence)),
                                Prose.of("Take the valency {} away from {}", formula(text(occurrence)), quoted))
                        .blaming(Prose.of("it has the valency {}", formula(text(occurrence)))));
            }
        }
    }

    private Optional<Written.Part> partOf(Written.Occurrence occurrence) {
        return site.written().parts().stream()
                .filter(part -> part.span().touches(occurrence.span().start()))
                .findFirst();
    }

    /** A positive valency that is written as an argument must change sides when its arrow does. */
    private void replace(List<Written.Occurrence> places, Atom valency) {
        Atom old = places.get(0).atom();
        List<Edit> edits = new ArrayList<>();
        for (Written.Occurrence place : places) {
            Span span = new Span(place.span().start(), site.nameOf(place).end());
            String text = (place.atom().anchor() && !valency.isPositive() ? "#" : "") + situation.spell(valency);
            Side side = requireNonNull(valency.arrow()).side();
            Optional<Written.Part> part =
                    partOf(place).filter(own -> valency.isPositive() && own.side() == side.other());
            part.ifPresent(own -> edits.addAll(site.inserting(
                    side,
                    side == Side.LEFT ? site.parts(side).size() : 0,
                    text + site.source().text(new Span(span.end(), place.span().end())))));
            edits.add(part.map(site::removing).orElse(new Edit(span, text)));
        }
        changes.add(Change.of(
                        old.arrow() == valency.arrow() ? slip(habits, old, valency) : Slip.DIRECTION,
                        old.isPositive() == valency.isPositive() ? 0 : 0.75,
                        edits,
                        Prose.of(
                                "Change {} to {} in the entry of {}",
                                formula(situation.spell(old.bare())),
                                formula(situation.spell(valency)),
                                quoted))
                .blaming(Prose.of("it has {}", formula(text(places.get(0))))));
    }
}
