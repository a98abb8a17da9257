package org.catwalk.cli.report;

import org.catwalk.cli.option.Format;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.ModelOption;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.parsing.Parser;
import org.catwalk.source.FileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that say how a parse is printed. */
public final class Report {
    private static final int USUAL_READINGS = 20;

    @CommandLine.Mixin
    public final Format format = new Format();

    @CommandLine.Option(
            names = "--max-readings",
            paramLabel = "N",
            description = "List at most this many readings (default 20; 0 only counts).")
    int maxReadings = USUAL_READINGS;

    @CommandLine.Option(names = "--view", paramLabel = "NAME", description = "The figure that a reading prints as.")
    @Nullable
    String view;

    @CommandLine.Option(names = "--terms", description = "Print the meaning at each node of a figure.")
    boolean terms;

    @CommandLine.Mixin
    final ModelOption model = new ModelOption();

    /** Throws {@link OptionException} if one of the options is unusable. */
    public ParsePrinter printer(GrammarFile file, Parser parser, Terminal terminal) throws FileException {
        if (maxReadings < 0) {
            throw new OptionException("--max-readings needs a whole number from 0 up, not '" + maxReadings + "'");
        }
        Formalism formalism = parser.grammar().formalism();
        String figure = Named.pick(
                        formalism.views(),
                        view == null ? formalism.views().get(0).name() : view,
                        "view")
                .name();
        return new ParsePrinter(
                format.among(Formats.of(formalism)),
                figure,
                terms,
                parser.settings().best().orElse(maxReadings),
                model.read(file, parser, terminal));
    }
}
