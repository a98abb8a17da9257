package org.catwalk.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.semantics.truth.Evaluation;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.Sibling;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The option that names the model in which readings are judged. */
public final class ModelOption {
    @CommandLine.Option(
            names = "--model",
            paramLabel = "PATH",
            description = "Judge readings in this model, not in the .model file beside the grammar.")
    @Nullable
    public String name;

    /** Returns the model in use. One that is named must be usable, but a broken one beside the grammar is only left out. */
    public Optional<Model> read(GrammarFile file, Parser parser, Terminal terminal) throws FileException {
        if (name != null) {
            Arguments.logic(parser.grammar(), parser.settings(), "--model");
            return Optional.of(require(path(file), terminal));
        }
        Path beside = path(file);
        if (file.files().isEmpty()
                || Interpreted.of(parser.grammar(), parser.settings()).isEmpty()
                || !Files.exists(beside)) {
            return Optional.empty();
        }
        try {
            TextFile text = TextFile.read(beside);
            ModelReader.Read read = ModelReader.read(text.source(), Token.IGNORED);
            GrammarFile.report(text.warnings(), text.source(), terminal);
            if (!read.hasErrors()) {
                return Optional.of(read.model());
            }
            Diagnostic first = read.diagnostics().get(0);
            terminal.report(Diagnostic.warning(first.span(), "this model is not used: " + first.message())
                    .report(text.source()));
        } catch (FileException e) {
            terminal.complain("warning: the model is not used: " + e.getMessage());
        }
        return Optional.empty();
    }

    /** A name is relative to the working folder, or else to the grammar's. */
    public Path path(GrammarFile file) throws FileException {
        if (name == null) {
            return Sibling.of(file.path(), Model.EXTENSION);
        }
        Path named = GrammarFile.pathOf(name);
        Path beside = file.path().resolveSibling(named);
        return !Files.exists(named) && Files.exists(beside) ? beside : named;
    }

    /** Reads a model and reports its diagnostics, or throws if it has errors. */
    public static Model require(Path path, Terminal terminal) throws FileException {
        TextFile text = TextFile.read(path);
        ModelReader.Read read = ModelReader.read(text.source(), Token.IGNORED);
        GrammarFile.report(
                Stream.concat(text.warnings().stream(), read.diagnostics().stream())
                        .toList(),
                text.source(),
                terminal);
        if (read.hasErrors()) {
            throw new FileException(path.toString(), "this model has errors");
        }
        return read.model();
    }

    /**
     * Returns what a reading comes to, if there is a model and the reading has a meaning. The listing's clock stands still
     * meanwhile, so that a slow truth costs no reading its place in the list.
     */
    public static Optional<Evaluation> evaluate(
            Reading reading, Optional<Model> model, Budget judging, Budget listing) {
        List<Evaluation> found = new ArrayList<>();
        model.ifPresent(world -> listing.idle(
                () -> Meaningful.of(reading).ifPresent(meaning -> found.add(Evaluation.of(meaning, world, judging)))));
        return found.stream().findFirst();
    }
}
