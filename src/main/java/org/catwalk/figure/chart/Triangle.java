package org.catwalk.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.source.Origin;

/** A parse forest with a column for each word. Row r lists what the r words from that column on can be. */
public record Triangle(List<String> words, List<Entry> entries) implements Figure {
    private static final double PADDING = 8;
    private static final double MARGIN = 24;

    /** One category of a span. Its daughters are indexes into the entries. */
    public record Entry(int from, int to, String label, boolean inReading, Set<Integer> daughters) implements Subject {
        Caption caption() {
            return new Caption(label, inReading ? Ink.ITEM : Ink.NOTE).within(320);
        }
    }

    @Override
    public Drawing draw(Folding folding) {
        int n = words.size();
        double line = Ink.ITEM.lineHeight() + 2;
        double[] lefts = new double[n + 1];
        double[] tops = new double[n + 1];
        Map<List<Integer>, List<Entry>> cells = cells();
        Arrays.setAll(lefts, i -> i == 0 ? MARGIN : new Caption(words.get(i - 1), Ink.WORD).width() + 2 * PADDING);
        Arrays.setAll(tops, row -> row == 0 ? Ink.WORD.lineHeight() + 4 : line + PADDING);
        cells.forEach((span, listed) -> {
            int column = span.get(0) + 1;
            int row = span.get(1) - span.get(0);
            lefts[column] = Math.max(
                    lefts[column],
                    Ruler.POINTS.width(listed.stream().map(Entry::caption).toList()) + 2 * PADDING);
            tops[row] = Math.max(tops[row], listed.size() * line + PADDING);
        });
        Arrays.parallelPrefix(lefts, Double::sum);
        Arrays.parallelPrefix(tops, Double::sum);
        Optional<Entry> chosen =
                folding.chosen().filter(Entry.class::isInstance).map(Entry.class::cast);
        Set<Entry> daughters = chosen.stream()
                .flatMap(entry -> entry.daughters.stream())
                .map(entries::get)
                .collect(Collectors.toSet());
        List<Shape> shapes = new ArrayList<>();
        List<HitRegion> regions = new ArrayList<>();
        for (int from = 0; from < n; from++) {
            shapes.add(
                    Shape.Text.centred((lefts[from] + lefts[from + 1]) / 2, 0, new Caption(words.get(from), Ink.WORD)));
            shapes.add(Shape.Text.at(0, tops[from] + PADDING / 2, new Caption(Integer.toString(from + 1), Ink.NOTE)));
            for (int row = 0; from + row < n; row++) {
                Box cell = new Box(lefts[from], tops[row], lefts[from + 1] - lefts[from], tops[row + 1] - tops[row]);
                List<Entry> listed = cells.getOrDefault(List.of(from, from + row + 1), List.of());
                shapes.add(new Shape.Panel(
                        cell.grown(-1, -1),
                        listed.isEmpty() ? Tone.SHADE : null,
                        listed.isEmpty() ? null : Pen.HAIRLINE));
                for (int i = 0; i < listed.size(); i++) {
                    Entry entry = listed.get(i);
                    Box box = new Box(cell.x() + 4, cell.y() + PADDING / 2 + i * line, cell.width() - 8, line);
                    if (chosen.filter(entry::equals).isPresent()) {
                        shapes.add(Mark.CONCLUSION.on(box));
                    } else if (daughters.contains(entry)) {
                        shapes.add(Mark.PREMISE.on(box));
                    }
                    shapes.add(Shape.Text.centred(box.centre(), box.y() + 1, entry.caption()));
                    regions.add(new HitRegion(
                            box, Origin.NONE, new Folding.Choice(entry), true, "Click to mark its daughters"));
                }
            }
        }
        return new Drawing(lefts[n], tops[n], shapes, regions).following(words);
    }

    @Override
    public String text(int width) {
        Map<List<Integer>, List<Entry>> cells = cells();
        List<List<String>> rows = new ArrayList<>(
                List.of(Stream.concat(Stream.of(""), words.stream()).toList()));
        for (int length = 1; length <= words.size(); length++) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(length)));
            for (int from = 0; from + length <= words.size(); from++) {
                List<Entry> listed = cells.getOrDefault(List.of(from, from + length), List.of());
                row.add(
                        listed.isEmpty()
                                ? "·"
                                : listed.stream().map(Entry::label).collect(Collectors.joining(", ")));
            }
            rows.add(row);
        }
        return TextGrid.table(rows);
    }

    private Map<List<Integer>, List<Entry>> cells() {
        return entries.stream().collect(Collectors.groupingBy(entry -> List.of(entry.from, entry.to)));
    }
}
