package org.catwalk.export;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Face;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;

/** Writes pages that are the size of their figures. Text is searchable, unless it had to be drawn from a system font. */
final class PdfWriter {
    /** Viewers refuse a longer side. */
    private static final double LONGEST_SIDE = 14_400;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Lettering lettering;
    private final Map<Face, PDFont> fonts;

    private PdfWriter(PDDocument document, PDPageContentStream page, Lettering lettering, Map<Face, PDFont> fonts) {
        this.lettering = lettering;
        this.fonts = fonts;
        this.document = document;
        this.page = page;
    }

    static Exported write(Drawing drawing) {
        return write(List.of(drawing));
    }

    /** Writes a page for each drawing. */
    static Exported write(List<Drawing> pages) {
        Lettering lettering = new Lettering();
        Map<Face, PDFont> fonts = new EnumMap<>(Face.class);
        try (PDDocument document = new PDDocument()) {
            for (Drawing drawing : pages) {
                double scale = Math.min(0.75, LONGEST_SIDE / Math.max(drawing.width(), drawing.height()));
                PDPage sheet = new PDPage(
                        new PDRectangle((float) (drawing.width() * scale), (float) (drawing.height() * scale)));
                document.addPage(sheet);
                try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                    page.transform(new Matrix(new AffineTransform(scale, 0, 0, -scale, 0, drawing.height() * scale)));
                    PdfWriter writer = new PdfWriter(document, page, lettering, fonts);
                    for (Shape shape : drawing.shapes()) {
                        writer.paint(shape);
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return new Exported(bytes.toByteArray(), lettering.warnings());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void paint(Shape shape) throws IOException {
        if (!(shape instanceof Shape.Text text)) {
            paint(Outlines.of(shape));
            return;
        }
        Ink ink = text.caption().ink();
        if (!lettering.isPlain(text.caption())) {
            paint(new Outlines.Painted(lettering.outline(text), Optional.of(ink.tone()), Optional.empty()));
            return;
        }
        if (!fonts.containsKey(ink.face())) {
            fonts.put(ink.face(), PDType0Font.load(document, lettering.font(ink.face()), true));
        }
        page.setNonStrokingColor(new Color(Outlines.rgb(ink.tone())));
        page.beginText();
        page.setFont(fonts.get(ink.face()), (float) ink.size());
        page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) text.bounds().x(), (float) text.baseline()));
        page.showText(text.caption().text());
        page.endText();
    }

    private void paint(Outlines.Painted painted) throws IOException {
        if (painted.fill().isPresent()) {
            page.setNonStrokingColor(new Color(Outlines.rgb(painted.fill().get())));
            trace(painted.path());
            page.fill();
        }
        if (painted.pen().isPresent()) {
            Pen pen = painted.pen().get();
            page.setStrokingColor(new Color(Outlines.rgb(pen.tone())));
            page.setLineWidth((float) pen.width());
            page.setLineDashPattern(PngWriter.dashes(pen), 0);
            trace(painted.path());
            page.stroke();
        }
    }

    private void trace(Path2D path) throws IOException {
        float[] at = new float[6];
        for (PathIterator part = path.getPathIterator(null, 0.02); !part.isDone(); part.next()) {
            switch (part.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
                default -> page.closePath();
            }
        }
    }
}
