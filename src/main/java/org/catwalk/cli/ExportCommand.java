package org.catwalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.option.ModelOption;
import org.catwalk.cli.option.Overwriting;
import org.catwalk.cli.option.Picking;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.export.Exported;
import org.catwalk.export.FigureFormat;
import org.catwalk.export.Handout;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.model.ModelFigure;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Writes a sentence's figure or a handout. With no sentence, writes the grammar in another form.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk export english.pcg \"John sleeps\" --output proof.pdf",
            "  catwalk export english.pcg \"John sleeps\" --view chart --step 5 --output chart.svg",
            "  catwalk export english.pcg \"John sleeps\" --output handout.html",
            "  catwalk export park.model --output park.svg",
            "  catwalk export english.cdg --format pdtg --output english.pdtg"
        })
final class ExportCommand implements Callable<Integer> {
    private static final String HANDOUT = "html";
    private static final String MODEL = "model";
    private static final double LARGEST_SCALE = 100;

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE [SENTENCE]",
            hideParamSyntax = true,
            description = "The grammar, then a sentence in quotation marks.")
    List<String> arguments = new ArrayList<>();

    @CommandLine.Option(
            names = "--format",
            paramLabel = "NAME",
            description = {
                "svg, pdf, png, latex, dot or html; by default that of the output's extension.",
                "With no sentence: pdtg or cfg for .cdg, normal for .cclg."
            })
    String format = "";

    @CommandLine.Option(names = "--output", paramLabel = "PATH", description = "Write to this file.")
    @Nullable
    String output;

    @CommandLine.Option(names = "--scale", paramLabel = "X", description = "Pixels to a point in a PNG (default 2).")
    double scale = FigureFormat.Manner.USUAL.scale();

    @CommandLine.Option(names = "--snippet", description = "Leave out the preamble of LaTeX.")
    boolean snippet;

    @Mixin
    final Picking picking = new Picking();

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Mixin
    final Loading loading = new Loading();

    @Mixin
    final ModelOption model = new ModelOption();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        if (!arguments.isEmpty() && arguments.get(0).toLowerCase(Locale.ROOT).endsWith(Model.EXTENSION)) {
            return drawModel(GrammarFile.pathOf(arguments.get(0)));
        }
        Loading.Request request = loading.request(arguments, options.given());
        GrammarFile read = request.file();
        protect(read.files());
        protect(List.of(model.path(read)));
        if (MODEL.equals(picking.view)) {
            return drawModel(model.path(read));
        }
        if (model.name != null) {
            throw new OptionException("--model goes with --view model");
        }
        Optional<Grammar> grammar = read.grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        if (request.inputs().isEmpty()) {
            deliver(listing(grammar.get()).getBytes(UTF_8));
            return Status.SUCCESS.code();
        }
        Optional<FigureFormat> kind = figureFormat();
        Parser parser = new Parser(grammar.get(), options.given());
        Budget budget = parser.budget(() -> false);
        Parse parse = parser.parse(Words.ofSentence(request.onlyInput()), budget, Trace.NONE);
        budget.allowFinishing();
        Optional<Exported> exported = budget.govern(() -> kind.isEmpty()
                ? Optional.of(Handout.write(read.source(), parse, picking.readingView(parser), picking.terms, budget))
                : picking.figure(parse, kind.get(), budget)
                        .map(figure -> kind.get().write(figure, new FigureFormat.Manner(scale, snippet))));
        if (exported.isPresent()) {
            deliver(exported.get());
        } else {
            terminal.complain("there is nothing to draw, as the sentence is "
                    + parse.verdict().word() + ". " + parse.reason());
        }
        return Status.of(parse.verdict()).code();
    }

    private int drawModel(Path path) throws FileException {
        if (arguments.size() > 1) {
            throw new OptionException("a model is drawn without a sentence");
        }
        if (picking.view != null && !picking.view.equals(MODEL)) {
            throw new OptionException("a " + Model.EXTENSION + " file has only --view " + MODEL);
        }
        protect(List.of(path));
        FigureFormat kind = figureFormat()
                .orElseThrow(() -> new OptionException("a model has no handout; give --format svg, pdf, png or latex"));
        Figure figure = new ModelFigure(ModelOption.require(path, terminal));
        deliver(options.given()
                .budget(() -> false)
                .govern(() -> kind.write(figure, new FigureFormat.Manner(scale, snippet))));
        return Status.SUCCESS.code();
    }

    private void protect(List<Path> inputs) throws FileException {
        if (output != null) {
            Overwriting.refuse(GrammarFile.pathOf(output), inputs);
        }
    }

    private String listing(Grammar grammar) {
        List<Named> listings = Listings.of(grammar.formalism());
        if (listings.isEmpty() || format.isEmpty()) {
            throw new OptionException("give a sentence to draw"
                    + (listings.isEmpty()
                            ? "; a ." + grammar.formalism().extension() + " grammar has no other form to export"
                            : ", or --format " + listings.get(0).name()));
        }
        Settings settings = options.given();
        settings.check(grammar.formalism());
        return grammar.as(Listings.Source.class)
                .orElseThrow()
                .listing(Named.pick(listings, format, "format").name(), settings, settings.budget(() -> false));
    }

    /** Returns the format that was asked for, or nothing if it is a handout. */
    private Optional<FigureFormat> figureFormat() {
        String name = (format.isEmpty() ? requireNonNullElse(output, "").replaceFirst(".*\\.", "") : format)
                .toLowerCase(Locale.ROOT);
        Optional<FigureFormat> kind = Arrays.stream(FigureFormat.values())
                .filter(known ->
                        known.keyword().equals(name) || known.extension().equals(name))
                .findFirst();
        if (kind.isEmpty() && !name.equals(HANDOUT)) {
            throw new OptionException(
                    "give --format svg, pdf, png, latex, dot or html, or an --output that ends in .svg, .pdf, .png, .tex, .dot or .html");
        }
        if (output == null && kind.filter(known -> !known.isText()).isPresent()) {
            throw new OptionException("a " + kind.get().title() + " needs --output");
        }
        if (!(scale > 0 && scale <= LARGEST_SCALE)) {
            throw new OptionException("--scale needs a number above 0, up to " + (int) LARGEST_SCALE);
        }
        return kind;
    }

    private void deliver(Exported exported) throws FileException {
        deliver(exported.bytes());
        exported.warnings().forEach(warning -> terminal.complain("warning: " + warning));
    }

    private void deliver(byte[] bytes) throws FileException {
        if (output == null) {
            terminal.out().write(new String(bytes, UTF_8));
        } else {
            TextFile.write(GrammarFile.pathOf(output), bytes);
        }
    }
}
