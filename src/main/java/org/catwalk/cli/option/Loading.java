package org.catwalk.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.analysis.Suite;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.capability.MultiFile;
import org.catwalk.grammar.capability.StandIn;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;
import picocli.CommandLine;

/** The option that reads other files before a grammar. */
public final class Loading {
    @CommandLine.Option(
            names = "--load",
            paramLabel = "FILE",
            description = "Read this file first; may be repeated (acg).")
    List<String> names = new ArrayList<>();

    /** Writes the option again, as it was given. */
    public List<String> arguments() {
        return names.stream().flatMap(name -> Stream.of("--load", name)).toList();
    }

    /** A grammar with the inputs that were given after it. */
    public record Request(GrammarFile file, List<String> inputs) {
        public String onlyInput() {
            if (inputs.size() != 1) {
                throw new OptionException(
                        inputs.isEmpty()
                                ? "give a sentence after the grammar"
                                : "one argument too many: '" + inputs.get(1) + "'; put a sentence in quotation marks");
            }
            return inputs.get(0);
        }
    }

    /** The first argument is the grammar, unless the settings need none and it is no grammar's name. */
    public Request request(List<String> arguments, Settings settings) throws FileException {
        boolean named =
                !arguments.isEmpty() && Formalisms.find(arguments.get(0)).isPresent();
        for (Formalism formalism : named ? List.<Formalism>of() : Formalisms.ALL) {
            Optional<SourceText> standIn = formalism
                    .as(StandIn.class)
                    .flatMap(able -> able.standIn(settings))
                    .map(text -> new SourceText("." + formalism.extension(), text));
            if (standIn.isPresent()) {
                return new Request(
                        new GrammarFile(
                                Path.of(standIn.get().name()),
                                standIn.get(),
                                formalism.read(standIn.get(), Token.IGNORED),
                                text -> formalism.read(text, Token.IGNORED),
                                List.of()),
                        arguments);
            }
        }
        if (arguments.isEmpty()) {
            throw new OptionException("give a grammar file first");
        }
        return new Request(read(arguments.get(0)), arguments.subList(1, arguments.size()));
    }

    /** A name is relative to the grammar's folder, or else to the working one. */
    public GrammarFile read(String name) throws FileException {
        Path path = GrammarFile.pathOf(name);
        TextFile file = TextFile.read(path);
        Formalism formalism = Formalisms.of(name);
        if (!names.isEmpty() && formalism.as(MultiFile.class).isEmpty()) {
            throw new OptionException("--load does not apply to a ." + formalism.extension() + " grammar");
        }
        List<SourceText> earlier = new ArrayList<>();
        List<Path> files = new ArrayList<>(List.of(path, Suite.beside(path)));
        for (String other : names) {
            Path beside = path.resolveSibling(GrammarFile.pathOf(other));
            Path found = Files.exists(beside) ? beside : GrammarFile.pathOf(other);
            files.add(found);
            earlier.add(TextFile.read(found).source());
        }
        Function<SourceText, Loaded> reader = text -> formalism
                .as(MultiFile.class)
                .map(multi -> multi.read(text, earlier, Token.IGNORED))
                .orElseGet(() -> formalism.read(text, Token.IGNORED));
        return new GrammarFile(path, file.source(), reader.apply(file.source()).after(file.warnings()), reader, files);
    }
}
