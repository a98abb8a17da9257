package org.catwalk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.catwalk.analysis.Suite;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.capability.Importer;
import org.catwalk.grammar.capability.Importing;
import org.catwalk.limit.Budget;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints a grammar in which every tree of a treebank is a reading.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk extract dutch.conllu --suite dutch.sentences > dutch.cdg",
            "  catwalk extract a.conllu b.conllu --key upos --iterate"
        })
final class ExtractCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Importer importer = Formalisms.ALL.stream()
            .flatMap(formalism -> formalism.as(Importing.class).map(Importing::importer).stream())
            .findFirst()
            .orElseThrow();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The treebanks, in CoNLL-U.")
    List<String> names = new ArrayList<>();

    @CommandLine.Option(names = "--suite", paramLabel = "PATH", description = "Also write the sentences as a suite.")
    @Nullable
    String suite;

    @Mixin
    final DeclaredOptions options = new DeclaredOptions(importer.options());

    ExtractCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        List<TextFile> files = new ArrayList<>();
        for (String name : names) {
            files.add(TextFile.read(GrammarFile.pathOf(name)));
        }
        Importer.Imported imported = importer.read(files, options.given(), Budget.unlimited(), share -> {});
        imported.notes().forEach(terminal::report);
        if (imported.grammar().isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        if (suite != null) {
            TextFile.write(GrammarFile.pathOf(suite), Suite.write(imported.sentences()), Encoding.DEFAULT);
        }
        terminal.out().write(imported.grammar().get());
        return Status.SUCCESS.code();
    }
}
