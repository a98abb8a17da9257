package org.catwalk.formalism.ccg.parser;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Outcome;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts the chart's steps into words. */
record CcgNarrator(Signs signs, List<String> words) implements Narrator<Item> {
    static final Rule NO_RULE =
            Rule.of(Schema.named("No rule").from("X", "Y").to("nothing").saying("No rule joins these two neighbours."));

    @Override
    public Place place(Inference<Item> inference) {
        Item item = inference.conclusion();
        Place.Role role = inference.rule() instanceof CcgChart.Skipped
                ? Place.Role.PRUNED
                : inference.rule().equals(NO_RULE) ? Place.Role.ACTIVE : Place.Role.COMPLETE;
        return new Place.Cell(item.from(), item.to(), role, false);
    }

    @Override
    public String text(Item item) {
        return "(" + item.from() + ", " + item.sign() + ", " + item.to() + ")";
    }

    @Override
    public String label(Item item) {
        return item.sign().toString();
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        if (inference.rule() instanceof Lookup lookup) {
            return Optional.of(lookup.leaf().entry()).filter(Entry::isInTheFile).map(Entry::source);
        }
        return inference.rule() instanceof Move move ? move.rule.source() : Optional.empty();
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        String note = rule instanceof Lookup lookup
                ? signs.calculus.lexicon().distinction(lookup.leaf().entry())
                : "";
        return Optional.of(
                new Constituent(item.from(), item.to(), item.sign().category().toString(), note));
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Rule rule = inference.rule();
        List<Item> premises = inference.premises();
        if (rule instanceof Move move) {
            return explanation(move, premises);
        }
        if (rule instanceof Lookup lookup) {
            Entry entry = lookup.leaf().entry();
            Prose giver = !entry.isInTheFile()
                    ? Prose.of("The tagger")
                    : entry.head().equals(Entry.headOf(entry.word()))
                            ? Prose.of("The lexicon")
                            : Prose.of("The pattern {}", Prose.formula(entry.head()));
            return new Explanation(
                    rule,
                    Prose.of(
                            "{} says that {} is {}.",
                            giver,
                            words(inference.conclusion()),
                            entry.category().isPunctuation()
                                    ? Prose.of("punctuation")
                                    : Prose.oneOf(entry.category().toString())));
        }
        Item left = premises.get(0);
        Item right = premises.get(1);
        return new Explanation(
                rule,
                rule instanceof CcgChart.Skipped skipped
                        ? Prose.of(
                                "{} and {} are not joined by {}. {}",
                                words(left),
                                words(right),
                                Prose.formula(skipped.move().title()),
                                requireNonNull(skipped.move().objection).get())
                        : Prose.of(
                                "No rule combines {} and {}. {}",
                                words(left),
                                words(right),
                                Attempts.nearestMiss(signs.calculus, List.of(left), List.of(right))
                                        .orElse(Prose.of("Neither seeks the other."))));
    }

    private Explanation explanation(Move move, List<Item> premises) {
        Category result = move.result.category();
        Prose sentence;
        Outcome outcome;
        if (move.rule instanceof Combinator.OfTwo rule) {
            sentence = rule.explain(cited(premises.get(0)), cited(premises.get(1)), result);
            outcome = rule.apply(move.first.phrase, move.last.phrase);
        } else {
            Combinator.OfOne rule = (Combinator.OfOne) move.rule;
            sentence = rule.explain(cited(premises.get(0)), result);
            outcome = rule.apply(move.first.phrase);
        }
        return new Explanation(
                move.title(),
                move.result.note.kind() == Note.Kind.STAR
                        ? Prose.of("{} The star keeps it from applying.", sentence)
                        : sentence,
                ((Outcome.Made) outcome).bindings().get());
    }

    private Combinator.Cited cited(Item item) {
        return new Combinator.Cited(words(item), item.sign().category());
    }

    private Prose words(Item item) {
        return Prose.words(words.subList(item.from(), item.to()));
    }
}
