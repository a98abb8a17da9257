package org.catwalk.figure.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catwalk.source.Origin;

/** A figure laid out. Shapes are painted in order, and of two regions the later lies on top. A pane that cannot show
 * all of it starts at its first region. */
public record Drawing(double width, double height, List<Shape> shapes, List<HitRegion> regions) {
    public static final Drawing EMPTY = new Drawing(0, 0, List.of(), List.of());

    private static final double GAP = 18;

    public Drawing {
        shapes = List.copyOf(shapes);
        regions = List.copyOf(regions);
    }

    /** Puts the drawings one under another, each centred. */
    public static Drawing stack(List<Drawing> drawings) {
        double width = drawings.stream().mapToDouble(Drawing::width).max().orElse(0);
        List<Shape> shapes = new ArrayList<>();
        List<HitRegion> regions = new ArrayList<>();
        double y = 0;
        for (Drawing drawing : drawings) {
            Drawing placed = drawing.moved((width - drawing.width) / 2, y);
            shapes.addAll(placed.shapes);
            regions.addAll(placed.regions);
            y += drawing.height + GAP;
        }
        return new Drawing(width, y - GAP, shapes, regions);
    }

    public Optional<HitRegion> regionAt(double x, double y) {
        return regions.stream().filter(region -> region.bounds().contains(x, y)).reduce((under, over) -> over);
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
                Stream.concat(regions.stream(), other.regions.stream()).toList());
    }

    /** Draws a frame round each box. A pane starts at the first region, so the first box becomes that. */
    public Drawing marking(List<Box> boxes, Pen pen) {
        List<Shape> frames = boxes.stream()
                .<Shape>map(box -> new Shape.Panel(box, null, pen))
                .toList();
        List<HitRegion> start = boxes.stream()
                .limit(1)
                .map(box -> HitRegion.of(box, Origin.NONE))
                .toList();
        return new Drawing(0, 0, List.of(), start)
                .with(this, 0, 0)
                .with(new Drawing(0, 0, frames, List.of()), width, height);
    }

    /** Adds a margin all round. */
    public Drawing framed(double margin) {
        return new Drawing(width + 2 * margin, height + 2 * margin, shapes, regions).moved(margin, margin);
    }

    /** Returns the same page with all that is on it moved. */
    public Drawing moved(double dx, double dy) {
        return new Drawing(
                width,
                height,
                shapes.stream().map(shape -> shape.moved(dx, dy)).toList(),
                regions.stream()
                        .map(region -> region.at(region.bounds().moved(dx, dy)))
                        .toList());
    }

    /** Returns this drawing if the words run from left to right, and otherwise its mirror image. Text is never mirrored. */
    public Drawing following(List<String> words) {
        if (!Script.isRightToLeft(words)) {
            return this;
        }
        return new Drawing(
                width,
                height,
                shapes.stream().map(shape -> shape.mirrored(width)).toList(),
                regions.stream()
                        .map(region -> region.at(region.bounds().mirrored(width)))
                        .toList());
    }

    /** Returns the drawing with only those of its regions that pass the test. */
    public Drawing keeping(Predicate<HitRegion> wanted) {
        return new Drawing(
                width, height, shapes, regions.stream().filter(wanted).toList());
    }

    /** Returns the drawing with a dashed line under each of these words. */
    public Drawing underlining(List<String> words) {
        if (words.isEmpty()) {
            return this;
        }
        Pen pen = new Pen(Tone.NOTICE, 2, Pen.Dash.DASHED);
        Stream<Shape> lines = texts().stream()
                .filter(text -> text.caption().ink() == Ink.WORD
                        && words.contains(text.caption().text()))
                .map(Shape.Text::bounds)
                .map(box -> Shape.Line.between(box.x(), box.bottom() - 1, box.right(), box.bottom() - 1, pen));
        return new Drawing(width, height, Stream.concat(shapes.stream(), lines).toList(), regions);
    }
}
