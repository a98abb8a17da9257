package org.catwalk.analysis;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/**
 * One line of a suite.
 *
 * @param count the exact number of readings, if the line gives it
 * @param meaning what some reading must mean, if the line says
 */
public record Expectation(
        List<String> words,
        boolean grammatical,
        Optional<BigInteger> count,
        Optional<String> meaning,
        Settings settings,
        Span source)
        implements SuiteLine {

    /** A meaning is looked for among this many readings. */
    private static final int MOST_READINGS = 100_000;

    public enum Status {
        PASSED,
        FAILED,
        UNDECIDED
    }

    /** How the line fared, and why. A line that passed has a reason only if that is worth a warning. */
    public record Outcome(Status status, String reason) {
        private static final Outcome PASSED = new Outcome(Status.PASSED, "");
    }

    @Override
    public Outcome check(Grammar grammar, Settings defaults, ModelSource models, BooleanSupplier cancelled) {
        return check(grammar, defaults, cancelled);
    }

    /** A sentence needs no model. */
    public Outcome check(Grammar grammar, Settings defaults, BooleanSupplier cancelled) {
        Parser parser = new Parser(grammar, Suite.forParsing(defaults).overriddenBy(settings));
        Budget budget = parser.budget(cancelled);
        Parse parse = parser.parse(words, budget, Trace.NONE);
        boolean countHidden = count.isPresent() && parse.count() instanceof Count.Unknown;
        if (parse.verdict() == Verdict.UNDECIDED || (grammatical && countHidden)) {
            return new Outcome(Status.UNDECIDED, parse.limit());
        }
        if (grammatical != (parse.verdict() == Verdict.ACCEPTED)) {
            String unknown = parse.unknownWords().isEmpty()
                    ? ""
                    : " " + parse.explanation().get(0);
            return new Outcome(
                    Status.FAILED,
                    grammatical
                            ? "should be accepted, but is rejected." + unknown
                            : "should be rejected, but has " + parse.tally() + ".");
        }
        if (!parse.unknownWords().isEmpty()) {
            return judgeUnknownWords(parse, budget);
        }
        if (count.isPresent() && !parse.count().equals(new Count.Finite(count.get()))) {
            return new Outcome(Status.FAILED, "has " + parse.tally() + ", not " + Words.grouped(count.get()) + ".");
        }
        return meaning.map(expected -> findMeaning(parse, expected, budget)).orElse(Outcome.PASSED);
    }

    /** The sentence, with its star if it has one. */
    @Override
    public String toString() {
        return (grammatical ? "" : "*") + Words.join(words);
    }

    /** Checks the line, where an unusable setting only makes it fail. */
    public Outcome attempt(Grammar grammar, Settings defaults, BooleanSupplier cancelled) {
        return attempt(grammar, defaults, ModelSource.NONE, cancelled);
    }

    @Override
    public String statement() {
        return this
                + (grammatical ? count.map(n -> " (" + n + ")").orElse("") : "")
                + meaning.map(term -> " => " + term).orElse("");
    }

    /** Returns whether no grammar can pass both lines. */
    public boolean contradicts(Expectation other) {
        return words.equals(other.words)
                && settings.equals(other.settings)
                && (grammatical != other.grammatical
                        || (count.isPresent() && other.count.isPresent() && !count.equals(other.count)));
    }

    /** An unknown word makes any sentence rejected, so a starred line that has one may test nothing. */
    private static Outcome judgeUnknownWords(Parse parse, Budget budget) {
        for (List<String> tidied :
                Tidying.of(parse.words(), parse.parser().vocabulary().orElse(Set.of()))) {
            Parse again = parse.parser().parse(tidied, budget, Trace.NONE);
            if (again.verdict() == Verdict.UNDECIDED) {
                return new Outcome(Status.UNDECIDED, again.limit());
            }
            if (again.verdict() == Verdict.ACCEPTED) {
                return new Outcome(
                        Status.FAILED,
                        "is rejected only for its punctuation or letter case: “" + Words.join(tidied)
                                + "” is accepted.");
            }
        }
        List<String> unknown =
                parse.unknownWords().stream().map(word -> "“" + word + "”").toList();
        return new Outcome(
                Status.PASSED,
                "the lexicon has no word " + Words.series(unknown, "or")
                        + ", so this line passes whatever the entries say.");
    }

    private static Outcome findMeaning(Parse parse, String expected, Budget budget) {
        try {
            for (int i = 0; i < MOST_READINGS && parse.count().exceeds(BigInteger.valueOf(i)); i++) {
                budget.check();
                if (parse.reading(BigInteger.valueOf(i), budget).means(expected)) {
                    return Outcome.PASSED;
                }
            }
            if (!parse.limit().isEmpty()) {
                return new Outcome(Status.UNDECIDED, parse.limit());
            }
            if (parse.count().exceeds(BigInteger.valueOf(MOST_READINGS))) {
                return new Outcome(
                        Status.UNDECIDED,
                        "none of the first " + Words.count(MOST_READINGS, "reading") + " has this meaning");
            }
            String first = parse.reading(BigInteger.ZERO, budget).headline();
            return new Outcome(
                    Status.FAILED,
                    "no reading means " + expected
                            + (parse.parser().grammar().hasMeanings() ? "; the first means " + first : "") + ".");
        } catch (LimitReached limit) {
            return new Outcome(Status.UNDECIDED, limit.getMessage());
        }
    }
}
