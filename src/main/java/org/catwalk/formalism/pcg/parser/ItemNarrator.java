package org.catwalk.formalism.pcg.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Connective;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts into words the items and rules that both algorithms have. */
abstract class ItemNarrator implements Narrator<Item> {
    final Task task;

    ItemNarrator(Task task) {
        this.task = task;
    }

    /** A printer for the categories of one item. */
    abstract CategoryPrinter printer();

    /** Why a found item is not what an active one seeks. */
    abstract Prose whyNot(Item.Mismatch mismatch);

    /** What a Completion bound, or nothing. */
    abstract String substitution(Inference<Item> completion);

    boolean isGuessed(Item item) {
        return false;
    }

    /** The category for a reader who has no side table at hand. */
    String spellOut(Category category, List<Item> items) {
        return printer().print(category);
    }

    static String side(Item.Active active) {
        return active.forward() ? "right" : "left";
    }

    @Override
    public Place place(Inference<Item> inference) {
        Item.Spanning item = (Item.Spanning) inference.conclusion();
        return new Place.Cell(
                item.from(),
                item.to(),
                item instanceof Item.Found ? Place.Role.COMPLETE : Place.Role.ACTIVE,
                inference.rule() == Rules.GUESSING || isGuessed(item));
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

    /** "▷A B → C", or "B A◁ → C", given the list nearest first. */
    final String seeking(Connective direction, List<Category> list, Optional<Category> yields) {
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
        return Rules.source(inference.rule());
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Rule rule = inference.rule();
        Item conclusion = inference.conclusion();
        if (rule instanceof Rules.Lookup lookup) {
            return new Explanation(
                    rule,
                    Prose.of(
                            "The lexicon gives {} the category {}.",
                            words((Item.Spanning) conclusion),
                            Prose.formula(task.lexicon().print(lookup.entry()))));
        }
        if (rule == Rules.GOAL) {
            return new Explanation(rule, Prose.of("To be accepted, the sentence must be {}.", one(task.goal())));
        }
        if (rule == Rules.SHIFTING) {
            Item.Active active = (Item.Active) conclusion;
            CategoryPrinter printer = printer();
            return new Explanation(
                    rule,
                    Prose.of(
                            "{} starts to seek {} on its " + side(active) + ", to make {}.",
                            words(active),
                            Prose.oneOf(printer.print(active.sought())),
                            Prose.oneOf(printer.print(active.yields().orElseThrow()))));
        }
        Item.Active active = (Item.Active) inference.premises().get(0);
        Item.Spanning neighbour = (Item.Spanning) inference.premises().get(1);
        if (conclusion instanceof Item.Mismatch mismatch) {
            return new Explanation(
                    rule, Prose.of("{}, but {} is {}.", need(active), words(neighbour), whyNot(mismatch)));
        }
        String ending = conclusion instanceof Item.Reached reached
                ? reached.to() == task.words().size() ? ", so the goal is met." : ", but words are left over."
                : ".";
        return new Explanation(
                neighbour.from() == neighbour.to() ? "ε-Scanning" : rule.title(),
                Prose.of("{}, and {} is one" + ending, need(active), words(neighbour)),
                substitution(inference));
    }

    /** "“saw” needs an np on its right". */
    final Prose need(Item.Active active) {
        if (active.from() < active.to() && active.yields().isPresent()) {
            return Prose.of("{} needs {} on its " + side(active), words(active), one(active.sought()));
        }
        return active.yields().isEmpty()
                ? Prose.of("The goal needs {}", one(active.sought()))
                : Prose.of(
                        "The parser seeks {} to the " + side(active) + " of position " + active.edge(),
                        one(active.sought()));
    }

    final Prose words(Item.Spanning item) {
        return words(item.from(), item.to());
    }

    final Prose words(int from, int to) {
        return Prose.words(task.words().subList(from, to));
    }

    final Prose formula(Category category) {
        return Prose.formula(printer().print(category));
    }

    final Prose one(Category category) {
        return Prose.oneOf(printer().print(category));
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        return item instanceof Item.Found found
                ? Optional.of(new Constituent(found.from(), found.to(), label(item), Rules.note(rule, task.lexicon())))
                : Optional.empty();
    }
}
