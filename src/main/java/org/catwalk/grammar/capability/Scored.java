package org.catwalk.grammar.capability;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.catwalk.grammar.Reading;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/** A reading of a formalism that has weights. All weights and scores are in millionths, so that sums are exact. */
public interface Scored {
    /**
     * One use of a weight.
     *
     * @param what says what is weighed, such as {@code saw => N}; it is equal for two uses of one weight
     * @param source the statement that gives the weight
     */
    record Use(String what, long weight, Span source) {}

    /** Returns the sum of its weights, if {@code --best} was given or the file has a weight. */
    OptionalLong score();

    /** Lists the weights that make up the score, once for each use. Those of 0 may be left out. */
    List<Use> weights();

    static OptionalLong of(Reading reading) {
        return reading.as(Scored.class).map(Scored::score).orElse(OptionalLong.empty());
    }

    /** Returns a weight or score as the number that people write, such as -0.35. */
    static BigDecimal decimal(long millionths) {
        BigDecimal shortest = BigDecimal.valueOf(millionths, 6).stripTrailingZeros();
        return shortest.setScale(Math.max(0, shortest.scale()));
    }

    /** Returns a reading's fields, with its score if it has one. */
    static Map<String, @Nullable Object> withScore(Reading reading) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(reading.fields());
        of(reading).ifPresent(score -> fields.put("score", decimal(score)));
        return fields;
    }
}
