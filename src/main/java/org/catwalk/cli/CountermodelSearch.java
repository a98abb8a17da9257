package org.catwalk.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.Format;
import org.catwalk.cli.option.MeaningInputs;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.countermodel.Argument;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.semantics.model.Model;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** What {@code entails} and {@code distinguish} share: their options, the search, and printing a finding. */
final class CountermodelSearch {
    /** The second countermodel is an extra, and must not hold up an answer that is known. */
    private static final Duration TIME_FOR_FULLER = Duration.ofSeconds(5);

    @Mixin
    final MeaningInputs inputs = new MeaningInputs();

    @Mixin
    final DeclaredOptions size = new DeclaredOptions(List.of(Arguments.MAX_SIZE));

    @Mixin
    final Format format = new Format();

    @CommandLine.Option(
            names = "--max-readings",
            paramLabel = "N",
            description = "Has no effect here: every reading counts.")
    int maxReadings;

    /** Searches each argument within a time limit of its own, and prints it as JSON or else hands it on. */
    List<Finding> run(List<Argument> arguments, MeaningInputs.Given given, Terminal terminal, Consumer<Finding> text) {
        int maxSize = Arguments.maxSize(size.given());
        boolean json = format.isJson();
        List<Finding> findings = new ArrayList<>();
        for (Argument argument : arguments) {
            Finding finding = argument.search(maxSize, given.budget(), reached -> {});
            findings.add(finding);
            if (json) {
                Json.print(finding.fields(), terminal);
            } else {
                text.accept(finding);
            }
            terminal.out().flush();
        }
        return findings;
    }

    void printModels(Finding finding, MeaningInputs.Given given, Terminal terminal) {
        finding.countermodel().ifPresent(model -> print(model, terminal));
        finding.fuller(
                        Arguments.maxSize(size.given()),
                        new Budget(TIME_FOR_FULLER, OptionalInt.empty(), given.budget()::isSpent))
                .ifPresent(model -> {
                    terminal.print("  and one with no empty set:");
                    print(model, terminal);
                });
    }

    private static void print(Model model, Terminal terminal) {
        model.text().lines().forEach(line -> terminal.print("    " + line));
    }

    static Status status(List<Finding> findings, boolean failed) {
        if (findings.stream().anyMatch(finding -> finding.limit().isPresent())) {
            return Status.UNDECIDED;
        }
        return failed ? Status.FAILURE : Status.SUCCESS;
    }
}
