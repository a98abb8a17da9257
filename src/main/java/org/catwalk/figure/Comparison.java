package org.catwalk.figure;

import java.util.List;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;

/**
 * Two figures together, with a frame round each part of one that the other lacks. They stand side by side, unless
 * they are so wide that they fit a screen better one under the other.
 */
public record Comparison(String firstTitle, Figure first, String secondTitle, Figure second) implements Figure {
    private static final double GAP = 36;
    private static final double SCREEN_SHAPE = 1.4;

    @Override
    public Drawing draw(Folding folding) {
        Difference difference = halves(folding);
        Drawing one = titled(firstTitle, difference.first());
        Drawing other = titled(secondTitle, difference.second());
        Drawing beside = one.with(
                other.moved(one.width() + GAP, 0),
                one.width() + GAP + other.width(),
                Math.max(one.height(), other.height()));
        Drawing under = one.with(
                other.moved(0, one.height() + GAP / 2),
                Math.max(one.width(), other.width()),
                one.height() + GAP / 2 + other.height());
        return size(beside) <= size(under) ? beside : under;
    }

    /** Returns each figure by itself, for a screen that lets each scroll. */
    public Difference halves(Folding folding) {
        return Difference.between(first.draw(folding), second.draw(folding));
    }

    @Override
    public String text(int width) {
        return firstTitle + "\n" + first.text(width) + "\n\n" + secondTitle + "\n" + second.text(width);
    }

    private static double size(Drawing drawing) {
        return Math.max(drawing.width(), drawing.height() * SCREEN_SHAPE);
    }

    private static Drawing titled(String title, Drawing drawing) {
        Shape.Text heading = Shape.Text.at(0, 0, new Caption(title, Ink.ITEM));
        double top = heading.bounds().bottom() + 10;
        double width = Math.max(heading.bounds().width(), drawing.width());
        Drawing head = new Drawing(
                width, top, List.of(heading, Shape.Line.between(0, top - 7, width, top - 7, Pen.HAIRLINE)), List.of());
        return head.with(drawing.moved(0, top), width, top + drawing.height());
    }
}
