package org.catwalk.figure.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Folding;
import org.catwalk.figure.chart.ChartGrid.Cell;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.source.Origin;
import org.jspecify.annotations.Nullable;

/** The chart of one sweep. It is laid out once for all the steps, so nothing moves as they are walked through. */
public final class ChartLayout {
    private static final int ITEMS_SHOWN = 6;
    private static final int ITEMS_UNFOLDED = 120;
    private static final int MOST_WORDS_WITH_GRID = 80;
    private static final double WRAP_AT = 160;
    private static final double WIDEST_LINE = 250;
    private static final double PADDING = 5;
    private static final double LINE = Ink.NOTE.lineHeight();

    /** The chart at one step, with the parts of it that the step is about, the weightiest last. */
    public record Frame(Drawing drawing, List<Box> focus) {}

    private record Item(Step step, Box bounds, List<Shape> lines, boolean tentative, HitRegion region) {}

    /** A cell with all its steps, and the items that show. */
    private record Filled(Cell cell, List<Step> steps, List<Item> items, Shape.Panel panel, HitRegion region) {}

    private final List<Caption> words;
    private final List<Filled> cells = new ArrayList<>();
    private final List<String> sentence;
    private final Function<Step, String> label;
    private final ChartGrid grid;
    private final List<Shape> backdrop = new ArrayList<>();

    /** Toggling the subject of a cell's "more" region shows the rest of its items. */
    public ChartLayout(List<String> words, List<Step> steps, Folding folding) {
        this(words, steps, folding, Step::label);
    }

    /** Lays out the chart with another text for each item, such as the paper's. */
    public ChartLayout(List<String> words, List<Step> steps, Folding folding, Function<Step, String> label) {
        this.sentence = words;
        this.label = label;
        this.words = words.stream()
                .map(word -> new Caption(word, Ink.WORD).within(WIDEST_LINE))
                .toList();
        Map<Cell, List<Step>> contents = new LinkedHashMap<>();
        for (Step step : steps) {
            if (step.place() instanceof Place.Cell place
                    && (step.fate() == Step.Fate.NEW || place.role() == Place.Role.PRUNED)) {
                contents.computeIfAbsent(new Cell(place.from(), place.to()), cell -> new ArrayList<>())
                        .add(step);
            }
        }
        Map<Cell, List<List<Caption>>> labels = new HashMap<>();
        Map<Cell, ChartGrid.Size> needs = new HashMap<>();
        contents.forEach((cell, all) -> {
            int most =
                    folding.toggled().contains(cell) || folding.equals(Folding.NOTHING) ? ITEMS_UNFOLDED : ITEMS_SHOWN;
            List<List<Caption>> lines =
                    all.stream().limit(most).map(this::lines).toList();
            labels.put(cell, lines);
            double width = lines.stream().mapToDouble(Ruler.POINTS::width).max().orElse(0);
            int rows = lines.stream().mapToInt(List::size).sum() + (all.size() > ITEMS_SHOWN ? 1 : 0);
            needs.put(cell, new ChartGrid.Size(width + 2 * PADDING + 2, rows * LINE + PADDING + 1));
        });
        this.grid = new ChartGrid(this.words, needs);
        contents.forEach((cell, all) -> {
            Box box = grid.box(cell).grown(-1, -1);
            cells.add(new Filled(
                    cell,
                    all,
                    place(cell, all, requireNonNull(labels.get(cell))),
                    new Shape.Panel(box, Tone.SURFACE, Pen.HAIRLINE),
                    new HitRegion(box, Origin.ofWords(cell.from(), cell.to()), cell, false, "")));
        });
        drawBackdrop();
    }

    /** Draws the items up to this step, with its conclusion and premises marked, or else the selected item's derivation. A bar marks the items that end up in a reading, if that is wanted. */
    public Frame at(Step current, @Nullable Step selected, boolean marksUseful) {
        Map<Step, Mark> marks = new LinkedHashMap<>();
        marks.put(requireNonNullElse(selected, current).first(), Mark.CONCLUSION);
        Deque<Step> grounds =
                new ArrayDeque<>(requireNonNullElse(selected, current).grounds());
        while (!grounds.isEmpty()) {
            Step ground = grounds.remove();
            if (marks.putIfAbsent(ground, Mark.PREMISE) == null && selected != null) {
                grounds.addAll(ground.grounds());
            }
        }
        List<Shape> shapes = new ArrayList<>(backdrop);
        List<HitRegion> regions = fill(current.number(), marks, shapes);
        for (HitRegion region : marksUseful ? regions : List.<HitRegion>of()) {
            if (region.subject() instanceof StepItem item && item.step().isUseful()) {
                shapes.add(Mark.USEFUL.on(region.bounds()));
            }
        }
        if (current.fate() == Step.Fate.FAILED) {
            cellOf(current)
                    .ifPresent(cell -> shapes.add(Mark.FAILURE.on(grid.box(cell).grown(-1, -1))));
        }
        return frame(current, shapes, regions);
    }

    /** Draws the items before a step, with these premises marked, and a frame round the cell that the step will fill. */
    public Frame asking(Step next, List<Step> premises) {
        Map<Step, Mark> marks = new LinkedHashMap<>();
        premises.forEach(premise -> marks.put(premise, Mark.PREMISE));
        List<Shape> shapes = new ArrayList<>(backdrop);
        List<HitRegion> regions = fill(next.number() - 1, marks, shapes);
        cellOf(next).ifPresent(cell -> shapes.add(Mark.ASKED.on(grid.box(cell).grown(-1, -1))));
        return frame(next, shapes, regions);
    }

    /** Draws the items up to a step, with two of them marked as the premises of a rule. */
    public Frame pairing(Step current, Step one, Step other) {
        List<Shape> shapes = new ArrayList<>(backdrop);
        Map<Step, Mark> marks = new LinkedHashMap<>();
        Stream.of(one, other).forEach(premise -> marks.put(premise, Mark.PREMISE));
        return frame(current, shapes, fill(current.number(), marks, shapes));
    }

    /** Adds the cells as they are after a step, and returns their regions with those of the words. */
    private List<HitRegion> fill(int now, Map<Step, Mark> marks, List<Shape> shapes) {
        List<HitRegion> regions = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Box box =
                    new Box(grid.x(i) + 7, grid.wordsTop() + 3, grid.x(i + 1) - grid.x(i) - 14, ChartGrid.WORD_ROW - 6);
            regions.add(HitRegion.of(box, Origin.ofWords(i, i + 1)));
        }
        cells.stream()
                .takeWhile(filled -> filled.steps.get(0).number() <= now)
                .forEach(filled -> drawCell(filled, now, marks, shapes, regions));
        return regions;
    }

    private Frame frame(Step step, List<Shape> shapes, List<HitRegion> regions) {
        boolean mirrored = Script.isRightToLeft(sentence);
        List<Box> focus = Stream.concat(step.grounds().stream(), Stream.of(step))
                .flatMap(each -> cellOf(each).stream())
                .map(grid::box)
                .flatMap(box -> Stream.of(new Box(box.x(), grid.wordsTop(), box.width(), ChartGrid.WORD_ROW), box))
                .map(box -> mirrored ? box.mirrored(grid.width()) : box)
                .toList();
        return new Frame(new Drawing(grid.width(), grid.height(), shapes, regions).following(sentence), focus);
    }

    private static Optional<Cell> cellOf(Step step) {
        return step.place() instanceof Place.Cell place
                ? Optional.of(new Cell(place.from(), place.to()))
                : Optional.empty();
    }

    private List<Caption> lines(Step step) {
        boolean complete = step.place() instanceof Place.Cell place && place.role() == Place.Role.COMPLETE;
        Caption whole = new Caption(label.apply(step), complete ? Ink.ITEM : Ink.NOTE);
        int arrow = whole.text().indexOf(" → ");
        Stream<String> parts = arrow < 4 || whole.width() <= WRAP_AT
                ? Stream.of(whole.text())
                : Stream.of(whole.text().substring(0, arrow), whole.text().substring(arrow + 1));
        return parts.map(part -> new Caption(part, whole.ink()).within(WIDEST_LINE))
                .toList();
    }

    private List<Item> place(Cell cell, List<Step> steps, List<List<Caption>> labels) {
        Box box = grid.box(cell);
        List<Item> items = new ArrayList<>();
        double y = box.y() + PADDING / 2 + 0.5;
        for (int i = 0; i < labels.size(); i++) {
            Step step = steps.get(i);
            Box bounds = new Box(box.x() + 3, y, box.width() - 6, labels.get(i).size() * LINE);
            boolean tentative = step.place() instanceof Place.Cell place && place.tentative();
            Origin entry = new Origin(-1, -1, step.origin().source());
            List<Shape> lines = Ruler.POINTS.stack(labels.get(i), bounds);
            if (step.fate() == Step.Fate.FAILED) {
                lines.add(Mark.STRUCK.on(lines.get(0).bounds().grown(2, 0)));
            }
            items.add(new Item(
                    step, bounds, lines, tentative, new HitRegion(bounds, entry, new StepItem(step), false, "")));
            y = bounds.bottom();
        }
        return items;
    }

    private void drawBackdrop() {
        int n = words.size();
        for (int from = 0; from < n && n <= MOST_WORDS_WITH_GRID; from++) {
            for (int to = from + 1; to <= n; to++) {
                backdrop.add(new Shape.Panel(grid.slot(new Cell(from, to)).grown(-1, -1), Tone.SHADE, null));
            }
        }
        for (int i = 0; i <= n; i++) {
            backdrop.add(
                    Shape.Text.centred(grid.x(i), grid.wordsTop() + 12, new Caption(Integer.toString(i), Ink.NOTE)));
            if (i < n) {
                backdrop.add(Shape.Text.centred((grid.x(i) + grid.x(i + 1)) / 2, grid.wordsTop() + 4, words.get(i)));
            }
        }
    }

    private void drawCell(Filled filled, int now, Map<Step, Mark> marks, List<Shape> shapes, List<HitRegion> regions) {
        Cell cell = filled.cell;
        List<Step> all = filled.steps;
        List<Item> items = filled.items;
        shapes.add(filled.panel);
        regions.add(filled.region);
        for (Item item : items) {
            if (item.step.number() > now) {
                return;
            }
            mark(item.bounds, marks.get(item.step), shapes);
            if (item.tentative) {
                shapes.add(Mark.GUESS.on(item.bounds.grown(-1, -1)));
            }
            shapes.addAll(item.lines);
            regions.add(item.region);
        }
        if (all.size() > ITEMS_SHOWN) {
            Box last = items.get(items.size() - 1).bounds;
            Box line = new Box(last.x(), last.bottom(), last.width(), LINE);
            drawRest(cell, all.subList(items.size(), all.size()), now, marks, line, shapes);
            regions.add(new HitRegion(line, Origin.NONE, cell, true, "Click to show more or fewer items"));
        }
    }

    /** Draws the line that counts the items left out. It shows one of them instead if the step is about that one. */
    private void drawRest(Cell cell, List<Step> rest, int now, Map<Step, Mark> marks, Box line, List<Shape> shapes) {
        long hidden = rest.stream().takeWhile(step -> step.number() <= now).count();
        Optional<Step> marked = marks.keySet().stream()
                .filter(step -> hidden > 0 && step.number() >= rest.get(0).number())
                .filter(step -> cellOf(step).filter(cell::equals).isPresent())
                .findFirst();
        marked.ifPresent(step -> mark(line, marks.get(step), shapes));
        String text = marked.map(label).orElse(hidden > 0 ? "+" + hidden + " more" : rest.isEmpty() ? "fewer" : "");
        shapes.add(Shape.Text.centred(line.centre(), line.y(), new Caption(text, Ink.RULE).within(line.width())));
    }

    private static void mark(Box bounds, @Nullable Mark mark, List<Shape> shapes) {
        if (mark != null) {
            shapes.add(mark.on(bounds));
        }
    }
}
