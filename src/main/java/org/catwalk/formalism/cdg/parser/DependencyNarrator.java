package org.catwalk.formalism.cdg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.formalism.cdg.calculus.Deficits;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/** Puts the parser's items into words. Each rule explains its own uses. */
record DependencyNarrator(
        List<String> words, Valencies valencies, @Nullable Dotted dotted) implements Narrator<Item> {
    @Override
    public Place place(Inference<Item> inference) {
        Item item = inference.conclusion();
        boolean complete =
                !(item instanceof Item.Phrase phrase) || phrase.state().side() == null;
        return new Place.Cell(item.from(), item.to(), complete ? Place.Role.COMPLETE : Place.Role.ACTIVE, false);
    }

    @Override
    public String text(Item item) {
        if (item instanceof Item.Phrase phrase) {
            return "(" + phrase.from() + "," + phrase.to() + (phrase.head() > 0 ? "," + phrase.head() : "") + ") "
                    + phrase.state() + valencies.describe(phrase.balance());
        }
        return item instanceof Item.Dropped dropped ? dropped.text() : "goal";
    }

    @Override
    public String label(Item item) {
        if (!(item instanceof Item.Phrase phrase)) {
            return item instanceof Item.Accepted ? "✓" : text(item);
        }
        String head = phrase.head() > 0 && phrase.to() - phrase.from() > 1 ? phrase.head() + ": " : "";
        return head + phrase.state().label() + valencies.describe(phrase.balance());
    }

    @Override
    public Optional<String> paper(Inference<Item> inference) {
        return dotted != null && inference.conclusion() instanceof Item.Phrase phrase
                ? Optional.of(dotted.of(phrase))
                : Optional.empty();
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return inference.rule() instanceof Propose propose
                ? Optional.of(propose.bundle.get(0).source())
                : Optional.empty();
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        return new Explanation(
                inference.rule(),
                inference.conclusion() instanceof Item.Dropped dropped
                        ? Prose.of("This is dropped for {}, because {}.", words(dropped), dropped.reason())
                        : ((ChartRule) inference.rule()).explain(inference, this));
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        if (!(item instanceof Item.Phrase phrase)) {
            return Optional.empty();
        }
        if (rule instanceof Propose) {
            return Optional.of(new Constituent(
                    item.from(),
                    item.to(),
                    phrase.state().label(),
                    valencies.describe(phrase.balance()).strip()));
        }
        return phrase.state().side() == null
                ? Optional.of(
                        new Constituent(item.from(), item.to(), phrase.state().head()))
                : Optional.empty();
    }

    /** Tells which valencies of two premises meet, as in "; ↙d meets ↖d". */
    Prose meetings(Inference<Item> inference) {
        Prose all = Prose.of("");
        for (Deficits.Sum sum : DeficitTable.sums(inference.premises())) {
            Atom opener = valencies.pairs().opener(sum.pair());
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

    Prose headOf(Item.Phrase phrase) {
        if (phrase.head() > 0) {
            return Prose.words(words.subList(phrase.head() - 1, phrase.head()));
        }
        return phrase.to() - phrase.from() == 1 ? words(phrase) : Prose.of("the head of {}", words(phrase));
    }

    Prose words(Item item) {
        return Prose.words(words.subList(item.from(), item.to()));
    }
}
