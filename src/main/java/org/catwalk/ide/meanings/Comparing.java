package org.catwalk.ide.meanings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.Contrast;
import org.catwalk.semantics.countermodel.Argument;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.semantics.model.Model;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** A search for countermodels in the background, with its progress. It knows no control. */
final class Comparing {
    private static final Duration TIME_FOR_FULLER = Duration.ofMillis(500);

    /** One search, with the line that names it, and perhaps a second countermodel that has no empty predicate. */
    record Result(String question, Finding finding, Optional<Model> fuller) {
        static Result of(String question, Finding finding, int maxSize, BooleanSupplier cancelled) {
            return new Result(
                    question,
                    finding,
                    finding.fuller(maxSize, new Budget(TIME_FOR_FULLER, OptionalInt.empty(), cancelled)));
        }
    }

    /** The lines stand above the results. They alone are there if the question could not be asked. */
    record Answer(List<Prose> lines, List<Result> results) {
        static final Answer NONE = new Answer(List.of(), List.of());
    }

    private final Job job;
    private final ReadOnlyObjectWrapper<Answer> answer = new ReadOnlyObjectWrapper<>(Answer.NONE);
    private final ReadOnlyStringWrapper progress = new ReadOnlyStringWrapper("");

    Comparing(Background background) {
        this.job = new Job(background);
    }

    ReadOnlyObjectProperty<Answer> answer() {
        return answer.getReadOnlyProperty();
    }

    ReadOnlyStringProperty progress() {
        return progress.getReadOnlyProperty();
    }

    Job job() {
        return job;
    }

    void tell(List<Prose> lines) {
        job.drop();
        answer.set(new Answer(lines, List.of()));
    }

    /** Compares each two formulas of a sentence, as {@code distinguish} does. */
    void distinguish(Parse parse, int maxSize) {
        Parser parser = parse.parser();
        submit(cancelled -> {
            List<Term> formulas = Arguments.pooled(List.of(Arguments.formulas(parse, parser.budget(cancelled))));
            List<Prose> lines = new ArrayList<>();
            formulas.forEach(formula -> lines.add(Prose.of((lines.size() + 1) + ".  {}", formula(formula))));
            if (formulas.size() == 1) {
                lines.add(Prose.of("The sentence has only this formula, so there is nothing to tell apart."));
            }
            List<Result> results = new ArrayList<>();
            List<Finding> findings = search(Arguments.pairs(formulas, logic(parser)), maxSize, parser, cancelled);
            for (Contrast contrast : Contrast.of(formulas.size(), findings)) {
                lines.add(Prose.plain(contrast.summary()));
                results.add(Result.of(
                        contrast.first() + " true without " + contrast.second(), contrast.forth(), maxSize, cancelled));
                results.add(Result.of(
                        contrast.second() + " true without " + contrast.first(), contrast.back(), maxSize, cancelled));
            }
            return new Answer(lines, results);
        });
    }

    /** Looks for a countermodel from some sentences to the last, as {@code entails} does. */
    void entails(Grammar grammar, Settings settings, List<String> sentences, int maxSize) {
        submit(cancelled -> {
            Parser parser = new Parser(grammar, settings);
            List<List<Term>> inputs = new ArrayList<>();
            for (String sentence : sentences) {
                Budget budget = parser.budget(cancelled);
                inputs.add(Arguments.formulas(parser.parse(Words.ofSentence(sentence), budget, Trace.NONE), budget));
            }
            List<Finding> findings = search(Arguments.choices(inputs, logic(parser)), maxSize, parser, cancelled);
            return new Answer(
                    List.of(Prose.plain(verdict(findings))),
                    findings.stream()
                            .map(finding -> Result.of(question(finding.argument()), finding, maxSize, cancelled))
                            .toList());
        });
    }

    private static String verdict(List<Finding> findings) {
        long refuted = findings.stream()
                .filter(finding -> finding.countermodel().isPresent())
                .count();
        if (refuted > 0) {
            return "The conclusion does not follow"
                    + (refuted == findings.size()
                            ? "."
                            : " on " + refuted + " of the " + findings.size() + " choices of readings.");
        }
        return findings.stream().anyMatch(finding -> finding.limit().isPresent())
                ? "The search did not finish."
                : "There is " + findings.get(0).summary() + ". That is no proof: a larger model may be one.";
    }

    private static String question(Argument argument) {
        return argument.premises().stream()
                        .map(premise -> formula(premise) + "\n")
                        .collect(Collectors.joining()) + "so " + formula(argument.conclusion());
    }

    private static Prose formula(Term term) {
        return Prose.formula(TermPrinter.display(term, true));
    }

    private static Logic logic(Parser parser) {
        return Arguments.logic(parser.grammar(), parser.settings(), "comparing");
    }

    private List<Finding> search(List<Argument> arguments, int maxSize, Parser parser, BooleanSupplier cancelled) {
        List<Finding> findings = new ArrayList<>();
        for (Argument argument : arguments) {
            String which = arguments.size() == 1 ? "" : " (" + (findings.size() + 1) + " of " + arguments.size() + ")";
            findings.add(argument.search(
                    maxSize,
                    parser.budget(cancelled),
                    size -> Platform.runLater(() -> {
                        if (!cancelled.getAsBoolean()) {
                            progress.set("Trying " + Words.count(size, "individual") + which);
                        }
                    })));
        }
        return findings;
    }

    private void submit(Function<BooleanSupplier, Answer> work) {
        progress.set("");
        job.submit(
                0,
                cancelled -> {
                    try {
                        return work.apply(cancelled);
                    } catch (OptionException | LimitReached refusal) {
                        String reason = Words.capitalised(String.valueOf(refusal.getMessage()));
                        return new Answer(
                                List.of(Prose.plain(reason.matches("(?s).*[.?]") ? reason : reason + ".")), List.of());
                    }
                },
                answer::set);
    }
}
