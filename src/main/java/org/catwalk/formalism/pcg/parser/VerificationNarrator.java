package org.catwalk.formalism.pcg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.pcg.parser.Verification.Query;
import org.catwalk.formalism.pcg.parser.Verification.Reply;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts the second sweep of {@code chart} into words. */
record VerificationNarrator(Task task) implements Narrator<Item> {
    @Override
    public String sweep() {
        return "Verification";
    }

    @Override
    public Place place(Inference<Item> inference) {
        Query query = query(inference.conclusion());
        Place.Role role = inference.conclusion() instanceof Reply ? Place.Role.COMPLETE : Place.Role.ACTIVE;
        return new Place.Cell(query.from(), query.to(), role, false);
    }

    @Override
    public String text(Item item) {
        Query query = query(item);
        return "?(" + query.from() + ", " + print(query.category()) + ", " + query.to() + ")"
                + (item instanceof Reply ? " answers " + label(item) : "");
    }

    @Override
    public String label(Item item) {
        return item instanceof Reply reply
                ? print(reply.category())
                : "? " + print(query(item).category());
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return Rules.source(inference.rule());
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Item item = inference.conclusion();
        if (item instanceof Query query) {
            String opening = inference.conditions().isEmpty()
                    ? "The first sweep guessed at products, so Verification begins: can"
                    : "To answer an earlier query: can";
            return new Explanation(
                    inference.rule(),
                    Prose.of(opening + " {} be {}?", words(item), Prose.oneOf(print(query.category()))));
        }
        if (inference.premises().isEmpty()) {
            return new Explanation(inference.rule(), Prose.of("By its entry, {}.", claim(item)));
        }
        List<Item> parts = inference.premises();
        return new Explanation(
                inference.rule(), Prose.of("{} and {}, so {}.", claim(parts.get(0)), claim(parts.get(1)), claim(item)));
    }

    private Prose claim(Item reply) {
        return Prose.of("{} is {}", words(reply), Prose.oneOf(label(reply)));
    }

    private Prose words(Item item) {
        return Prose.words(task.words().subList(query(item).from(), query(item).to()));
    }

    private static Query query(Item item) {
        return item instanceof Reply reply ? reply.query() : (Query) item;
    }

    private String print(Category category) {
        return new CategoryPrinter(task.lexicon().notation()).print(category);
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        return item instanceof Reply reply
                ? Optional.of(new Constituent(
                        reply.query().from(), reply.query().to(), label(item), Rules.note(rule, task.lexicon())))
                : Optional.empty();
    }
}
