package org.catwalk.ide.control;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Shape;

/** A whole drawing, made small enough for the room that the style sheet gives it. */
public final class Thumbnail extends Region {
    private static final double LARGEST = 0.7;

    private final Canvas canvas = new Canvas();
    private final Palette palette = new Palette(this::requestLayout);
    private Drawing drawing = Drawing.EMPTY;

    public Thumbnail() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().add("thumbnail");
    }

    public Drawing drawing() {
        return drawing;
    }

    public void show(Drawing next) {
        if (palette.getParent() == null) {
            getChildren().add(palette);
        }
        drawing = next;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (drawing.shapes().isEmpty()) {
            return;
        }
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        double scale = Math.min(
                LARGEST * palette.textScale(), Math.min(getWidth() / drawing.width(), getHeight() / drawing.height()));
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.setTransform(
                scale,
                0,
                0,
                scale,
                (getWidth() - scale * drawing.width()) / 2,
                (getHeight() - scale * drawing.height()) / 2);
        Painter painter = new Painter(graphics, palette);
        for (Shape shape : drawing.shapes()) {
            painter.paint(shape, scale);
        }
    }
}
