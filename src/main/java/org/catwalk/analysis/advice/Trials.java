package org.catwalk.analysis.advice;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.catwalk.analysis.Expectation;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;

/** Parses with a changed grammar or changed options. A wrong entry can make parsing explode, so each trial is bounded. */
final class Trials {
    private static final int SPARE_ITEMS = 20_000;
    private static final int GROWTH = 4;

    /** Some work makes few items and still takes long. One such trial must not use up the whole search. */
    private static final Duration LONGEST = Duration.ofSeconds(2);

    private final Settings limits;
    private final BooleanSupplier stopped;
    private final AtomicBoolean timedOut = new AtomicBoolean();

    Trials(Question question, BooleanSupplier stopped) {
        String items =
                Long.toString(SPARE_ITEMS + (long) GROWTH * question.parse().items());
        this.limits = Settings.DEFAULT.with(Option.MAX_ITEMS.name(), items);
        this.stopped = stopped;
    }

    /** Tells whether some trial was given up for lack of time, which another run might not repeat. */
    boolean timedOut() {
        return timedOut.get();
    }

    /** Returns nothing if the options do not suit the grammar. */
    Optional<Parser> parser(Grammar grammar, Settings settings) {
        try {
            return Optional.of(new Parser(grammar, limits.overriddenBy(settings)));
        } catch (OptionException | LimitReached unsuited) {
            return Optional.empty();
        }
    }

    /** Returns nothing if the input cannot be read with these options. */
    Optional<Parse> parse(Parser parser, List<String> words) {
        try {
            return Optional.of(parser.parse(words, parser.budget(deadline()), Trace.NONE));
        } catch (OptionException unreadable) {
            return Optional.empty();
        }
    }

    boolean accepts(Parser parser, List<String> words) {
        return parse(parser, words)
                .filter(parse -> parse.verdict() == Verdict.ACCEPTED)
                .isPresent();
    }

    Expectation.Status check(Expectation line, Grammar grammar, Settings defaults) {
        return line.attempt(grammar, limits.overriddenBy(defaults), deadline()).status();
    }

    Budget budget() {
        return Budget.until(deadline());
    }

    private BooleanSupplier deadline() {
        long end = System.nanoTime() + LONGEST.toNanos();
        return () -> {
            boolean late = System.nanoTime() - end > 0;
            if (late) {
                timedOut.set(true);
            }
            return late || stopped.getAsBoolean();
        };
    }
}
