package org.catwalk.lesson;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.catwalk.analysis.Suite;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Diagnostic;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/**
 * Something for the student to do, which is checked.
 *
 * @param expected the answer, or for a suite its lines
 * @param answers the answers to pick from, or for an answer that is typed the wrong ones that have a reply
 * @param solution what a student who gives up is shown; for a suite, the lines to add
 */
public record Task(String question, Kind kind, String expected, List<Answer> answers, String hint, String solution) {
    private static final Settings PATIENCE = Settings.DEFAULT.with("timeout", "3");

    /** Each is named for the key that sets it. */
    public enum Kind {
        /** The student types this category. */
        CATEGORY,
        /** The student types this number. */
        NUMBER,
        /** The student picks the right choice. */
        RIGHT,
        /** The student edits the grammar or its model until these lines of a suite pass. */
        SUITE,
        /** The student types a sentence with this many readings. */
        READINGS,
        /** The student proves this sentence by hand. */
        PROVE,
        /** The student reduces this term, a step at a time. */
        REDUCE;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isTyped() {
        return kind == Kind.CATEGORY || kind == Kind.NUMBER;
    }

    /** Marks the work. A suite is run under the page's own options, whatever the student has chosen since. */
    public Mark check(Work work, Settings page, BooleanSupplier cancelled) {
        return switch (kind) {
            case RIGHT -> foreseen(work.answer()::equals).orElse(Mark.wrong("Pick an answer first."));
            case NUMBER -> number(work.answer().replaceAll("[,\\s]", ""));
            case CATEGORY ->
                withGrammar(work, page, parser -> category(work.answer().strip(), parser));
            case SUITE ->
                withGrammar(
                        work,
                        PATIENCE.overriddenBy(page),
                        parser -> new SuiteCheck(work.grammar().orElseThrow(), parser, solution)
                                .mark(expected, cancelled));
            case READINGS ->
                withGrammar(
                        work,
                        PATIENCE.overriddenBy(work.settings()),
                        parser -> readings(work.sentence(), parser, cancelled));
            case PROVE -> proof(work);
            case REDUCE ->
                work.finished()
                        ? new Mark(true, Prose.of("Right: no step is left to take."))
                        : Mark.wrong("The term can be reduced further.");
        };
    }

    private Optional<Mark> foreseen(Predicate<String> same) {
        return answers.stream()
                .filter(answer -> same.test(answer.text()))
                .findFirst()
                .map(Answer::mark);
    }

    /** Reads the grammar afresh, so that a mark never rests on an earlier text. */
    private static Mark withGrammar(Work work, Settings settings, Function<Parser, Mark> check) {
        if (work.grammar().isEmpty()) {
            return Mark.wrong("This task needs a grammar, and the lesson has named none.");
        }
        Material material = work.grammar().get();
        Loaded loaded = material.read();
        Optional<Diagnostic> error =
                loaded.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            return Mark.wrong(
                    "First mend line "
                            + material.source().lineOf(error.get().span().start()) + " of the grammar: {}",
                    sentence(error.get().message()));
        }
        try {
            return check.apply(new Parser(loaded.grammar().orElseThrow(), Suite.forParsing(settings)));
        } catch (OptionException e) {
            return new Mark(false, sentence(Words.capitalised(e.getMessage())));
        }
    }

    static Prose sentence(String message) {
        return Prose.plain(message.endsWith(".") || message.endsWith("?") ? message : message + ".");
    }

    private Mark number(String answer) {
        if (!answer.matches("[0-9]{1,100}")) {
            return Mark.wrong("Type a whole number, in digits.");
        }
        int order = new BigInteger(answer).compareTo(new BigInteger(expected));
        return order == 0
                ? Mark.RIGHT
                : foreseen(answer::equals).orElse(Mark.wrong(answer + " is too " + (order < 0 ? "few." : "many.")));
    }

    private Mark category(String answer, Parser parser) {
        if (answer.isEmpty()) {
            return Mark.wrong("Type a category first.");
        }
        CategoryMistakes mistakes = new CategoryMistakes(parser);
        if (mistakes.same(answer, expected)) {
            return Mark.RIGHT;
        }
        return foreseen(other -> mistakes.same(answer, other))
                .orElseGet(() -> new Mark(false, mistakes.describe(answer, expected)));
    }

    private Mark readings(String sentence, Parser parser, BooleanSupplier cancelled) {
        if (sentence.isBlank()) {
            return Mark.wrong("Type a sentence in the box above the readings.");
        }
        Parse parse = parser.parse(Words.ofSentence(sentence), parser.budget(cancelled), Trace.NONE);
        if (!parse.unknownWords().isEmpty() || parse.caveat().isPresent()) {
            return new Mark(false, parse.explanation(cancelled).get(0));
        }
        Prose words = Prose.words(parse.words());
        return parse.count().equals(new Count.Finite(new BigInteger(expected)))
                ? new Mark(true, Prose.of("Right: {} has " + parse.tally() + ".", words))
                : Mark.wrong("{} has " + parse.tally() + ", and the task asks for " + expected + ".", words);
    }

    private Mark proof(Work work) {
        Prose asked = Prose.words(Words.ofSentence(expected));
        if (!Words.ofSentence(work.sentence()).equals(Words.ofSentence(expected))) {
            return Mark.wrong("The task is about {}. Type that in the sentence box again.", asked);
        }
        return work.finished()
                ? Mark.RIGHT
                : Mark.wrong("Your proof of {} is not finished. The line above it says what to do next.", asked);
    }
}
