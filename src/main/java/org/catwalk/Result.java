package org.catwalk;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.deduction.listing.Count;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.limit.Budget;
import org.catwalk.limit.DeepStack;
import org.catwalk.parsing.Parse;
import org.jspecify.annotations.Nullable;

/** What came of parsing one sentence. */
public final class Result {
    public enum Verdict {
        ACCEPTED,
        REJECTED,
        /** A limit ended the search before it could tell. */
        UNDECIDED
    }

    private final Parse parse;

    Result(Parse parse) {
        this.parse = parse;
    }

    public Verdict verdict() {
        return Verdict.valueOf(parse.verdict().name());
    }

    /** The exact number of readings. Empty if they are infinitely many, or if a limit hid the number. */
    public Optional<BigInteger> count() {
        return parse.count() instanceof Count.Finite finite ? Optional.of(finite.value()) : Optional.empty();
    }

    public boolean isInfinite() {
        return parse.count() instanceof Count.Infinite;
    }

    /** The limit that ended the search, in words. */
    public Optional<String> limit() {
        return Optional.of(parse.limit()).filter(limit -> !limit.isEmpty());
    }

    public List<String> unknownWords() {
        return parse.unknownWords();
    }

    /** The name of the algorithm that ran. */
    public String algorithm() {
        return parse.parser().algorithm().name();
    }

    /** The same as {@link #reading(BigInteger)}. */
    public Map<String, @Nullable Object> reading(long index) {
        return reading(BigInteger.valueOf(index));
    }

    /**
     * A reading's fields, as {@code catwalk parse --format json} prints them. Those before it are not built.
     *
     * @param index counts from 0
     * @throws java.util.NoSuchElementException if there is no such reading
     */
    public Map<String, @Nullable Object> reading(BigInteger index) {
        return Collections.unmodifiableMap(
                DeepStack.call(() -> Scored.withScore(parse.reading(index, Budget.unlimited()))));
    }
}
