package org.catwalk.formalism.ccg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.reading.Combinator;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts the chart's steps into words. */
record CcgNarrator(CcgCalculus calculus, List<String> words) implements Narrator<Item> {
    @Override
    public Place place(Inference<Item> inference) {
        Item item = inference.conclusion();
        Place.Role role = inference.rule() == Rules.FILTER
                ? Place.Role.PRUNED
                : inference.rule() == Rules.NONE ? Place.Role.ACTIVE : Place.Role.COMPLETE;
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
        return inference.rule() instanceof Rules.Lookup lookup
                ? Optional.of(lookup.entry().source())
                : Optional.empty();
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        String note = rule instanceof Rules.Lookup lookup ? calculus.lexicon().distinction(lookup.entry()) : "";
        return Optional.of(
                new Constituent(item.from(), item.to(), item.sign().category.toString(), note));
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Item made = inference.conclusion();
        if (inference.premises().isEmpty()) {
            return new Explanation(
                    inference.rule(),
                    Prose.of("The lexicon says that {} is {}.", words(made), one(made.sign().category)));
        }
        Item left = inference.premises().get(0);
        Item right = inference.premises().get(1);
        if (!(inference.rule() instanceof Combinator rule)) {
            return new Explanation(
                    inference.rule(),
                    inference.rule() == Rules.NONE
                            ? Prose.of(
                                    "No rule combines {} and {}. {}",
                                    words(left),
                                    words(right),
                                    whyNot(left.sign().category, right.sign().category))
                            : Prose.of(
                                    "Applying a starred item to make {} is skipped: the same as applying twice.",
                                    words(made)));
        }
        Combination combination = new Combination(rule, left.sign().category, right.sign().category);
        String bindings = combination
                .outcome()
                .phrase()
                .map(any -> combination.bindings())
                .orElse("");
        Prose sentence = rule.isForward() ? sentence(rule, left, right, made) : sentence(rule, right, left, made);
        return new Explanation(
                rule.title(),
                made.sign().starred ? Prose.of("{} The star keeps it from applying.", sentence) : sentence,
                bindings);
    }

    private Prose sentence(Combinator rule, Item f, Item g, Item made) {
        String side = rule.isForward() ? "right" : "left";
        Prose result = one(made.sign().category);
        return switch (rule.group()) {
            case APPLICATION ->
                Prose.of(
                        "{} seeks {} on its " + side + " and {} is one, so together they are {}.",
                        words(f),
                        sought(f),
                        words(g),
                        result);
            case COMPOSITION ->
                Prose.of(
                        "{} seeks {} on its " + side + ", which {} will be once it has {}. So they compose to {}.",
                        words(f),
                        sought(f),
                        words(g),
                        sought(g),
                        result);
            case SUBSTITUTION ->
                Prose.of(
                        "{} and {} both seek {}, and will then combine. So they share it, as {}.",
                        words(f),
                        words(g),
                        sought(g),
                        result);
            case RAISING ->
                Prose.of(
                        "{} is raised to {}, and composes with {} to {}.",
                        words(f),
                        Prose.formula(Tree.raised(g.sign().category).toString()),
                        words(g),
                        result);
        };
    }

    /** The nearest miss is that of an application. */
    static Prose whyNot(Category left, Category right) {
        boolean forward =
                left instanceof Category.Functor functor && functor.slash().forward();
        boolean backward =
                right instanceof Category.Functor functor && !functor.slash().forward();
        return forward || backward
                ? new Combination(forward ? Combinator.FORWARD : Combinator.BACKWARD, left, right)
                        .outcome()
                        .refusal()
                        .get()
                : Prose.of("Neither seeks the other.");
    }

    private static Prose sought(Item item) {
        return one(((Category.Functor) item.sign().category).argument());
    }

    private static Prose one(Category category) {
        return Prose.oneOf(category.toString());
    }

    private Prose words(Item item) {
        return Prose.words(words.subList(item.from(), item.to()));
    }
}
