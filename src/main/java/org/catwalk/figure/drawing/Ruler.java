package org.catwalk.figure.drawing;

import java.util.ArrayList;
import java.util.List;

/** What a layout measures in: points, or the cells of a terminal. */
public enum Ruler {
    POINTS(26, 7, 5),
    CELLS(3, 1, 1);

    /** This is the gap between premises. */
    public final double gap;

    /** This is the height of a bar with the room round it. */
    public final double bar;

    /** This is the space between a bar and its rule's name. */
    public final double space;

    Ruler(double gap, double bar, double space) {
        this.gap = gap;
        this.bar = bar;
        this.space = space;
    }

    public double width(Caption caption) {
        return this == POINTS ? caption.width() : TextGrid.width(caption.text());
    }

    public double height(Caption caption) {
        return this == POINTS ? caption.ink().lineHeight() : 1;
    }

    public double width(List<Caption> lines) {
        return lines.stream().mapToDouble(this::width).max().orElse(0);
    }

    public double height(List<Caption> lines) {
        return lines.stream().mapToDouble(this::height).sum();
    }

    /** Returns the offset that centres one length in another. */
    public double centring(double inner, double outer) {
        return this == POINTS ? (outer - inner) / 2 : Math.floor((outer - inner) / 2);
    }

    /** Sets the lines one under another, each centred in the box. */
    public List<Shape> stack(List<Caption> lines, Box box) {
        List<Shape> shapes = new ArrayList<>();
        double y = box.y();
        for (Caption line : lines) {
            double width = width(line);
            shapes.add(new Shape.Text(new Box(box.x() + centring(width, box.width()), y, width, height(line)), line));
            y += height(line);
        }
        return shapes;
    }
}
