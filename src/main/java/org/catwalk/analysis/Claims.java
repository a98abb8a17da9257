package org.catwalk.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.semantics.truth.Evaluation;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Judges the lines of a suite that claim a truth value or an entailment. */
final class Claims {
    private static final Option MODEL = new Option("model", "PATH", "");

    private final Settings settings;
    private final Parser parser;
    private final Logic logic;
    private final BooleanSupplier cancelled;

    private Claims(Grammar grammar, Settings settings, BooleanSupplier cancelled) {
        this.settings = settings;
        this.parser = new Parser(grammar, Suite.forParsing(settings));
        this.logic = Arguments.logic(grammar, parser.settings(), "a line that starts with =>");
        this.cancelled = cancelled;
    }

    static Expectation.Outcome check(
            Claim claim, Grammar grammar, Settings defaults, ModelSource models, BooleanSupplier cancelled) {
        try {
            Claims judge = new Claims(grammar, defaults.overriddenBy(claim.settings()), cancelled);
            return claim instanceof Claim.Truth truth
                    ? judge.truth(truth, models)
                    : judge.entailment((Claim.Entailment) claim);
        } catch (OptionException | FileException e) {
            return failed(String.valueOf(e.getMessage()));
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return new Expectation.Outcome(
                    Expectation.Status.UNDECIDED, LimitReached.of(stop).getMessage());
        }
    }

    private Expectation.Outcome truth(Claim.Truth claim, ModelSource models) throws FileException {
        Optional<SourceText> source = models.find(settings.get(MODEL));
        if (source.isEmpty()) {
            return failed("there is no model to judge this in. Put one beside the grammar, or name one with --model.");
        }
        ModelReader.Read read = ModelReader.read(source.get(), Token.IGNORED);
        if (read.hasErrors()) {
            return failed(
                    "the model cannot be used: " + read.diagnostics().get(0).headline(source.get()));
        }
        Budget budget = parser.budget(cancelled);
        Parse parse = parser.parse(claim.words(), budget, Trace.NONE);
        if (!parse.limit().isEmpty()) {
            throw LimitReached.size(parse.limit());
        }
        if (parse.verdict() == Verdict.REJECTED) {
            return failed("is rejected, so it has no truth value. " + parse.reason());
        }
        Map<String, Evaluation> found = new LinkedHashMap<>();
        Arguments.eachReading(parse, budget, reading -> {
            Meaning meaning =
                    Meaningful.of(reading).orElseThrow(() -> new OptionException("the grammar gives no meanings."));
            Evaluation evaluation = Evaluation.of(meaning, read.model(), budget);
            budget.check();
            if (!evaluation.isStatement()) {
                throw new OptionException("has the type "
                        + evaluation.type().orElseThrow().angled() + ", so it is neither true nor false.");
            }
            found.putIfAbsent(evaluation.text(), evaluation);
        });
        return found.keySet().equals(Set.copyOf(claim.values()))
                ? passed()
                : failed("should be " + Words.series(claim.values(), "and") + ", but is "
                        + Words.series(
                                found.values().stream().map(Evaluation::summary).toList(), "and") + ".");
    }

    private Expectation.Outcome entailment(Claim.Entailment claim) {
        int maxSize = Arguments.maxSize(settings);
        List<List<Term>> inputs = new ArrayList<>();
        for (List<String> words : Stream.concat(claim.premises().stream(), Stream.of(claim.conclusion()))
                .toList()) {
            Budget budget = parser.budget(cancelled);
            inputs.add(Arguments.formulas(parser.parse(words, budget, Trace.NONE), budget));
        }
        List<Finding> findings = Arguments.choices(inputs, logic).stream()
                .map(argument -> argument.search(maxSize, parser.budget(cancelled), size -> {}))
                .toList();
        findings.stream()
                .flatMap(finding -> finding.limit().stream())
                .findFirst()
                .ifPresent(limit -> {
                    throw LimitReached.size(limit);
                });
        Optional<Finding> refuted = findings.stream()
                .filter(finding -> finding.countermodel().isPresent())
                .findFirst();
        if (refuted.isEmpty() == claim.follows()) {
            return passed();
        }
        return failed(refuted.map(finding -> "has " + finding.summary() + ": "
                        + String.join(
                                "; ",
                                finding.countermodel()
                                        .orElseThrow()
                                        .text()
                                        .lines()
                                        .toList()))
                .orElseGet(() -> "has " + findings.get(0).summary() + "; --max-size tries larger ones."));
    }

    private static Expectation.Outcome passed() {
        return new Expectation.Outcome(Expectation.Status.PASSED, "");
    }

    private static Expectation.Outcome failed(String reason) {
        return new Expectation.Outcome(Expectation.Status.FAILED, reason);
    }
}
