package org.catwalk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.InputFiles;
import org.catwalk.cli.option.Overwriting;
import org.catwalk.cli.terminal.Meter;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Prints a grammar in which every tree of a treebank is a reading.",
            "With --weights, prints one for new text."
        },
        abbreviateSynopsis = true,
        footer = {
            "  catwalk extract dutch.conllu --suite dutch.sentences > dutch.cdg",
            "  catwalk extract a.conllu b.conllu --key upos --iterate",
            "  catwalk extract flights.auto.gz --weights > flights.ccg"
        })
final class ExtractCommand implements Callable<Integer> {
    private static final List<Option> OPTIONS = Bank.formalisms().stream()
            .flatMap(formalism -> formalism.as(Banking.class).orElseThrow().extractionOptions().stream())
            .distinct()
            .toList();

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The treebanks: all in CoNLL-U, or all CCG banks.")
    List<String> names = new ArrayList<>();

    @CommandLine.Option(names = "--suite", paramLabel = "PATH", description = "Also write the sentences as a suite.")
    @Nullable
    String suite;

    @Mixin
    final DeclaredOptions options = new DeclaredOptions(OPTIONS);

    ExtractCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        if (suite != null) {
            guard(GrammarFile.pathOf(suite));
        }
        List<Bank> banks = new ArrayList<>();
        for (String name : names) {
            banks.add(InputFiles.bank(name, terminal));
        }
        if (banks.stream().anyMatch(Bank::hasErrors)) {
            return Status.BAD_INPUT.code();
        }
        Settings settings = options.given();
        requireOneKind(banks, settings);
        List<GoldTree> trees =
                banks.stream().flatMap(bank -> bank.trees().stream()).toList();
        Banking.Extracted extracted;
        try (Meter meter = Meter.on(terminal)) {
            extracted = banks.get(0).banking().extract(trees, settings, Budget.unlimited(), meter);
        }
        int skipped = banks.stream().mapToInt(Bank::skipped).sum();
        if (skipped > 0) {
            terminal.complain("skipped " + skipped + " of " + Words.count(skipped + trees.size(), "sentence"));
        }
        if (suite != null) {
            TextFile.write(GrammarFile.pathOf(suite), Suite.write(extracted.sentences()), Encoding.DEFAULT);
        }
        terminal.out().write(extracted.grammar());
        return Status.SUCCESS.code();
    }

    /** Whoever forgets the suite's name gives the first treebank as the suite, so that is never overwritten. */
    private void guard(Path target) throws FileException {
        List<Path> inputs = new ArrayList<>();
        for (String name : names) {
            inputs.add(GrammarFile.pathOf(name));
        }
        Overwriting.refuse(target, inputs);
        if (Files.isRegularFile(target)) {
            boolean grammar = Formalisms.find(target.toString()).isPresent();
            if (grammar || Bank.isBank(target.toString()) || holdsTrees(target)) {
                throw new OptionException(
                        target + " is a " + (grammar ? "grammar" : "treebank")
                                + ", so it is not overwritten; give the suite's name after --suite, as in --suite my.sentences");
            }
        }
    }

    private static boolean holdsTrees(Path path) {
        try {
            return !Bank.read(path, Budget.unlimited()).trees().isEmpty();
        } catch (FileException noBank) {
            return false;
        }
    }

    private static void requireOneKind(List<Bank> banks, Settings settings) {
        Bank first = banks.get(0);
        String kind = first.source().name() + " gives a ." + first.formalism().extension() + " grammar";
        for (Bank bank : banks) {
            if (!bank.formalism().equals(first.formalism())) {
                throw new OptionException(kind + ", but " + bank.source().name() + " gives a ."
                        + bank.formalism().extension() + " one; extract them one at a time");
            }
        }
        for (Option option : OPTIONS) {
            if (settings.get(option).isPresent()
                    && !first.banking().extractionOptions().contains(option)) {
                throw new OptionException(option.flag() + " does not apply, because " + kind);
            }
        }
    }
}
