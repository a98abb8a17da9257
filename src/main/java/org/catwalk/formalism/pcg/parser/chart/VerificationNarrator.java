package org.catwalk.formalism.pcg.parser.chart;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.LexiconRule;
import org.catwalk.formalism.pcg.parser.chart.Query.Reply;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.rule.BinaryRule;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts the second sweep of {@code chart} into words. */
record VerificationNarrator(Problem problem) implements Narrator<Item> {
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
        return LexiconRule.source(inference.rule());
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Item item = inference.conclusion();
        if (item instanceof Query query) {
            return query.explanation(inference.conditions().isEmpty(), words(item), print(query.category()));
        }
        if (inference.rule() instanceof BinaryRule rule) {
            List<Item> parts = inference.premises();
            return new Explanation(rule, rule.explanation(cited(parts.get(0)), cited(parts.get(1)), cited(item)));
        }
        return new Explanation(
                inference.rule(), Prose.of("By its entry, {} is {}.", words(item), Prose.oneOf(label(item))));
    }

    private BinaryRule.Cited cited(Item reply) {
        return new BinaryRule.Cited(words(reply), label(reply));
    }

    private Prose words(Item item) {
        return Prose.words(
                problem.words().subList(query(item).from(), query(item).to()));
    }

    private static Query query(Item item) {
        return item instanceof Reply reply ? reply.query() : (Query) item;
    }

    private String print(Category category) {
        return new CategoryPrinter(problem.lexicon().notation()).print(category);
    }

    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        return item instanceof Reply reply
                ? Optional.of(new Constituent(
                        reply.query().from(),
                        reply.query().to(),
                        label(item),
                        LexiconRule.note(rule, problem.lexicon())))
                : Optional.empty();
    }
}
