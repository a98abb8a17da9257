package org.catwalk.export;

import java.util.Locale;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.grammar.option.OptionException;

/** What a figure can be written as. */
public enum FigureFormat {
    SVG("SVG", "svg"),
    PDF("PDF", "pdf"),
    PNG("PNG", "png"),
    LATEX("LaTeX", "tex"),
    DOT("DOT", "dot");

    /**
     * How a figure is written.
     *
     * @param scale pixels to a point, for PNG
     * @param snippet for LaTeX, whether to leave the preamble out
     */
    public record Manner(double scale, boolean snippet) {
        public static final Manner USUAL = new Manner(2, false);
    }

    private final String title;
    private final String extension;

    FigureFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isText() {
        return this != PDF && this != PNG;
    }

    public boolean suits(Figure figure) {
        return this != DOT || DotWriter.write(figure).isPresent();
    }

    /** Throws {@link OptionException} if the figure does not suit, or is too large for a PNG. */
    public Exported write(Figure figure, Manner manner) {
        return switch (this) {
            case SVG -> Exported.of("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + SvgWriter.write(page(figure)));
            case PDF -> PdfWriter.write(page(figure));
            case PNG -> PngWriter.write(page(figure), manner.scale);
            case LATEX -> LatexWriter.write(figure, manner.snippet);
            case DOT ->
                Exported.of(DotWriter.write(figure)
                        .orElseThrow(() -> new OptionException("this figure is no graph, so it has no DOT form")));
        };
    }

    static Drawing page(Figure figure) {
        return figure.draw(Folding.NOTHING).framed(10);
    }
}
