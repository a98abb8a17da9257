package org.catwalk.formalism.pcg.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Connective;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts found and active items into words, and lends the rules the phrases for their explanations. */
public abstract class ItemNarrator implements Narrator<Item> {
    /** It explains the items of {@code linear} and {@code chart}. */
    public static final StepDisplay LEGEND = StepDisplay.CHART
            .explaining(
                    "(1, np, 3)",
                    "The words from position 1 to position 3 are an np. Position 0 is before the first word.")
            .explaining("(1, ▷np → s, 2)", "These words seek an np on their right, and will then be an s.")
            .explaining("(1, np◁ → s, 2)", "These words seek an np on their left.")
            .explaining(
                    "(0, ▷s → ✓, 0)",
                    "The goal is an s. The sentence is accepted when this item has taken all the words.")
            .explaining("np ≉ n", "An np was sought, but the neighbour is an n.");

    private final Problem problem;

    protected ItemNarrator(Problem problem) {
        this.problem = problem;
    }

    public final Problem problem() {
        return problem;
    }

    /** Returns a printer for the categories of one item. */
    public abstract CategoryPrinter printer();

    protected boolean isGuessed(Inference<Item> inference) {
        return false;
    }

    /** Prints the category for a reader who has no side table at hand. */
    protected String spellOut(Category category, List<Item> items) {
        return printer().print(category);
    }

    public static String side(Item.Active active) {
        return active.forward() ? "right" : "left";
    }

    @Override
    public Place place(Inference<Item> inference) {
        Item.Spanning item = (Item.Spanning) inference.conclusion();
        return new Place.Cell(
                item.from(),
                item.to(),
                item instanceof Item.Found ? Place.Role.COMPLETE : Place.Role.ACTIVE,
                isGuessed(inference));
    }

    @Override
    public String text(Item item) {
        return item instanceof Item.Spanning span && !(item instanceof Item.Mismatch)
                ? "(" + span.from() + ", " + label(item) + ", " + span.to() + ")"
                : label(item);
    }

    @Override
    public String label(Item item) {
        if (item instanceof Item.Found found) {
            return printer().print(found.category());
        }
        if (item instanceof Item.Active active) {
            return seeking(active.direction(), active.list(), active.yields());
        }
        if (item instanceof Item.Mismatch mismatch) {
            return printer().print(mismatch.active().sought()) + " ≉ " + label(mismatch.found());
        }
        return seeking(Connective.FORWARD, List.of(), Optional.empty());
    }

    /** Writes "▷A B → C", or "B A◁ → C", given the list nearest first. */
    protected final String seeking(Connective direction, List<Category> list, Optional<Category> yields) {
        CategoryPrinter printer = printer();
        List<String> members = new ArrayList<>(list.stream().map(printer::print).toList());
        if (direction == Connective.BACKWARD) {
            Collections.reverse(members);
        }
        String joined = String.join(" ", members);
        return (direction == Connective.FORWARD ? "▷" + joined : joined + "◁") + " → "
                + yields.map(printer::print).orElse("✓");
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return LexiconRule.source(inference.rule());
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        return ((ItemRule) inference.rule()).explanation(inference, this);
    }

    /** Says that an active item has begun to seek. */
    public final Prose shifted(Item.Active active) {
        CategoryPrinter printer = printer();
        return Prose.of(
                "{} starts to seek {} on its " + side(active) + ", to make {}.",
                words(active),
                Prose.oneOf(printer.print(active.sought())),
                Prose.oneOf(printer.print(active.yields().orElseThrow())));
    }

    /** Tells of a Completion that worked. Where the neighbour is empty, the paper calls it ε-Scanning. */
    public final Explanation completed(Inference<Item> inference, String substitution) {
        Item.Spanning neighbour = (Item.Spanning) inference.premises().get(1);
        String ending = inference.conclusion() instanceof Item.Reached reached
                ? reached.to() == problem.words().size() ? ", so the goal is met." : ", but words are left over."
                : ".";
        return new Explanation(
                neighbour.from() == neighbour.to()
                        ? "ε-Scanning"
                        : inference.rule().title(),
                Prose.of(
                        "{}, and {} is one" + ending,
                        need((Item.Active) inference.premises().get(0)),
                        words(neighbour)),
                substitution);
    }

    /** Tells of a Completion that failed, given what the neighbour is. */
    public final Prose mismatched(Item.Mismatch mismatch, Prose found) {
        return Prose.of("{}, but {} is {}.", need(mismatch.active()), words(mismatch.found()), found);
    }

    /** Says what an active item lacks, as in "“saw” needs an np on its right". */
    public final Prose need(Item.Active active) {
        if (active.from() < active.to() && active.yields().isPresent()) {
            return Prose.of("{} needs {} on its " + side(active), words(active), one(active.sought()));
        }
        return active.yields().isEmpty()
                ? Prose.of("The goal needs {}", one(active.sought()))
                : Prose.of(
                        "The parser seeks {} to the " + side(active) + " of position " + active.edge(),
                        one(active.sought()));
    }

    public final Prose words(Item.Spanning item) {
        return words(item.from(), item.to());
    }

    public final Prose words(int from, int to) {
        return Prose.words(problem.words().subList(from, to));
    }

    public final Prose formula(Category category) {
        return Prose.formula(printer().print(category));
    }

    public final Prose one(Category category) {
        return Prose.oneOf(printer().print(category));
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        return item instanceof Item.Found found
                ? Optional.of(new Constituent(
                        found.from(), found.to(), label(item), LexiconRule.note(rule, problem.lexicon())))
                : Optional.empty();
    }
}
