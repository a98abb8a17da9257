package org.catwalk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.catwalk.cli.option.MeaningInputs;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.countermodel.Argument;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Looks for a countermodel: a situation in which the premises are true and the conclusion is not.",
            "Finding none is not a proof, since only small models are tried."
        },
        abbreviateSynopsis = true,
        footer = {
            "  catwalk entails farm.lambek \"a dog barks\" \"every dog barks\"",
            "  catwalk entails --formula \"p -> q\" \"q\" \"p\""
        })
final class EntailsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE PREMISE... CONCLUSION",
            hideParamSyntax = true,
            description = "The grammar, then each sentence in quotation marks. The last is the conclusion.")
    List<String> arguments = new ArrayList<>();

    @Mixin
    final CountermodelSearch search = new CountermodelSearch();

    EntailsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        Optional<MeaningInputs.Given> given = search.inputs.read(arguments, "entails", false, terminal);
        if (given.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        List<Argument> choices =
                Arguments.choices(given.get().formulas(), given.get().logic());
        List<Finding> findings = search.run(choices, given.get(), terminal, finding -> {
            if (!finding.argument().equals(choices.get(0))) {
                terminal.print("");
            }
            finding.argument()
                    .premises()
                    .forEach(premise -> terminal.print("Premise:    " + TermPrinter.display(premise, true)));
            terminal.print(
                    "Conclusion: " + TermPrinter.display(finding.argument().conclusion(), true));
            terminal.print(Words.capitalised(finding.summary())
                    + (finding.countermodel().isPresent() ? ":" : "."));
            search.printModels(finding, given.get(), terminal);
        });
        boolean refuted =
                findings.stream().anyMatch(finding -> finding.countermodel().isPresent());
        return CountermodelSearch.status(findings, refuted).code();
    }
}
