package org.catwalk.deduction;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Every two neighbours join, so n words have Catalan(n − 1) derivations. Each phrase has a twin that joins nothing. */
final class Bracketings implements Narrator<Bracketings.Stretch> {
    static final Rule JOIN = Rule.of(Schema.named("join"));

    record Stretch(int from, int rest, int to) implements Packed {
        static Stretch of(long key) {
            return new Stretch(Packed.from(key), Packed.rest(key), Packed.to(key));
        }

        @Override
        public long key() {
            return Packed.key(from, rest, to);
        }
    }

    /** The engine has three ways to conclude from two premises. */
    enum Way {
        ITEMS,
        KEYS,
        TWINS
    }

    static Deduction<Stretch> deduction(int maxItems, Budget budget, Trace trace) {
        return new Deduction<>(budget, maxItems, trace, new Bracketings());
    }

    static Deduction<Stretch> filled(int words, Way way, Trace trace) {
        return fill(deduction(Integer.MAX_VALUE, Budget.unlimited(), trace), words, way);
    }

    static Forest<Stretch> forest(int words) {
        return filled(words, Way.TWINS, Trace.NONE).forest(new Stretch(0, 0, words)::equals);
    }

    static Deduction<Stretch> fill(Deduction<Stretch> deduction, int words, Way way) {
        Index<Integer, ChartEntry<Stretch>> byStart = new Index<>(Budget.unlimited());
        IntStream.range(0, words).forEach(i -> deduction.conclude(JOIN, new Stretch(i, 0, i + 1)));
        deduction.run(left -> {
            if (left.item().rest == 0) {
                byStart.publish(left.item().from, left);
                byStart.await(left.item().to, right -> join(deduction, left, right, way));
            }
        });
        return deduction;
    }

    private static void join(
            Deduction<Stretch> deduction, ChartEntry<Stretch> left, ChartEntry<Stretch> right, Way way) {
        Stretch phrase = new Stretch(left.item().from, 0, right.item().to);
        Stretch twin = new Stretch(phrase.from, 1, phrase.to);
        switch (way) {
            case ITEMS -> List.of(phrase, twin).forEach(item -> deduction.conclude(JOIN, item, left, right));
            case KEYS ->
                List.of(phrase, twin)
                        .forEach(item -> deduction.conclude(JOIN, item.key(), Stretch::of, left.id(), right.id()));
            case TWINS -> deduction.concludeTwins(JOIN, phrase.key(), twin.key(), Stretch::of, left.id(), right.id());
        }
    }

    @Override
    public String sweep() {
        return "The only sweep";
    }

    @Override
    public Place place(Inference<Stretch> inference) {
        return new Place.Cell(inference.conclusion().from, inference.conclusion().to, Place.Role.COMPLETE, false);
    }

    @Override
    public String text(Stretch item) {
        return item.from + "-" + item.to;
    }

    @Override
    public String label(Stretch item) {
        return "x";
    }

    @Override
    public List<Place.Row> mentions(Stretch item) {
        return List.of(new Place.Row("ends", String.valueOf(item.to)));
    }

    @Override
    public Optional<String> paper(Inference<Stretch> inference) {
        return Optional.of("[" + text(inference.conclusion()) + "]");
    }

    @Override
    public Optional<Span> source(Inference<Stretch> inference) {
        return Optional.empty();
    }

    @Override
    public Explanation explanation(Inference<Stretch> inference) {
        return new Explanation(inference.rule(), Prose.plain("Neighbours join."));
    }

    @Override
    public Optional<Constituent> constituent(Stretch item, Rule rule) {
        return Optional.of(new Constituent(item.from, item.to, "x"));
    }
}
