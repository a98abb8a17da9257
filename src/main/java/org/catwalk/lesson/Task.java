package org.catwalk.lesson;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.deduction.Count;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parse;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/**
 * Something to do, which is checked.
 *
 * @param solution for a grammar task, a line to add; for a sentence task, a sentence
 */
public record Task(
        String question, Kind kind, List<String> expected, List<Option> options, String hint, String solution) {
    private static final Settings PATIENCE = Settings.DEFAULT.with("timeout", "3");

    /** Each is named for the key that sets it. */
    public enum Kind {
        /** Type this category. */
        CATEGORY,
        /** Type this number. */
        NUMBER,
        /** Pick the right option. */
        RIGHT,
        /** Edit the grammar until these lines of a suite pass. */
        SUITE,
        /** Type a sentence with this many readings. */
        READINGS,
        /** Prove this sentence by hand. */
        PROVE
    }

    /** The reply says why it is wrong, or right. */
    public record Option(String text, boolean right, String reply) {}

    /**
     * The student's work.
     *
     * @param parse none while the grammar has errors or there is no sentence
     */
    public record Work(String answer, Optional<Parse> parse, boolean proved) {}

    public record Mark(boolean right, String reply) {}

    public boolean isTyped() {
        return kind == Kind.CATEGORY || kind == Kind.NUMBER;
    }

    public Mark check(Work work, Settings settings, BooleanSupplier cancelled) {
        if (kind == Kind.RIGHT) {
            return options.stream()
                    .filter(option -> option.text.equals(work.answer))
                    .findFirst()
                    .map(option -> new Mark(option.right, option.reply))
                    .orElse(new Mark(false, "Pick an answer first."));
        }
        if (kind == Kind.NUMBER) {
            return new Mark(work.answer.replaceAll("[,\\s]", "").equals(expected.get(0)), "");
        }
        if (work.parse.isEmpty()) {
            return new Mark(false, "This needs a sentence, and a grammar with no errors.");
        }
        Parse parse = work.parse.get();
        return switch (kind) {
            case CATEGORY -> category(work.answer, parse.parser().algorithm());
            case SUITE -> suite(parse.parser().grammar(), PATIENCE.overriddenBy(settings), cancelled);
            case READINGS ->
                new Mark(
                        parse.count().equals(new Count.Finite(new BigInteger(expected.get(0)))),
                        "That sentence has " + parse.tally() + ".");
            default ->
                work.proved && parse.words().equals(Words.ofSentence(expected.get(0)))
                        ? new Mark(true, "")
                        : new Mark(false, "“" + expected.get(0) + "” is not proved yet.");
        };
    }

    private Mark category(String answer, Algorithm algorithm) {
        try {
            return new Mark(algorithm.canonical(answer).equals(algorithm.canonical(expected.get(0))), "");
        } catch (OptionException e) {
            return new Mark(false, Words.capitalised(e.getMessage()) + ".");
        }
    }

    private Mark suite(Grammar grammar, Settings settings, BooleanSupplier cancelled) {
        for (Expectation line :
                Suite.read(new SourceText("", String.join("\n", expected))).expectations()) {
            Expectation.Outcome outcome = line.attempt(grammar, settings, cancelled);
            if (outcome.status() != Expectation.Status.PASSED) {
                return new Mark(false, "“" + Words.join(line.words()) + "”: " + outcome.reason());
            }
        }
        return new Mark(true, "");
    }
}
