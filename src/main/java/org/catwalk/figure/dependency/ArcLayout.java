package org.catwalk.figure.dependency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;

/** Lays out an {@link ArcDiagram}. */
final class ArcLayout {
    private static final double LEVEL = 22;
    private static final double PORT = 8;
    private static final double WORD_GAP = 14;
    private static final double LABEL_MARGIN = 11;
    private static final double CORNER = 6;

    private final Dependencies structure;
    private final int n;
    private final Map<Arc, Integer> levels = new HashMap<>();

    /** These list, for each word, the arcs that end at it on each side of the line of words, from left to right. */
    private final List<List<Arc>> above = new ArrayList<>();

    private final List<List<Arc>> below = new ArrayList<>();
    private final double[] centres;
    private final List<Shape> lines = new ArrayList<>();
    private final List<Shape> labels = new ArrayList<>();
    private final List<HitRegion> regions = new ArrayList<>();
    private int highest;
    private int lowest;

    ArcLayout(Dependencies structure) {
        this.structure = structure;
        this.n = structure.words().size();
        this.centres = new double[n + 2];
        for (int word = 0; word <= n + 1; word++) {
            above.add(new ArrayList<>());
            below.add(new ArrayList<>());
        }
        assignLevels();
        assignPorts();
        placeWords();
    }

    Map<Arc, Integer> levels() {
        return levels;
    }

    Drawing draw() {
        double wordsTop = highest * LEVEL + Ink.RULE.lineHeight() + 4;
        double wordsHeight = Ink.WORD.lineHeight() + (structure.isTree() ? 0 : Ink.FAULT.lineHeight());
        for (int word = 1; word <= n; word++) {
            List<Caption> text = captions(word);
            double width = Ruler.POINTS.width(text);
            Box box = new Box(centres[word] - width / 2, wordsTop, width, Ruler.POINTS.height(text));
            labels.addAll(Ruler.POINTS.stack(text, box));
            regions.add(HitRegion.of(box.grown(4, 1), structure.origin(word)));
        }
        for (Arc arc : structure.arcs()) {
            draw(arc, hangs(arc) ? wordsTop + wordsHeight + 2 : wordsTop - 2);
        }
        lines.addAll(labels);
        return new Drawing(
                centres[n + 1], wordsTop + wordsHeight + (lowest == 0 ? 0 : lowest * LEVEL + 12), lines, regions);
    }

    private static boolean hangs(Arc arc) {
        return arc.kind() == Arc.Kind.ANCHOR;
    }

    private List<Arc> ports(Arc arc, int word) {
        return (hangs(arc) ? below : above).get(word);
    }

    private int level(Arc arc) {
        return levels.getOrDefault(arc, 0);
    }

    /** Shorter arcs lie lower, so arcs that nest never cross. */
    private void assignLevels() {
        int[] over = new int[n + 1];
        int[] under = new int[n + 1];
        structure.arcs().stream()
                .filter(arc -> arc.head() > 0)
                .sorted(Comparator.comparingInt(arc -> arc.right() - arc.left()))
                .forEach(arc -> {
                    int[] gaps = hangs(arc) ? under : over;
                    int level =
                            Arrays.stream(gaps, arc.left(), arc.right()).max().orElse(0) + 1;
                    Arrays.fill(gaps, arc.left(), arc.right(), level);
                    levels.put(arc, level);
                });
        highest = Arrays.stream(over).max().orElse(0) + 1;
        lowest = Arrays.stream(under).max().orElse(0);
        structure.arcs().stream().filter(arc -> arc.head() == 0).forEach(arc -> levels.put(arc, highest));
    }

    /** At a word, the lower an arc the further out it ends, on the side that it comes from. */
    private void assignPorts() {
        for (Arc arc : structure.arcs()) {
            ports(arc, arc.head()).add(arc);
            ports(arc, arc.dependent()).add(arc);
        }
        for (int i = 1; i <= n; i++) {
            int word = i;
            Comparator<Arc> order =
                    Comparator.comparingInt(arc -> arc.right() == word ? level(arc) : Integer.MAX_VALUE - level(arc));
            above.get(word).sort(order);
            below.get(word).sort(order);
        }
    }

    private double halfPorts(int word) {
        return Math.max(0, Math.max(above.get(word).size(), below.get(word).size()) - 1) * PORT / 2;
    }

    private void placeWords() {
        double[] free = new double[n + 1];
        double[] half = new double[n + 2];
        for (Arc arc : structure.arcs()) {
            double need = arc.caption().width() + 2 * LABEL_MARGIN;
            if (arc.head() == 0) {
                half[arc.dependent()] = need / 2;
            } else if (isCrossed(arc)) {
                free[middleGap(arc)] = Math.max(free[middleGap(arc)], need);
            } else {
                for (int gap = arc.left(); gap < arc.right(); gap++) {
                    free[gap] = Math.max(free[gap], need / (arc.right() - arc.left()));
                }
            }
        }
        for (int word = 1; word <= n; word++) {
            half[word] = Math.max(half[word], Ruler.POINTS.width(captions(word)) / 2) + WORD_GAP / 2;
            half[word] = Math.max(half[word], halfPorts(word) + PORT);
        }
        for (int word = 0; word <= n; word++) {
            double forLabel = word == 0 || word == n ? 0 : halfPorts(word) + free[word] + halfPorts(word + 1);
            centres[word + 1] = centres[word] + Math.max(half[word] + half[word + 1], forLabel);
        }
    }

    private static int middleGap(Arc arc) {
        return (arc.left() + arc.right() - 1) / 2;
    }

    /** Tells whether the upright line of a higher arc passes through it. */
    private boolean isCrossed(Arc arc) {
        return IntStream.range(arc.left() + 1, arc.right())
                .anyMatch(word -> ports(arc, word).stream().anyMatch(other -> level(other) > level(arc)));
    }

    private List<Caption> captions(int word) {
        Caption text = new Caption(structure.words().get(word - 1), Ink.WORD);
        return structure.fault(word).isEmpty()
                ? List.of(text)
                : List.of(text, new Caption(structure.fault(word), Ink.FAULT));
    }

    private double port(Arc arc, int word) {
        List<Arc> ends = ports(arc, word);
        return centres[word] + (ends.indexOf(arc) - (ends.size() - 1) / 2.0) * PORT;
    }

    private void draw(Arc arc, double foot) {
        double outwards = hangs(arc) ? 1 : -1;
        double y = foot + outwards * level(arc) * LEVEL;
        double end = port(arc, arc.dependent());
        Pen pen = arc.pen(structure.isFaulty(arc));
        List<Shape.Point> points = new ArrayList<>(List.of(new Shape.Point(end, y), new Shape.Point(end, foot)));
        double labelAt = end;
        if (arc.head() > 0) {
            double start = port(arc, arc.head());
            points.addAll(0, List.of(new Shape.Point(start, foot), new Shape.Point(start, y)));
            int gap = middleGap(arc);
            labelAt = isCrossed(arc)
                    ? (centres[gap] + halfPorts(gap) + centres[gap + 1] - halfPorts(gap + 1)) / 2
                    : (start + end) / 2;
        }
        lines.add(new Shape.Line(points, pen, CORNER));
        lines.add(Shape.Line.arrowhead(new Shape.Point(end, y), new Shape.Point(end, foot), pen));
        Shape.Text label = Shape.Text.centred(labelAt, y - arc.caption().ink().lineHeight() / 2, arc.caption());
        labels.add(new Shape.Panel(label.bounds().grown(3, -1), Tone.SURFACE, null));
        labels.add(label);
        regions.add(
                new HitRegion(label.bounds().grown(3, 0), structure.origin(arc.dependent()), arc, false, hint(arc)));
    }

    private String hint(Arc arc) {
        String dependent = structure.words().get(arc.dependent() - 1);
        if (arc.head() == 0) {
            return dependent + " is the root";
        }
        return structure.words().get(arc.head() - 1)
                + (hangs(arc) ? " hosts " : " governs ")
                + dependent
                + (arc.kind() == Arc.Kind.DISTANT ? " from a distance" : "");
    }
}
