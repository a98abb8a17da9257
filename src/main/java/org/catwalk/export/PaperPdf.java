package org.catwalk.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;

/** Puts the blocks of a paper on A4 pages. A figure that would be too small upright gets a page that lies on its side. */
final class PaperPdf {
    private static final double POINTS = 0.75;
    private static final double MARGIN = 42;
    private static final double SMALL = 0.6;
    private static final double ILLEGIBLE = 0.4;
    private static final float LONG_SIDE = PDRectangle.A4.getHeight();
    private static final float SHORT_SIDE = PDRectangle.A4.getWidth();
    private static final PDRectangle SIDEWAYS = new PDRectangle(LONG_SIDE, SHORT_SIDE);

    /** A figure has to leave this much of its page to the heading above it. */
    private static final double HEADROOM = 90;

    private final PDDocument document;
    private final PDDocument pieces;
    private final LayerUtility layers;
    private final List<Paper.Block> blocks;
    private PDPage page = new PDPage(PDRectangle.A4);
    private double top;

    private PaperPdf(PDDocument document, PDDocument pieces, List<Paper.Block> blocks) {
        this.document = document;
        this.pieces = pieces;
        this.layers = new LayerUtility(document);
        this.blocks = blocks;
    }

    /** Each block is first written as a page of its own, which can then be placed at any scale. */
    static Exported write(String title, List<Paper.Block> blocks) {
        Exported written =
                PdfWriter.write(blocks.stream().map(Paper.Block::drawing).toList());
        List<String> warnings = new ArrayList<>(written.warnings());
        if (blocks.stream().anyMatch(block -> scale(block, pageFor(block)) < ILLEGIBLE)) {
            warnings.add("a figure had to be made very small to fit its page");
        }
        try (PDDocument pieces = Loader.loadPDF(written.bytes());
                PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            PaperPdf writer = new PaperPdf(document, pieces, blocks);
            int start = 0;
            for (int i = 0; i < blocks.size(); i++) {
                if (!blocks.get(i).isText()) {
                    writer.placeTogether(start, i);
                    start = i + 1;
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return new Exported(bytes.toByteArray(), warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double scale(Paper.Block block, PDRectangle size) {
        return Math.min(
                1,
                Math.min(
                        (size.getWidth() - 2 * MARGIN)
                                / (POINTS * block.drawing().width()),
                        (size.getHeight() - 2 * MARGIN - HEADROOM)
                                / (POINTS * block.drawing().height())));
    }

    private static PDRectangle pageFor(Paper.Block block) {
        double upright = scale(block, PDRectangle.A4);
        return upright < SMALL && scale(block, SIDEWAYS) > upright ? SIDEWAYS : PDRectangle.A4;
    }

    private static double height(Paper.Block block, PDRectangle size) {
        return POINTS * block.drawing().height() * scale(block, size);
    }

    /** Places some texts and the figure that follows them, on a new page unless all of them fit on this one. */
    private void placeTogether(int first, int last) throws IOException {
        List<Paper.Block> group = blocks.subList(first, last + 1);
        if (document.getNumberOfPages() > 0
                && group.stream().allMatch(block -> block.drawing().shapes().isEmpty())) {
            top -= height(blocks.get(last), page.getMediaBox());
            return;
        }
        PDRectangle size = pageFor(blocks.get(last));
        double needed = group.stream().mapToDouble(block -> height(block, size)).sum();
        if (top - needed < MARGIN || size.getWidth() > page.getMediaBox().getWidth()) {
            turn(size);
        }
        for (int i = first; i <= last; i++) {
            place(i);
        }
    }

    private void turn(PDRectangle size) {
        page = new PDPage(size);
        document.addPage(page);
        top = size.getHeight() - MARGIN;
    }

    private void place(int index) throws IOException {
        PDRectangle size = page.getMediaBox();
        double height = height(blocks.get(index), size);
        if (top - height < MARGIN) {
            turn(size);
        }
        top -= height;
        PDFormXObject piece = layers.importPageAsForm(pieces, index);
        float scale = (float) (height / piece.getBBox().getHeight());
        try (PDPageContentStream out =
                new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true)) {
            out.saveGraphicsState();
            out.transform(new Matrix(scale, 0, 0, scale, (float) MARGIN, (float) top));
            out.drawForm(piece);
            out.restoreGraphicsState();
        }
    }
}
