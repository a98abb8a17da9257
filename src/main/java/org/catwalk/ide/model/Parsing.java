package org.catwalk.ide.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.SourceText;

/** One parse for the window, made off its thread. The readings of a grammar with weights come best first, unasked. */
record Parsing(Grammar grammar, boolean weighted, Settings settings, List<String> words, BooleanSupplier cancelled) {
    private static final String LISTED_BEST_FIRST = "100";

    /** The consumer may be given the verdict and the first readings before a slow count. */
    Outcome outcome(SourceText source, Consumer<Parse> early) {
        try {
            Parse parse = diagnosed(isUnranked() ? ranked(early) : run(settings, early));
            return new Outcome.Parsed(parse, parse.explanation(cancelled), source, false);
        } catch (OptionException e) {
            return new Outcome.Refused(e.getMessage().lines().findFirst().orElse(""));
        }
    }

    private boolean isUnranked() {
        return weighted && settings.get(Option.BEST).isEmpty();
    }

    /** Left to choose, a formalism ranks a large grammar's readings without counting them, which would take minutes. */
    private Parse ranked(Consumer<Parse> early) {
        Settings best = settings.with(Option.BEST.name(), LISTED_BEST_FIRST);
        if (settings.get(Option.ALGORITHM).isEmpty()) {
            return run(best, early);
        }
        // An algorithm that ranks by itself stops at the best reading, and its steps should show just that.
        Parse plain = run(settings, early);
        Parse ranked = plain.count().exceeds(BigInteger.ONE) ? run(best, first -> {}) : plain;
        return ranked.verdict() == Verdict.ACCEPTED ? ranked : plain;
    }

    private Parse run(Settings given, Consumer<Parse> early) {
        Parser parser = new Parser(grammar, given);
        return parser.parse(words, Map.of(), parser.budget(cancelled), Trace.NONE, early);
    }

    /** A diagnosis may search again, so it is made once for all the panes. */
    private Parse diagnosed(Parse parse) {
        Diagnosis found = parse.diagnosis().apply(cancelled);
        return new Parse(
                parse.parser(),
                parse.sentence(),
                parse.readings(),
                any -> found,
                parse.caveat(),
                parse.secondOpinion(),
                parse.items(),
                parse.millis());
    }
}
