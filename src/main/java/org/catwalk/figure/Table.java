package org.catwalk.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.source.Origin;

/** Rows of text under a header, with some lines of comment below. */
public record Table(List<String> header, List<Row> rows, List<Caption> notes) implements Figure {
    private static final double GAP = 22;
    private static final double ROW = 25;

    public record Row(List<Caption> cells, Origin origin) {}

    @Override
    public Drawing draw(Folding folding) {
        List<Row> all = new ArrayList<>(rows);
        all.add(
                0,
                new Row(header.stream().map(name -> new Caption(name, Ink.NOTE)).toList(), Origin.NONE));
        double[] edges = new double[header.size() + 1];
        for (int i = 0; i < header.size(); i++) {
            int column = i;
            edges[i + 1] = edges[i]
                    + GAP
                    + all.stream()
                            .mapToDouble(row -> row.cells.get(column).width())
                            .max()
                            .orElse(0);
        }
        double width = Math.max(edges[header.size()], Ruler.POINTS.width(notes) + GAP);
        List<Shape> shapes = new ArrayList<>(List.of(Shape.Line.between(0, ROW, width, ROW, Pen.RULE)));
        List<HitRegion> regions = new ArrayList<>();
        double y = 0;
        for (Row row : all) {
            for (int i = 0; i < header.size(); i++) {
                Caption cell = row.cells.get(i);
                if (!cell.text().isEmpty()) {
                    shapes.add(Shape.Text.at(
                            edges[i] + GAP / 2, y + (ROW - cell.ink().lineHeight()) / 2, cell));
                }
            }
            if (!row.origin.equals(Origin.NONE)) {
                regions.add(HitRegion.of(new Box(0, y, width, ROW), row.origin));
            }
            y += ROW;
        }
        if (!notes.isEmpty()) {
            shapes.add(Shape.Line.between(0, y + 2, width, y + 2, Pen.HAIRLINE));
            y += 8;
        }
        for (Caption note : notes) {
            shapes.add(Shape.Text.at(GAP / 2, y, note));
            y += ROW;
        }
        return new Drawing(width, y, shapes, regions);
    }

    @Override
    public String text(int width) {
        Stream<List<String>> lines =
                rows.stream().map(row -> row.cells.stream().map(Caption::text).toList());
        return TextGrid.table(Stream.concat(Stream.of(header), lines).toList())
                + notes.stream().map(note -> "\n" + note.text()).collect(Collectors.joining());
    }
}
