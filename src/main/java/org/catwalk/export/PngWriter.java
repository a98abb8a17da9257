package org.catwalk.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.grammar.option.OptionException;

final class PngWriter {
    private static final long MOST_PIXELS = 60_000_000;

    private PngWriter() {}

    static Exported write(Drawing drawing, double scale) {
        int width = (int) Math.ceil(drawing.width() * scale);
        int height = (int) Math.ceil(drawing.height() * scale);
        if ((long) width * height > MOST_PIXELS) {
            throw new OptionException("the picture would be " + width + " by " + height
                    + " pixels; choose a smaller scale, or SVG or PDF");
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        Lettering lettering = new Lettering();
        try {
            for (Shape shape : drawing.shapes()) {
                paint(
                        shape instanceof Shape.Text text
                                ? new Outlines.Painted(
                                        lettering.outline(text),
                                        Optional.of(text.caption().ink().tone()),
                                        Optional.empty())
                                : Outlines.of(shape),
                        graphics);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(image, "png", bytes);
            return new Exported(bytes.toByteArray(), lettering.warnings());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void paint(Outlines.Painted painted, Graphics2D graphics) {
        painted.fill().ifPresent(tone -> {
            graphics.setColor(new Color(Outlines.rgb(tone)));
            graphics.fill(painted.path());
        });
        painted.pen().ifPresent(pen -> {
            float[] dashes = dashes(pen);
            graphics.setColor(new Color(Outlines.rgb(pen.tone())));
            graphics.setStroke(new BasicStroke(
                    (float) pen.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_MITER,
                    10,
                    dashes.length == 0 ? null : dashes,
                    0));
            graphics.draw(painted.path());
        });
    }

    static float[] dashes(Pen pen) {
        double[] pattern = pen.dash().pattern();
        return pattern.length == 0 ? new float[0] : new float[] {(float) pattern[0], (float) pattern[1]};
    }
}
