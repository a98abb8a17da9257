package org.catwalk.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.source.Origin;

/** Whole numbers over the words of a sentence. The first series stands out; the others differ in colour and dash. */
public record Plot(List<String> words, String measure, List<Series> series) implements Figure {
    private static final double LEFT = 26;
    private static final double TOP = 28;
    private static final double TALLEST = 200;
    private static final List<Pen> PENS = List.of(
            new Pen(Tone.ACCENT, 2.5, Pen.Dash.SOLID),
            new Pen(Tone.NOTICE, 1.8, Pen.Dash.DASHED),
            new Pen(Tone.MEANING, 1.8, Pen.Dash.DOTTED),
            new Pen(Tone.MUTED, 1, Pen.Dash.SOLID));

    /** It may stop short of the last word. One without a name is left out of the legend. */
    public record Series(String name, List<Integer> values) {}

    @Override
    public Drawing draw(Folding folding) {
        int highest = Math.max(
                2,
                series.stream()
                        .flatMap(line -> line.values.stream())
                        .max(Comparator.naturalOrder())
                        .orElse(0));
        double unit = Math.min(36, TALLEST / highest);
        double foot = TOP + highest * unit;
        List<Shape> shapes = new ArrayList<>(List.of(Shape.Text.at(0, 0, new Caption(measure, Ink.NOTE))));
        List<HitRegion> regions = new ArrayList<>();
        double right = LEFT;
        for (String word : words) {
            Caption caption = new Caption(word, Ink.WORD);
            Box column = new Box(right, foot + 8, Math.max(caption.width() + 16, 56), Ink.WORD.lineHeight());
            shapes.add(Shape.Text.centred(column.centre(), column.y(), caption));
            regions.add(HitRegion.of(column, Origin.ofWords(regions.size(), regions.size() + 1)));
            right = column.right();
        }
        for (int level = 0; level <= highest; level += 1 + highest / 12) {
            shapes.add(Shape.Line.between(LEFT, foot - level * unit, right, foot - level * unit, Pen.HAIRLINE));
            shapes.add(Shape.Text.at(0, foot - level * unit - 8, new Caption(Integer.toString(level), Ink.NOTE)));
        }
        for (int i = series.size() - 1; i >= 0; i--) {
            List<Integer> values = series.get(i).values;
            Pen pen = PENS.get(i % PENS.size());
            List<Shape.Point> points = IntStream.range(0, values.size())
                    .mapToObj(word ->
                            new Shape.Point(regions.get(word).bounds().centre(), foot - values.get(word) * unit))
                    .toList();
            if (points.size() > 1) {
                shapes.add(new Shape.Line(points, pen, 0));
            }
            points.forEach(point ->
                    shapes.add(new Shape.Panel(new Box(point.x(), point.y(), 0, 0).grown(3.5, 3.5), pen.tone(), null)));
            if (!series.get(i).name.isEmpty()) {
                double y = foot + 40 + i * 20;
                shapes.add(Shape.Line.between(0, y + 9, LEFT, y + 9, pen));
                shapes.add(Shape.Text.at(LEFT + 8, y, new Caption(series.get(i).name, Ink.FEATURE)));
            }
        }
        Box page = shapes.stream().map(Shape::bounds).reduce(Box::union).orElseThrow();
        return new Drawing(page.right(), page.bottom(), shapes, regions).following(words);
    }

    @Override
    public String text(int width) {
        Stream<List<String>> rows = series.stream()
                .map(line -> Stream.concat(line.values.stream().map(String::valueOf), Stream.of(line.name))
                        .toList());
        return TextGrid.table(Stream.concat(Stream.of(words), rows).toList());
    }
}
