package org.catwalk.formalism.cdg.advice;

import static org.catwalk.text.Prose.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Written;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Undoes the slips in one category's arguments: their marks, sides and order, and those that are missing or extra. */
final class ArgumentSlips extends Slips {
    /** The order of the arguments is the least natural part of this notation. */
    private static final double COMMON = -0.75;

    private ArgumentSlips(Situation situation, Habits habits, Site site, String word) {
        super(situation, habits, site, word);
    }

    static List<Change> of(Situation situation, Habits habits, Site site, String word) {
        ArgumentSlips slips = new ArgumentSlips(situation, habits, site, word);
        for (Side side : Side.values()) {
            for (Written.Part part : site.parts(side)) {
                if (!part.argument().isPositive()) {
                    slips.mark(part);
                    slips.move(part, side);
                    slips.alternatives(part, side);
                }
                slips.remove(part, side);
            }
            slips.reorder(side);
            slips.insert(side);
        }
        slips.resultFirst();
        return slips.changes;
    }

    private String text(Written.Part part) {
        return site.source().text(part.span());
    }

    private void mark(Written.Part part) {
        Argument.Suffix old = part.argument().suffix();
        Span place =
                new Span(part.span().end() - old.symbol.length(), part.span().end());
        Prose name = formula(site.source().text(new Span(part.span().start(), place.start())));
        for (Argument.Suffix suffix : Argument.Suffix.values()) {
            if (suffix == old) {
                continue;
            }
            boolean both = suffix.isErasable() != old.isErasable() && suffix.repeats() != old.repeats();
            double doubt = suffix == Argument.Suffix.ONCE && (old != Argument.Suffix.ANY || isElsewhere(part, true))
                    ? -0.75
                    : old == Argument.Suffix.ONCE && !isElsewhere(part, false) ? 1.25 : 0.5;
            String advice = switch (suffix) {
                case ONCE -> "Make {} take exactly one {}";
                case OPTIONAL -> "Let {} take one {} or none, with ?";
                case ANY -> "Let {} take any number of {}, with *";
                case SOME -> "Let {} take one {} or more, with +";
            };
            Change change = Change.of(
                    Slip.FEATURE,
                    doubt + (both ? 0.25 : 0) + (suffix == Argument.Suffix.SOME ? 0.75 : 0),
                    List.of(new Edit(place, suffix.symbol)),
                    Prose.of(advice, quoted, name));
            boolean leftOut = old.isErasable() && !suffix.isErasable();
            boolean repeated = old.repeats() && !suffix.repeats();
            Prose laxity = Prose.of(
                    leftOut && repeated
                            ? "its {} takes any number, or none"
                            : leftOut ? "its {} may be left out" : "its {} may be repeated",
                    formula(text(part)));
            changes.add(
                    !leftOut && !repeated
                            ? change.widening()
                            : both && leftOut != repeated ? change.blaming(laxity) : change.narrowing(laxity));
        }
    }

    /** Tells whether the file has this argument on this side without a suffix, or else with one. */
    private boolean isElsewhere(Written.Part part, boolean plain) {
        String name = part.argument().alternatives().get(0).name();
        return habits.spellings().stream()
                .anyMatch(spelt -> spelt.side() == part.side()
                        && plain == (spelt.argument().suffix() == Argument.Suffix.ONCE)
                        && spelt.argument().alternatives().get(0).name().equals(name));
    }

    private void move(Written.Part part, Side side) {
        for (int i = 0; i <= site.parts(side.other()).size(); i++) {
            List<Edit> edits = new ArrayList<>(site.inserting(side.other(), i, text(part)));
            edits.add(site.removing(part));
            changes.add(Change.of(
                            Slip.DIRECTION,
                            0,
                            edits,
                            Prose.of(
                                    "Move the {} of {} to its " + side.other().word() + "{}",
                                    formula(text(part)),
                                    quoted,
                                    position(side.other(), i)))
                    .blaming(Prose.of("it takes its {} on the " + side.word(), formula(text(part)))));
        }
    }

    /** Says where a new argument with this index in the text stands among the others of its side. */
    private Prose position(Side side, int index) {
        List<Written.Part> parts = site.parts(side);
        int nearer = side == Side.LEFT ? index - 1 : index;
        return parts.isEmpty()
                ? Prose.plain("")
                : nearer < 0 || nearer == parts.size()
                        ? Prose.plain(", next to the word")
                        : Prose.of(", beyond its {}", formula(text(parts.get(nearer))));
    }

    private void remove(Written.Part part, Side side) {
        Change change = Change.of(
                Slip.ARGUMENT,
                0,
                List.of(site.removing(part)),
                Prose.of("Take the {} on its " + side.word() + " away from {}", formula(text(part)), quoted));
        Prose laxity = Prose.of("it takes {} on its " + side.word(), Prose.oneOf(text(part)));
        changes.add(part.argument().suffix().isErasable() ? change.narrowing(laxity) : change.blaming(laxity));
    }

    private void alternatives(Written.Part part, Side side) {
        List<Span> spans = site.written().atoms().stream()
                .map(Written.Occurrence::span)
                .filter(span -> part.span().touches(span.start()))
                .toList();
        for (int i = 0; i < spans.size() && spans.size() > 1; i++) {
            Prose name = formula(site.source().text(spans.get(i)));
            changes.add(Change.of(
                            Slip.FEATURE,
                            0.75,
                            List.of(Site.droppingWithWeight(site.source(), spans.get(i))),
                            Prose.of("Take {} out of the {} of {}", name, formula(text(part)), quoted))
                    .narrowing(Prose.of("its {} allows {}", formula(text(part)), name)));
        }
        int end = part.span().end() - part.argument().suffix().symbol.length();
        boolean enclosed = text(part).startsWith("(");
        boolean usual = habits.spellings().stream()
                .anyMatch(spelt -> spelt.argument().alternatives().size() > 1);
        offered(side).stream()
                .filter(head -> part.argument().alternatives().stream()
                        .noneMatch(atom -> atom.label().equals(head.label())))
                .forEach(head -> {
                    String name = situation.spell(head);
                    changes.add(Change.of(
                                    Slip.ARGUMENT,
                                    enclosed ? 0 : usual ? 0.75 : 2,
                                    enclosed
                                            ? List.of(Site.at(end - 1, "|" + name))
                                            : List.of(
                                                    Site.at(part.span().start(), "("), Site.at(end, "|" + name + ")")),
                                    Prose.of(
                                            "Let {} take {} in place of its {} too",
                                            quoted,
                                            Prose.oneOf(name),
                                            formula(text(part))))
                            .widening());
                });
    }

    /** Lists the heads, without the features of names, that words on this side could have. */
    private List<Atom> offered(Side side) {
        return situation
                .beside(word, side)
                .map(DependencyCategory::head)
                .filter(head -> !head.equals(Atom.EMPTY))
                .map(head -> head.anchor() ? head : Atom.named(head.name()))
                .distinct()
                .toList();
    }

    /** The nearest argument is written outermost, which students often get the wrong way round. */
    private void reorder(Side side) {
        List<Written.Part> parts = site.parts(side).stream()
                .filter(part -> !part.argument().isPositive())
                .toList();
        for (int i = 0; i < parts.size(); i++) {
            for (Written.Part later : parts.subList(i + 1, parts.size())) {
                Prose one = formula(text(parts.get(i)));
                Prose other = formula(text(later));
                changes.add(Change.of(
                                Slip.ORDER,
                                COMMON,
                                site.reversing(List.of(parts.get(i), later)),
                                Prose.of(
                                        "Swap the {} and the {} of {}: the outermost argument is the nearest word",
                                        one,
                                        other,
                                        quoted))
                        .blaming(Prose.of(
                                "it takes its {} nearer than its {}",
                                side == Side.LEFT ? one : other,
                                side == Side.LEFT ? other : one)));
            }
        }
        if (parts.size() > 3) {
            changes.add(Change.of(
                    Slip.ORDER,
                    0,
                    site.reversing(parts),
                    Prose.of(
                            "Reverse the " + side.word()
                                    + " arguments of {}: the outermost argument is the nearest word",
                            quoted)));
        }
    }

    /** CCG writes the result before the arguments on the left, and this notation after them. */
    private void resultFirst() {
        List<Written.Part> parts = new ArrayList<>(site.parts(Side.LEFT));
        if (!parts.isEmpty()) {
            parts.add(site.head());
            changes.add(Change.of(
                    Slip.NOTATION,
                    0.5,
                    site.reversing(parts),
                    Prose.of(
                            "Write the left arguments of {} before its head {}", quoted, formula(text(parts.get(0))))));
        }
    }

    private void insert(Side side) {
        String head = site.written().category().head().name();
        Map<String, Argument.Suffix> texts = new LinkedHashMap<>();
        List<Atom> offered = offered(side);
        for (Habits.Spelt spelt : habits.spellings()) {
            boolean customary = spelt.side() == side
                    && spelt.head().equals(head)
                    && !spelt.argument().suffix().isErasable();
            boolean found = spelt.argument().alternatives().stream()
                    .anyMatch(atom ->
                            offered.stream().anyMatch(other -> other.bare().equals(atom.bare())));
            if (!spelt.argument().isPositive() && (customary || found)) {
                texts.putIfAbsent(agreeing(spelt), spelt.argument().suffix());
                texts.putIfAbsent(spelt.text(), spelt.argument().suffix());
            }
        }
        offered.forEach(atom -> texts.putIfAbsent(situation.spell(atom), Argument.Suffix.ONCE));
        double doubt = site.written().parts().size() == 1 ? 1.25 : 0;
        texts.forEach((text, suffix) -> {
            boolean second =
                    site.parts(side).stream().anyMatch(part -> text(part).equals(text));
            Prose argument = second ? Prose.of("a second {}", formula(text)) : Prose.oneOf(text);
            for (int i = 0; i <= site.parts(side).size(); i++) {
                Change change = Change.of(
                        Slip.ARGUMENT,
                        doubt,
                        site.inserting(side, i, text),
                        Prose.of("Give {} {} on its " + side.word() + "{}", quoted, argument, position(side, i)));
                changes.add(
                        suffix.isErasable()
                                ? change.widening()
                                : change.blaming(Prose.of(
                                        "it asks for no " + (second ? "second " : "") + "{} on its " + side.word(),
                                        formula(text))));
            }
        });
    }

    /** Writes another category's argument with the values that this category gives its features. */
    private String agreeing(Habits.Spelt spelt) {
        String text = spelt.text();
        for (Written.FeatureUse use : site.written().features()) {
            text = text.replaceAll(
                    "(?<=[{,\\s])(" + Pattern.quote(use.feature()) + "\\s*=\\s*)[^,}\\s]+",
                    "$1" + Matcher.quoteReplacement(use.value()));
        }
        return text;
    }
}
