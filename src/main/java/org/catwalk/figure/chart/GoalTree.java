package org.catwalk.figure.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.traversal.Trees;

/** A search with no chart, as an outline: each step under the one that set its goal. */
public final class GoalTree {
    /** Besides the current step's ancestors, only this many of the latest steps show. */
    private static final int RECENT = 150;

    private static final double INDENT = 13;
    private static final int DEEPEST = 24;
    private static final double WIDEST = 520;

    private record Row(Step step, int depth) {}

    private GoalTree() {}

    /** The steps are those up to the current one. Its region comes first, so that a pane scrolls to it. */
    public static Figure of(List<Step> steps, Step current) {
        return of(steps, current, step -> step.explanation().rule());
    }

    /** Draws the tree with this title at each row, in place of its rule's name. */
    public static Figure of(List<Step> steps, Step current, Function<Step, String> title) {
        Set<Step> shown = new TreeSet<>(Comparator.comparingInt(Step::number));
        List<Step> latest = new ArrayList<>(steps.subList(Math.max(0, steps.size() - RECENT), steps.size()));
        latest.add(current);
        for (Step step : latest) {
            Optional<Step> next = Optional.of(step);
            while (next.isPresent() && shown.add(next.get())) {
                next = parent(next.get());
            }
        }
        Map<Optional<Step>, List<Step>> children = shown.stream().collect(Collectors.groupingBy(GoalTree::parent));
        List<Row> rows = children.getOrDefault(Optional.empty(), List.of()).stream()
                .flatMap(root -> Trees.preorder(
                        new Row(root, 0),
                        row -> children.getOrDefault(Optional.of(row.step), List.of()).stream()
                                .map(step -> new Row(step, row.depth + 1))
                                .toList())
                        .stream())
                .toList();
        return new Outlined(rows, current, title);
    }

    private static Optional<Step> parent(Step step) {
        return step.grounds().stream().findFirst();
    }

    private record Outlined(List<Row> rows, Step current, Function<Step, String> title) implements Figure {
        @Override
        public Drawing draw(Folding folding) {
            List<Shape> shapes = new ArrayList<>();
            List<HitRegion> regions = new ArrayList<>();
            double line = Ink.FEATURE.lineHeight() + 3;
            double width = 0;
            for (Row row : rows) {
                double y = regions.size() * line;
                double x = Math.min(row.depth, DEEPEST) * INDENT + 4;
                Shape.Text rule = Shape.Text.at(x, y + 2, new Caption(title.apply(row.step), Ink.RULE));
                Shape.Text item = Shape.Text.at(
                        rule.bounds().right() + 8,
                        y + 1,
                        new Caption(row.step.text(), row.step.fate() == Step.Fate.FAILED ? Ink.FAULT : Ink.LOCAL_ARC)
                                .within(WIDEST));
                Box box = new Box(x - 4, y, item.bounds().right() - x + 8, line);
                boolean now = row.step.equals(current);
                if (now || current.grounds().contains(row.step)) {
                    shapes.add((now ? Mark.CONCLUSION : Mark.PREMISE).on(box));
                }
                if (row.depth > 0) {
                    shapes.add(new Shape.Line(
                            List.of(
                                    new Shape.Point(x - INDENT + 2, y),
                                    new Shape.Point(x - INDENT + 2, y + line / 2),
                                    new Shape.Point(x - 5, y + line / 2)),
                            Pen.HAIRLINE,
                            0));
                }
                shapes.addAll(List.of(rule, item));
                regions.add(
                        now ? 0 : regions.size(),
                        new HitRegion(
                                box,
                                row.step.origin(),
                                new StepItem(row.step),
                                false,
                                row.step.explanation().sentence().toString()));
                width = Math.max(width, box.right());
            }
            return new Drawing(width, rows.size() * line, shapes, regions);
        }

        @Override
        public String text(int width) {
            return rows.stream()
                    .map(row -> "  ".repeat(row.depth) + title.apply(row.step) + " " + row.step.text())
                    .collect(Collectors.joining("\n"));
        }
    }
}
