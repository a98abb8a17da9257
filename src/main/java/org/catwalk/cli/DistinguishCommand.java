package org.catwalk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.catwalk.cli.option.MeaningInputs;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.Contrast;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.source.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Looks for situations that tell the readings of a sentence apart.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk distinguish farm.lambek \"every farmer feeds a dog\"",
            "  catwalk distinguish --formula \"all x. exists y. see(x, y)\" \"exists y. all x. see(x, y)\""
        })
final class DistinguishCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE SENTENCE...",
            hideParamSyntax = true,
            description = "The grammar, then each sentence in quotation marks.")
    List<String> arguments = new ArrayList<>();

    @Mixin
    final CountermodelSearch search = new CountermodelSearch();

    DistinguishCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        Optional<MeaningInputs.Given> given = search.inputs.read(arguments, "distinguish", false, terminal);
        if (given.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        List<Term> formulas = Arguments.pooled(given.get().formulas());
        List<Finding> findings =
                search.run(Arguments.pairs(formulas, given.get().logic()), given.get(), terminal, finding -> {});
        List<Contrast> contrasts = Contrast.of(formulas.size(), findings);
        if (!search.format.isJson()) {
            for (int i = 0; i < formulas.size(); i++) {
                terminal.print((i + 1) + ". " + TermPrinter.display(formulas.get(i), true));
            }
            contrasts.forEach(contrast -> print(contrast, given.get()));
        }
        if (formulas.size() == 1) {
            terminal.complain("there is only one formula, so there is nothing to tell apart");
        }
        return CountermodelSearch.status(
                        findings, formulas.size() == 1 || contrasts.stream().anyMatch(Contrast::isAlike))
                .code();
    }

    private void print(Contrast contrast, MeaningInputs.Given given) {
        terminal.print("\n" + contrast.summary());
        print(contrast.first(), contrast.second(), contrast.forth(), given);
        print(contrast.second(), contrast.first(), contrast.back(), given);
    }

    private void print(int premise, int conclusion, Finding finding, MeaningInputs.Given given) {
        terminal.print("  " + premise + " true without " + conclusion + ": " + finding.summary());
        search.printModels(finding, given, terminal);
    }
}
