package org.catwalk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.option.Overwriting;
import org.catwalk.cli.terminal.Meter;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.export.Exported;
import org.catwalk.export.Paper;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lesson.worksheet.ExerciseSheet;
import org.catwalk.lesson.worksheet.SheetStyle;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes sentences with blank derivations for students, and an answer key.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk worksheet first.pcg \"Bob runs\" \"*runs Bob\" --output sheet.pdf",
            "  catwalk worksheet first.pcg --output sheet.tex --answers key.tex"
        })
final class WorksheetCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE [SENTENCE...]",
            hideParamSyntax = true,
            description =
                    "The grammar, then each sentence in quotation marks; by default those of its suite. A star marks one that should be rejected.")
    List<String> arguments = new ArrayList<>();

    @CommandLine.Option(
            names = "--output",
            required = true,
            paramLabel = "PATH",
            description = "Write the worksheet to this .pdf or .tex file.")
    String output = "";

    @CommandLine.Option(
            names = "--answers",
            paramLabel = "PATH",
            description = "Write the key to this .pdf or .tex file.")
    @Nullable
    String answers;

    @CommandLine.Option(names = "--title", paramLabel = "TEXT", description = "The heading of the first page.")
    @Nullable
    String title;

    @CommandLine.Option(names = "--view", paramLabel = "NAME", description = "The figure to fill in, as for parse.")
    String view = "";

    @CommandLine.Option(names = "--terms", description = "Ask for the meaning at each node too.")
    boolean terms;

    @CommandLine.Option(names = "--bare", description = "Leave empty room in place of each outline.")
    boolean bare;

    @CommandLine.Option(names = "--no-lexicon", description = "Leave out the words' entries.")
    boolean noLexicon;

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Mixin
    final Loading loading = new Loading();

    WorksheetCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        Loading.Request request = loading.request(arguments, options.given());
        GrammarFile read = request.file();
        List<Path> targets = targets(read);
        Optional<Grammar> grammar = read.grammar(terminal);
        Optional<List<Expectation>> lines = request.inputs().isEmpty()
                ? suite(read)
                : Optional.of(request.inputs().stream()
                        .map(WorksheetCommand::expectation)
                        .toList());
        if (grammar.isEmpty() || lines.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        SheetStyle style = new SheetStyle(
                title != null
                        ? title
                        : SheetStyle.usualTitle(String.valueOf(read.path().getFileName())),
                view,
                terms,
                !noLexicon,
                !bare);
        ExerciseSheet sheet;
        try (Meter meter = Meter.on(terminal)) {
            sheet = ExerciseSheet.of(
                    grammar.get(), read.source(), lines.get(), options.given(), style, meter, () -> false);
        }
        Set<String> warnings = new LinkedHashSet<>(sheet.remarks());
        for (int i = 0; i < targets.size(); i++) {
            Exported exported = (i == 0 ? sheet.questions() : sheet.key())
                    .write(Paper.formatOf(targets.get(i).toString()));
            TextFile.write(targets.get(i), exported.bytes());
            warnings.addAll(exported.warnings());
        }
        warnings.forEach(warning -> terminal.complain("warning: " + warning));
        return Status.of(sheet.status()).code();
    }

    /** Returns the files for the worksheet and perhaps the key, once it is clear that they may be written. */
    private List<Path> targets(GrammarFile read) throws FileException {
        List<Path> targets = new ArrayList<>();
        for (String name : answers == null ? List.of(output) : List.of(output, answers)) {
            Path target = GrammarFile.pathOf(name);
            Overwriting.refuse(target, read.files());
            Paper.formatOf(name);
            if (!targets.isEmpty() && isSameFile(target, targets.get(0))) {
                throw new OptionException("--output and --answers name the same file");
            }
            targets.add(target);
        }
        return targets;
    }

    private static boolean isSameFile(Path one, Path other) throws FileException {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isSameFile(one, other)
                    : one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw new FileException(one.toString(), e);
        }
    }

    /** Returns the sentences of the suite, unless it has errors. */
    private Optional<List<Expectation>> suite(GrammarFile read) throws FileException {
        Path path = Suite.beside(read.path());
        if (!Files.exists(path)) {
            throw new OptionException("give some sentences, as there is no suite " + path);
        }
        SourceText source = TextFile.read(path).source();
        Suite suite = Suite.read(source);
        GrammarFile.report(suite.diagnostics(), source, terminal);
        return Optional.of(suite.expectations())
                .filter(lines -> suite.diagnostics().stream().noneMatch(Diagnostic::isError));
    }

    private static Expectation expectation(String sentence) {
        boolean starred = sentence.matches("(?s)\\*\\S.*");
        return new Expectation(
                Words.ofSentence(sentence.substring(starred ? 1 : 0)),
                !starred,
                Optional.empty(),
                Optional.empty(),
                Settings.DEFAULT,
                new Span(0, 0));
    }
}
