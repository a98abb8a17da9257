package org.catwalk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.OptionException;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;
import picocli.CommandLine;

/** The option that reads other files before a grammar. */
final class Loading {
    @CommandLine.Option(
            names = "--load",
            paramLabel = "FILE",
            description = "Read this file first; may be repeated (.acg).")
    List<String> names = new ArrayList<>();

    /** A name is relative to the grammar's folder, or else to the working one. */
    GrammarFile read(String name) throws FileException {
        Path path = GrammarFile.pathOf(name);
        TextFile file = TextFile.read(path);
        Formalism formalism = Formalisms.of(name);
        if (!names.isEmpty() && !formalism.loadsOtherFiles()) {
            throw new OptionException("--load does not apply to a ." + formalism.extension() + " grammar");
        }
        List<SourceText> earlier = new ArrayList<>();
        for (String other : names) {
            Path beside = path.resolveSibling(GrammarFile.pathOf(other));
            earlier.add(TextFile.read(Files.exists(beside) ? beside : GrammarFile.pathOf(other))
                    .source());
        }
        return new GrammarFile(
                path,
                file.source(),
                formalism.read(file.source(), earlier, Token.IGNORED).after(file.warnings()));
    }
}
