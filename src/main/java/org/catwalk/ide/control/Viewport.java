package org.catwalk.ide.control;

import java.util.ArrayList;
import java.util.List;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;

/** Which part of a drawing a pane shows, and how large. It keeps the drawing fitted until the user zooms. */
final class Viewport {
    private static final double MARGIN = 12;
    private static final double SMALLEST = 0.02;
    private static final double LARGEST = 6;

    private boolean whole;
    private double width;
    private double height;
    private Drawing drawing = Drawing.EMPTY;
    private boolean fitted = true;
    private double scale = 1;
    private double left;
    private double top;

    double scale() {
        return scale;
    }

    /** Returns the part of the drawing's plane that shows. */
    Box visible() {
        return new Box(-left / scale, -top / scale, width / scale, height / scale);
    }

    /** Takes the sizes in. While fitted, the scale is the largest between the bounds at which the drawing fits. */
    void update(Drawing shown, double paneWidth, double paneHeight, double least, double most) {
        drawing = shown;
        width = paneWidth;
        height = paneHeight;
        if (fitted) {
            double byWidth = (width - 2 * MARGIN) / Math.max(1, drawing.width());
            double byHeight = (height - 2 * MARGIN) / Math.max(1, drawing.height());
            double fitting = Math.min(byWidth, byHeight);
            scale = Math.max(whole ? SMALLEST : Math.max(SMALLEST, least), Math.min(most, fitting));
        }
        settle();
    }

    /** Returns the bars along the pane's edges that tell which part of a large drawing shows. */
    List<Box> scrollMarks() {
        Box seen = visible();
        List<Box> marks = new ArrayList<>();
        if (seen.width() < drawing.width()) {
            marks.add(
                    new Box(width * seen.x() / drawing.width(), height - 7, width * seen.width() / drawing.width(), 5));
        }
        if (seen.height() < drawing.height()) {
            marks.add(new Box(
                    width - 7, height * seen.y() / drawing.height(), 5, height * seen.height() / drawing.height()));
        }
        return marks;
    }

    /** Shows all of the drawing, however small that makes it, or else as much as can be read. */
    void fit(boolean all) {
        whole = all;
        fitted = true;
    }

    /** The point of the pane stays where it is. */
    void zoom(double factor, double x, double y) {
        double next = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
        left = x - (x - left) * next / scale;
        top = y - (y - top) * next / scale;
        scale = next;
        fitted = false;
        settle();
    }

    void pan(double dx, double dy) {
        left += dx;
        top += dy;
        settle();
    }

    /** Pans no further than it takes to show the box. */
    void reveal(Box box) {
        Box seen = visible().grown(-MARGIN / scale, -MARGIN / scale);
        pan(
                scale * (Math.min(0, seen.right() - box.right()) + Math.max(0, seen.x() - box.x())),
                scale * (Math.min(0, seen.bottom() - box.bottom()) + Math.max(0, seen.y() - box.y())));
    }

    /** Pans until the box is as near to the middle as it can be. */
    void centre(Box box) {
        Box seen = visible();
        pan(scale * (seen.centre() - box.centre()), scale * (seen.middle() - box.middle()));
    }

    /** Returns where a box of the drawing is in the pane. */
    Box onScreen(Box box) {
        return new Box(left + box.x() * scale, top + box.y() * scale, box.width() * scale, box.height() * scale);
    }

    private void settle() {
        left = settle(left, drawing.width() * scale, width);
        top = settle(top, drawing.height() * scale, height);
    }

    /** What fits is centred, and what does not cannot be pushed out of sight. */
    private static double settle(double offset, double length, double room) {
        return length + 2 * MARGIN <= room + 0.5
                ? (room - length) / 2
                : Math.min(MARGIN, Math.max(room - MARGIN - length, offset));
    }
}
