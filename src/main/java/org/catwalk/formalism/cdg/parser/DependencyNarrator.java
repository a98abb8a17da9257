package org.catwalk.formalism.cdg.parser;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.parser.Item.Phrase;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts the parser's steps into words. */
record DependencyNarrator(List<String> words, Pairs pairs) implements Narrator<Item> {
    private static final int MOST_MEMBERS = 4;

    static Prose disagreement(State governor, State dependent) {
        Atom head = dependent.members().iterator().next().head();
        Atom sought = governor.sought()
                .filter(atom -> atom.label().equals(head.label()))
                .findFirst()
                .orElseThrow();
        return Prose.of(
                "{} is wanted and {} is found, which differ in {}",
                Prose.formula(sought.toString()),
                Prose.formula(head.toString()),
                Prose.formula(sought.clash(head).orElseThrow()));
    }

    @Override
    public Place place(Inference<Item> inference) {
        Item item = inference.conclusion();
        boolean complete = !(item instanceof Phrase phrase) || phrase.state().side() == null;
        return new Place.Cell(item.from(), item.to(), complete ? Place.Role.COMPLETE : Place.Role.ACTIVE, false);
    }

    @Override
    public String text(Item item) {
        if (item instanceof Phrase phrase) {
            Side side = phrase.state().side();
            return "(" + phrase.from() + "," + phrase.to() + (phrase.head() > 0 ? "," + phrase.head() : "") + ") "
                    + (side == null ? "DONE" : side.name()) + " " + members(phrase.state()) + deficits(phrase);
        }
        return item instanceof Item.Dropped dropped ? dropped.text() : "goal";
    }

    @Override
    public String label(Item item) {
        if (!(item instanceof Phrase phrase)) {
            return item instanceof Item.Accepted ? "✓" : text(item);
        }
        String head = phrase.head() > 0 && phrase.to() - phrase.from() > 1 ? phrase.head() + ": " : "";
        return head + members(phrase.state()) + deficits(phrase);
    }

    private static String members(State state) {
        return state.members().stream()
                        .limit(MOST_MEMBERS)
                        .map(member -> state.side() == null ? member.head().toString() : member.toString())
                        .collect(Collectors.joining(", "))
                + (state.members().size() > MOST_MEMBERS ? ", …" : "");
    }

    private String deficits(Phrase phrase) {
        Deficits deficits = phrase.deficits();
        StringBuilder closers = new StringBuilder();
        StringBuilder openers = new StringBuilder();
        for (int row = 0; row < deficits.size(); row++) {
            Atom opener = pairs.opener(deficits.pair(row));
            closers.append(deficits.closers(row) > 0 ? " " + opener.partner() + ":" + deficits.closers(row) : "");
            openers.append(deficits.openers(row) > 0 ? " " + opener + ":" + deficits.openers(row) : "");
        }
        return (closers.isEmpty() ? "" : " lc" + closers)
                + (openers.isEmpty() ? "" : " rc" + openers)
                + (phrase.thickness() > 0 ? " t " + phrase.thickness() : "");
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return inference.rule() instanceof Rules.Propose propose
                ? Optional.of(propose.bundle.get(0).source())
                : Optional.empty();
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        return new Explanation(inference.rule(), sentence(inference));
    }

    private Prose sentence(Inference<Item> inference) {
        Item conclusion = inference.conclusion();
        if (conclusion instanceof Item.Dropped dropped) {
            return Prose.of("This is dropped for {}, because {}.", words(dropped), dropped.reason());
        }
        if (inference.rule() instanceof Rules.Propose propose) {
            List<Prose> categories = propose.bundle.stream()
                    .limit(MOST_MEMBERS)
                    .map(entry -> Prose.formula(entry.normal().toString()))
                    .toList();
            return Prose.of(
                    "The lexicon gives {} {}" + (propose.bundle.size() > MOST_MEMBERS ? ", among others" : "")
                            + "; {}.",
                    words(conclusion),
                    Prose.series(categories, "and"),
                    outlook((Phrase) conclusion));
        }
        Phrase left = (Phrase) inference.premises().get(0);
        if (inference.premises().size() == 1) {
            return Prose.of(
                    "The whole sentence is {}, and every valency is paired.",
                    Prose.oneOf(left.state().head()));
        }
        Phrase right = (Phrase) inference.premises().get(1);
        if (inference.rule() == Rules.ACCEPT) {
            return Prose.of(
                    "{} is {}, {} is loose, and every valency is paired.",
                    words(left),
                    Prose.oneOf(left.state().head()),
                    words(right));
        }
        if (inference.rule() == Rules.ABSORB) {
            return Prose.of(
                    "N: {} is loose, so {} carries it along, with no arc{}.",
                    words(left),
                    words(right),
                    meetings(left, right));
        }
        Side side = inference.rule() == Rules.SUBORDINATE_L ? Side.LEFT : Side.RIGHT;
        Phrase governor = side == Side.LEFT ? right : left;
        Phrase dependent = side == Side.LEFT ? left : right;
        boolean anchor = dependent.state().head().startsWith("#");
        return Prose.of(
                calculus(governor.state(), side, dependent.state(), anchor) + ": {} " + (anchor ? "hosts" : "governs")
                        + " {} as its {}{}.",
                headOf(governor),
                headOf(dependent),
                Prose.formula(dependent.state().head()),
                meetings(left, right));
    }

    private static Prose outlook(Phrase phrase) {
        Side side = phrase.state().side();
        return side == null
                ? Prose.of(
                        "with no dependents it is {}",
                        Prose.oneOf(phrase.state().head()))
                : Prose.of("it seeks {} on its " + side.word(), Rejection.sought(List.of(phrase.state())));
    }

    /** The rules of the calculus that the step stands for, in the first member that can make it. */
    private static String calculus(State governor, Side side, State dependent, boolean anchor) {
        for (DependencyCategory member : governor.members()) {
            List<Argument> arguments = member.arguments(side);
            for (int i = 0; i < State.reach(arguments); i++) {
                if (States.takes(arguments.get(i), dependent)) {
                    String rule = anchor ? "A" : arguments.get(i).suffix().repeats() ? "I" : "L";
                    return ("Ω" + side.superscript() + ", ").repeat(i) + rule + side.superscript();
                }
            }
        }
        throw new IllegalArgumentException("the governor cannot take this dependent");
    }

    private Prose meetings(Phrase left, Phrase right) {
        Prose all = Prose.of("");
        for (DeficitTable.Sum sum : DeficitTable.sums(left.deficits(), right.deficits())) {
            Atom opener = pairs.opener(sum.pair());
            if (sum.met() > 0) {
                all = Prose.of(
                        "{}; {} meets {}" + (sum.met() > 1 ? " " + sum.met() + " times" : ""),
                        all,
                        Prose.formula(opener.toString()),
                        Prose.formula(opener.partner().toString()));
            }
        }
        return all;
    }

    private Prose headOf(Phrase phrase) {
        if (phrase.head() > 0) {
            return Prose.words(words.subList(phrase.head() - 1, phrase.head()));
        }
        return phrase.to() - phrase.from() == 1 ? words(phrase) : Prose.of("the head of {}", words(phrase));
    }

    private Prose words(Item item) {
        return Prose.words(words.subList(item.from(), item.to()));
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        if (!(item instanceof Phrase phrase)) {
            return Optional.empty();
        }
        if (rule instanceof Rules.Propose) {
            return Optional.of(new Constituent(
                    item.from(),
                    item.to(),
                    members(phrase.state()),
                    deficits(phrase).strip()));
        }
        return phrase.state().side() == null
                ? Optional.of(
                        new Constituent(item.from(), item.to(), phrase.state().head()))
                : Optional.empty();
    }
}
