package org.catwalk.figure.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Packing;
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
import org.catwalk.figure.drawing.Tone;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.limit.Budget;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedAcyclicGraph;

/**
 * All readings in one graph. A phrase that is made in several ways is marked, and has a junction for each. The lines of a
 * dense forest would hide one another, so on a screen it has only those that a {@link Trail} through one phrase needs.
 */
public record PackedForest(Set<Branching> branchings, List<String> words) implements Figure {
    private static final double GAP = 14;
    private static final double BRANCH = 34;
    private static final double JUNCTION = 18;
    private static final double WIDEST = 260;
    private static final int MOST_FORKED_WAYS = 6;
    private static final Pen AMBIGUOUS = new Pen(Tone.NOTICE, 1.5, Pen.Dash.SOLID);
    private static final List<Pen> WAYS = List.of(
            new Pen(Tone.ACCENT, 1.4, Pen.Dash.SOLID),
            new Pen(Tone.NOTICE, 1.4, Pen.Dash.DASHED),
            new Pen(Tone.MEANING, 1.4, Pen.Dash.DOTTED));

    /** What a node of the graph stands for. */
    public record Phrase(Constituent constituent) implements Subject {}

    /** Returns the graph, or a note if it is too large to look at. */
    public static Figure of(Packing<?> readings, List<String> words, Budget budget) {
        return readings.branchings(budget)
                .<Figure>map(all -> new PackedForest(all, words))
                .orElseGet(() -> Matrix.text(
                        "This forest is too large to draw. Choices between its readings make it smaller.",
                        Ink.FEATURE));
    }

    /** Returns the ways in which each phrase is made of others. */
    public Map<Constituent, List<List<Constituent>>> ways() {
        Map<Constituent, List<List<Constituent>>> ways = new LinkedHashMap<>();
        for (Branching branching : branchings) {
            List<List<Constituent>> own = ways.computeIfAbsent(branching.mother(), unseen -> new ArrayList<>());
            if (!branching.daughters().isEmpty()) {
                own.add(branching.daughters());
            }
        }
        return ways;
    }

    /** Tells whether a screen shows only some of its lines. */
    public boolean isDense() {
        return ways().values().stream()
                        .mapToInt(List::size)
                        .filter(size -> size > 1)
                        .sum()
                > MOST_FORKED_WAYS;
    }

    @Override
    public Drawing draw(Folding folding) {
        Map<Constituent, List<List<Constituent>>> ways = ways();
        Trail trail = isDense() && !folding.equals(Folding.NOTHING)
                ? Trail.through(folding.chosen().map(part -> ((Phrase) part).constituent), ways)
                : Trail.all(ways);
        List<List<Constituent>> rows = rows(ways);
        double[] edges = columns(rows.get(0));
        Map<Constituent, Box> boxes = new LinkedHashMap<>();
        double top = 0;
        for (List<Constituent> row : rows) {
            double height = row.stream()
                    .mapToDouble(phrase -> Ruler.POINTS.height(lines(phrase)))
                    .max()
                    .orElse(0);
            boolean forks = row.stream()
                    .anyMatch(phrase -> requireNonNull(ways.get(phrase)).size() > 1);
            top -= height + (forks ? BRANCH + JUNCTION : boxes.isEmpty() ? BRANCH / 2 : BRANCH);
            place(row, phrase -> centre(phrase, requireNonNull(ways.get(phrase)), boxes, edges), top, boxes);
        }
        List<Shape> behind = new ArrayList<>();
        List<Shape> lines = new ArrayList<>();
        List<Shape> labels = new ArrayList<>();
        List<HitRegion> regions = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            labels.add(Shape.Text.centred((edges[i] + edges[i + 1]) / 2, 0, new Caption(words.get(i), Ink.WORD)));
        }
        boxes.forEach((phrase, box) -> {
            List<List<Constituent>> own = requireNonNull(ways.get(phrase));
            boolean forks = own.size() > 1;
            branch(box, own, way -> trail.takes(phrase, way), boxes, lines, labels);
            boolean joined = trail.passes(phrase);
            if (joined && own.isEmpty() && phrase.to() > phrase.from()) {
                double word = (edges[phrase.from()] + edges[phrase.to()]) / 2;
                lines.add(Shape.Line.between(box.centre(), box.bottom(), word, 0, Pen.LEADER));
            }
            // A line passes over a phrase that it does not touch, or the two would seem joined.
            List<Shape> layer = joined ? labels : behind;
            layer.add(new Shape.Panel(
                    box.grown(4, 1), forks ? Tone.NOTICE_WASH : Tone.SURFACE, forks && joined ? AMBIGUOUS : null));
            layer.addAll(Ruler.POINTS.stack(joined ? lines(phrase) : faded(lines(phrase)), box));
            regions.add(new HitRegion(
                    box.grown(4, 1),
                    phrase.origin(),
                    new Folding.Choice(new Phrase(phrase)),
                    false,
                    phrase.claim(words) + (forks ? ", in " + own.size() + " ways" : "")));
        });
        lines.addAll(0, behind);
        lines.addAll(labels);
        Collections.reverse(regions);
        // The first region is where a pane starts, so the points of ambiguity come first.
        regions.sort(Comparator.comparing(region -> region.subject() instanceof Folding.Choice choice
                && choice.part() instanceof Phrase node
                && requireNonNull(ways.get(node.constituent)).size() < 2));
        // The page is the same whichever lines are drawn, so that nothing moves under the pointer.
        Box page = Stream.concat(
                        lines.stream().map(Shape::bounds),
                        boxes.entrySet().stream()
                                .map(node -> node.getValue()
                                        .grown(
                                                requireNonNull(ways.get(node.getKey()))
                                                                .size()
                                                        * JUNCTION
                                                        / 2,
                                                1)))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
        return new Drawing(page.width(), page.height(), lines, regions)
                .moved(-page.x(), -page.y())
                .following(words);
    }

    /** Sorts the phrases into rows from the words up, each phrase above all its daughters. */
    private static List<List<Constituent>> rows(Map<Constituent, List<List<Constituent>>> ways) {
        DirectedAcyclicGraph<Constituent, DefaultEdge> graph = new DirectedAcyclicGraph<>(DefaultEdge.class);
        ways.keySet().forEach(graph::addVertex);
        ways.forEach((mother, own) -> own.stream()
                .flatMap(List::stream)
                .filter(daughter -> !daughter.equals(mother)
                        && !graph.getDescendants(mother).contains(daughter))
                .forEach(daughter -> graph.addEdge(daughter, mother)));
        Map<Constituent, Integer> heights = new HashMap<>();
        for (Constituent phrase : graph) {
            heights.put(
                    phrase,
                    Graphs.predecessorListOf(graph, phrase).stream()
                            .mapToInt(daughter -> heights.getOrDefault(daughter, 0) + 1)
                            .max()
                            .orElse(0));
        }
        Map<Integer, List<Constituent>> rows = new TreeMap<>(Map.of(0, new ArrayList<>()));
        ways.keySet()
                .forEach(phrase -> rows.computeIfAbsent(heights.getOrDefault(phrase, 0), row -> new ArrayList<>())
                        .add(phrase));
        return List.copyOf(rows.values());
    }

    /** A word's column has room for all its categories side by side. */
    private double[] columns(List<Constituent> leaves) {
        double[] edges = new double[words.size() + 1];
        leaves.stream()
                .filter(leaf -> leaf.from() >= 0 && leaf.from() < words.size())
                .forEach(leaf -> edges[leaf.from() + 1] += Ruler.POINTS.width(lines(leaf)) + GAP);
        for (int i = 0; i < words.size(); i++) {
            edges[i + 1] = edges[i] + Math.max(edges[i + 1], new Caption(words.get(i), Ink.WORD).width() + GAP);
        }
        return edges;
    }

    private static double centre(
            Constituent phrase, List<List<Constituent>> ways, Map<Constituent, Box> boxes, double[] edges) {
        return ways.stream()
                .flatMap(List::stream)
                .flatMap(daughter -> Stream.ofNullable(boxes.get(daughter)))
                .mapToDouble(Box::centre)
                .average()
                .orElse(phrase.from() < 0 ? 0 : (edges[phrase.from()] + edges[phrase.to()]) / 2);
    }

    /** Phrases that want one place stand side by side round it. */
    private static void place(
            List<Constituent> row, ToDoubleFunction<Constituent> centre, double y, Map<Constituent, Box> boxes) {
        Map<Double, List<Constituent>> groups =
                new TreeMap<>(row.stream().collect(Collectors.groupingBy(centre::applyAsDouble)));
        double free = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Double, List<Constituent>> group : groups.entrySet()) {
            double width = group.getValue().stream()
                            .mapToDouble(phrase -> Ruler.POINTS.width(lines(phrase)) + GAP)
                            .sum()
                    - GAP;
            free = Math.max(free, group.getKey() - width / 2);
            for (Constituent phrase : group.getValue()) {
                Box box = new Box(free, y, Ruler.POINTS.width(lines(phrase)), Ruler.POINTS.height(lines(phrase)));
                boxes.put(phrase, box);
                free = box.right() + GAP;
            }
        }
    }

    private static void branch(
            Box mother,
            List<List<Constituent>> ways,
            IntPredicate drawn,
            Map<Constituent, Box> boxes,
            List<Shape> lines,
            List<Shape> labels) {
        for (int i : IntStream.range(0, ways.size()).filter(drawn).toArray()) {
            Pen pen = ways.size() == 1 ? Pen.RULE : WAYS.get(i % WAYS.size());
            double x = mother.centre() + (i - (ways.size() - 1) / 2.0) * JUNCTION;
            double y = mother.bottom() + (ways.size() == 1 ? 1 : JUNCTION);
            if (ways.size() > 1) {
                lines.add(Shape.Line.between(mother.centre(), mother.bottom(), x, y, pen));
                labels.add(new Shape.Panel(new Box(x, y, 0, 0).grown(3.5, 3.5), pen.tone(), null));
            }
            for (Constituent daughter : ways.get(i)) {
                Box box = requireNonNull(boxes.get(daughter));
                lines.add(Shape.Line.between(x, y, box.centre(), box.y() - 1, pen));
            }
        }
    }

    private static List<Caption> faded(List<Caption> lines) {
        return lines.stream().map(line -> new Caption(line.text(), Ink.NOTE)).toList();
    }

    private static List<Caption> lines(Constituent phrase) {
        Caption category = new Caption(phrase.category(), Ink.FORMULA).within(WIDEST);
        return phrase.note().isEmpty()
                ? List.of(category)
                : List.of(category, new Caption(phrase.note(), Ink.TERM).within(WIDEST));
    }

    @Override
    public String text(int width) {
        return branchings.stream()
                .map(branching -> branching.mother().claim(words)
                        + branching.daughters().stream()
                                .map(daughter -> "\n    " + daughter.claim(words))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }
}
