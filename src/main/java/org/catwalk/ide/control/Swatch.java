package org.catwalk.ide.control;

import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import org.catwalk.figure.drawing.Drawing;

/** A small drawing at its own size, such as a mark in a legend. */
public final class Swatch extends Region {
    private final Drawing drawing;
    private final Canvas canvas;
    private final Palette palette = new Palette(this::requestLayout);

    public Swatch(Drawing drawing) {
        this.drawing = drawing;
        this.canvas = new Canvas(drawing.width(), drawing.height());
        getChildren().addAll(canvas, palette);
        setMinSize(drawing.width(), drawing.height());
    }

    @Override
    protected void layoutChildren() {
        canvas.getGraphicsContext2D().clearRect(0, 0, drawing.width(), drawing.height());
        Painter painter = new Painter(canvas.getGraphicsContext2D(), palette);
        drawing.shapes().forEach(shape -> painter.paint(shape, 1));
    }
}
