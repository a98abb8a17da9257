package org.catwalk.analysis;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Span;

/** Which entries the sentences of a suite use. */
public final class Coverage {
    private static final int MOST_READINGS = 200;

    private Coverage() {}

    /** Returns the entries that no good sentence uses. If not all readings of a sentence were seen, its words count as used. */
    public static List<LexicalEntry> unused(
            Grammar grammar, Suite suite, Settings defaults, BooleanSupplier cancelled) {
        Set<Span> statements = new HashSet<>();
        Set<String> words = new HashSet<>();
        Set<String> unsure = new HashSet<>();
        for (Expectation line :
                suite.expectations().stream().filter(Expectation::grammatical).toList()) {
            parser(grammar, defaults.overriddenBy(line.settings()))
                    .filter(parser -> !cancelled.getAsBoolean())
                    .ifPresent(parser -> {
                        Budget budget = parser.budget(cancelled);
                        Parse parse = parser.parse(line.words(), budget, Trace.NONE);
                        Optional<String> cut =
                                parse.list(MOST_READINGS, budget, reading -> statements.addAll(reading.statements()));
                        if (cut.isPresent()
                                || !parse.limit().isEmpty()
                                || parse.count().exceeds(BigInteger.valueOf(MOST_READINGS))) {
                            unsure.addAll(line.words());
                        }
                        words.addAll(line.words());
                    });
        }
        // One statement may give several words their entries.
        return grammar.entries().stream()
                .filter(entry -> unsure.isEmpty() || !unsure.containsAll(entry.words()))
                .filter(entry -> !statements.contains(entry.source())
                        || (grammar.vocabulary().containsAll(entry.words()) && !words.containsAll(entry.words())))
                .toList();
    }

    private static Optional<Parser> parser(Grammar grammar, Settings settings) {
        try {
            return Optional.of(new Parser(grammar, settings));
        } catch (OptionException unusable) {
            return Optional.empty();
        }
    }
}
