package org.catwalk.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.text.Words;

/** A document for printing on A4: a title, and sections that each have a few sentences and some figures. */
public record Paper(String title, List<Section> sections) {
    /** The width of the text, in the units of a drawing. */
    static final double WIDTH = 680;

    private static final double GAP = 10;

    /**
     * One part of it. The heading may be empty.
     *
     * @param emptyLines how much room is left at its end to write in
     */
    public record Section(String heading, List<String> sentences, List<Figure> figures, int emptyLines) {}

    /** Something that is never split between pages. A text stays on the page of what follows it. */
    record Block(Drawing drawing, boolean isText) {}

    /** Returns the format that a file's name asks for, or throws {@link OptionException}. */
    public static FigureFormat formatOf(String fileName) {
        return Stream.of(FigureFormat.PDF, FigureFormat.LATEX)
                .filter(format -> fileName.toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new OptionException("'" + fileName + "' must end in .pdf or .tex"));
    }

    public Exported write(FigureFormat format) {
        return format == FigureFormat.PDF ? PaperPdf.write(title, blocks()) : latex();
    }

    /** Draws all of it on one long page, for the screen. */
    public Drawing draw() {
        List<Shape> shapes = new ArrayList<>();
        double width = WIDTH;
        double y = 0;
        for (Block block : blocks()) {
            shapes.addAll(block.drawing.moved(0, y).shapes());
            width = Math.max(width, block.drawing.width());
            y += block.drawing.height();
        }
        return new Drawing(width, y, shapes, List.of());
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(text(title, Ink.WORD, 0)));
        for (Section section : sections) {
            blocks.add(text(section.heading, Ink.WORD, section.heading.isEmpty() ? GAP : 2 * GAP));
            section.sentences.forEach(sentence -> blocks.add(text(sentence, Ink.FEATURE, 3)));
            section.figures.forEach(
                    figure -> blocks.add(new Block(figure.draw(Folding.NOTHING).framed(GAP), false)));
            blocks.add(new Block(
                    new Drawing(1, 1 + section.emptyLines * Ink.FORMULA.lineHeight(), List.of(), List.of()), false));
        }
        return blocks;
    }

    private static Block text(String text, Ink ink, double above) {
        List<String> lines = new ArrayList<>();
        for (String word : Words.split(text)) {
            int last = lines.size() - 1;
            if (last >= 0 && new Caption(lines.get(last) + " " + word, ink).width() <= WIDTH) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        List<Shape> shapes = IntStream.range(0, lines.size())
                .<Shape>mapToObj(i -> Shape.Text.at(0, above + i * ink.lineHeight(), new Caption(lines.get(i), ink)))
                .toList();
        double width =
                shapes.stream().mapToDouble(shape -> shape.bounds().width()).reduce(1, Math::max);
        return new Block(new Drawing(width, 1 + above + lines.size() * ink.lineHeight(), shapes, List.of()), true);
    }

    /** The command {@code \fitted} shrinks a figure that is too wide or too tall for the page. */
    private Exported latex() {
        return LatexWriter.document("""
                \\documentclass[a4paper]{article}
                \\usepackage[margin=15mm,bottom=22mm]{geometry}
                \\usepackage{graphicx}
                \\setlength{\\parindent}{0pt}
                \\newsavebox{\\figurebox}
                \\newcommand{\\fitted}{\\ifdim\\wd\\figurebox>\\linewidth\\sbox{\\figurebox}{\\resizebox{\\linewidth}{!}{\\usebox{\\figurebox}}}\\fi
                  \\ifdim\\dimexpr\\ht\\figurebox+\\dp\\figurebox>.88\\textheight\\sbox{\\figurebox}{\\resizebox*{!}{.88\\textheight}{\\usebox{\\figurebox}}}\\fi
                  \\par\\nopagebreak\\medskip\\usebox{\\figurebox}\\par\\penalty0\\medskip}
                """, (figures, tex) -> {
            StringBuilder out = new StringBuilder("\\section*{" + tex.of(title) + "}\n");
            for (Section section : sections) {
                out.append(section.heading.isEmpty() ? "\n" : "\n\\subsection*{" + tex.of(section.heading) + "}\n");
                section.sentences.forEach(
                        sentence -> out.append(tex.of(sentence)).append("\\par\\nopagebreak\n"));
                section.figures.forEach(figure -> out.append("\\begin{lrbox}{\\figurebox}\\large\n")
                        .append(figures.apply(figure))
                        .append("\n\\end{lrbox}\\fitted\n"));
                if (section.emptyLines > 0) {
                    out.append("\\rule{0pt}{").append(6 * section.emptyLines).append("mm}\\par\n");
                }
            }
            return out.toString();
        });
    }
}
