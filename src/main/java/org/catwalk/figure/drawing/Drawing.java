package org.catwalk.figure.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A figure laid out. Shapes are painted in order, and of two spots the later lies on top. */
public record Drawing(double width, double height, List<Shape> shapes, List<HitRegion> spots) {
    public static final Drawing EMPTY = new Drawing(0, 0, List.of(), List.of());

    private static final double GAP = 18;

    public Drawing {
        shapes = List.copyOf(shapes);
        spots = List.copyOf(spots);
    }

    /** One under another, each centred. */
    public static Drawing stack(List<Drawing> drawings) {
        double width = drawings.stream().mapToDouble(Drawing::width).max().orElse(0);
        List<Shape> shapes = new ArrayList<>();
        List<HitRegion> spots = new ArrayList<>();
        double y = 0;
        for (Drawing drawing : drawings) {
            Drawing placed = drawing.moved((width - drawing.width) / 2, y);
            shapes.addAll(placed.shapes);
            spots.addAll(placed.spots);
            y += drawing.height + GAP;
        }
        return new Drawing(width, y - GAP, shapes, spots);
    }

    public Optional<HitRegion> spotAt(double x, double y) {
        return spots.stream().filter(spot -> spot.bounds().contains(x, y)).reduce((under, over) -> over);
    }

    public List<Shape.Text> texts() {
        return shapes.stream()
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .toList();
    }

    /** Lays the other drawing over this one, on a page of the given size. */
    public Drawing with(Drawing other, double pageWidth, double pageHeight) {
        return new Drawing(
                pageWidth,
                pageHeight,
                Stream.concat(shapes.stream(), other.shapes.stream()).toList(),
                Stream.concat(spots.stream(), other.spots.stream()).toList());
    }

    /** With a margin all round. */
    public Drawing framed(double margin) {
        return new Drawing(width + 2 * margin, height + 2 * margin, shapes, spots).moved(margin, margin);
    }

    /** The same page with all that is on it moved. */
    public Drawing moved(double dx, double dy) {
        return new Drawing(
                width,
                height,
                shapes.stream().map(shape -> shape.moved(dx, dy)).toList(),
                spots.stream()
                        .map(spot -> new HitRegion(
                                spot.bounds().moved(dx, dy), spot.origin(), spot.subject(), spot.folds(), spot.hint()))
                        .toList());
    }
}
