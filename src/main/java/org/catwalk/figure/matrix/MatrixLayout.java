package org.catwalk.figure.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.source.Origin;

/** Lays out a matrix as in an HPSG textbook. Brackets nested too deep to follow start folded. */
final class MatrixLayout {
    private static final int DEPTH_SHOWN = 10;
    private static final double SERIF = 5;
    private static final double INSET = 7;
    private static final double GAP = 8;
    private static final double LEADING = 3;
    private static final double BRACE = 12;
    private static final Pen CLASH = new Pen(Tone.ALERT, 1.5, Pen.Dash.SOLID);

    /** Something measured, and how to put it with its top left corner at a point. */
    private record Block(double width, double height, BiConsumer<Double, Double> place) {}

    private final Folding folding;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<HitRegion> regions = new ArrayList<>();

    MatrixLayout(Folding folding) {
        this.folding = folding;
    }

    Drawing draw(Matrix matrix) {
        Block block = measure(matrix, 0);
        block.place.accept(0.0, 0.0);
        return new Drawing(block.width, block.height, shapes, regions);
    }

    private Block measure(Matrix matrix, int depth) {
        if (matrix instanceof Matrix.Text text) {
            return value(text);
        }
        if (matrix instanceof Matrix.Tag tag) {
            return tag(tag);
        }
        if (matrix instanceof Matrix.Brackets brackets) {
            return brackets(brackets, depth);
        }
        if (matrix instanceof Matrix.Braces braces) {
            return braces(measure(braces.alternatives(), depth));
        }
        if (matrix instanceof Matrix.Beside beside) {
            return beside(measure(beside.parts(), depth));
        }
        return matrix instanceof Matrix.Row row
                ? row(measure(row.parts(), depth), GAP / 2)
                : column(measure(((Matrix.Column) matrix).parts(), depth), LEADING * 2);
    }

    private List<Block> measure(List<Matrix> parts, int depth) {
        return parts.stream().map(part -> measure(part, depth)).toList();
    }

    private Block text(Caption caption) {
        return new Block(
                caption.width(), caption.ink().lineHeight(), (x, y) -> shapes.add(Shape.Text.at(x, y, caption)));
    }

    /** A clashing value is framed as well as red, for those who see no colour. */
    private Block value(Matrix.Text text) {
        Block plain = text(text.clashes() ? new Caption(text.caption().text(), Ink.FAULT) : text.caption());
        double margin = text.clashes() ? SERIF : 0;
        return new Block(plain.width + 2 * margin, plain.height, (x, y) -> {
            Box box = new Box(x, y, plain.width + 2 * margin, plain.height);
            if (text.clashes()) {
                shapes.add(new Shape.Panel(box, null, CLASH));
            }
            plain.place.accept(x + margin, y);
            if (!text.origin().equals(Origin.NONE)) {
                regions.add(new HitRegion(box.grown(2, 0), text.origin(), Subject.NONE, false, text.hint()));
            }
        });
    }

    private Block beside(List<Block> parts) {
        double height = parts.stream().mapToDouble(Block::height).max().orElse(0);
        List<Block> level = new ArrayList<>();
        for (Block part : parts) {
            if (!level.isEmpty()) {
                level.add(new Block(
                        1, height, (x, y) -> shapes.add(Shape.Line.between(x, y, x, y + height, Pen.HAIRLINE))));
            }
            level.add(new Block(part.width, height, part.place));
        }
        return row(level, 2 * GAP);
    }

    private Block tag(Matrix.Tag tag) {
        Caption number = new Caption(Integer.toString(tag.number()), Ink.RULE);
        double height = number.ink().lineHeight();
        return new Block(number.width() + GAP, height, (x, y) -> {
            Box box = new Box(x, y, number.width() + GAP, height);
            shapes.add(new Shape.Panel(box, null, new Pen(Tone.ACCENT, 1, Pen.Dash.SOLID)));
            shapes.add(Shape.Text.centred(box.centre(), y, number));
            regions.add(new HitRegion(box, Origin.NONE, tag, false, ""));
        });
    }

    private Block brackets(Matrix.Brackets brackets, int depth) {
        boolean deep = depth >= DEPTH_SHOWN && !folding.equals(Folding.NOTHING);
        boolean folded =
                !brackets.features().isEmpty() && deep != folding.toggled().contains(brackets);
        Block inside = folded || brackets.features().isEmpty()
                ? text(new Caption(folded ? "…" : " ", Ink.VALUE))
                : rows(brackets, deep ? 0 : depth + 1);
        double width = inside.width + 2 * INSET;
        double height = inside.height + 2 * LEADING;
        return new Block(width, height, (x, y) -> {
            shapes.add(bracket(x, y, height, SERIF));
            shapes.add(bracket(x + width, y, height, -SERIF));
            if (!brackets.features().isEmpty()) {
                Box handle = new Box(x - 3, y, folded ? width + 3 : INSET + 2, height);
                regions.add(new HitRegion(
                        handle, Origin.NONE, brackets, true, folded ? "Click to unfold" : "Click to fold"));
            }
            inside.place.accept(x + INSET, y + LEADING);
        });
    }

    private Block rows(Matrix.Brackets brackets, int depth) {
        List<Block> names = brackets.features().stream()
                .map(feature -> text(new Caption(feature, Ink.FEATURE)))
                .toList();
        double widest = names.stream().mapToDouble(Block::width).max().orElse(0);
        List<Block> rows = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Block name = new Block(widest, names.get(i).height, names.get(i).place);
            Block value = measure(brackets.values().get(i), depth);
            rows.add(brackets.features().get(i).isEmpty() ? value : row(List.of(name, value), GAP));
        }
        return column(rows, LEADING + 2);
    }

    private static Shape bracket(double x, double y, double height, double serif) {
        return line(Pen.RULE, 0, x + serif, y, x, y, x, y + height, x + serif, y + height);
    }

    private Block braces(List<Block> alternatives) {
        double widest = alternatives.stream().mapToDouble(Block::width).max().orElse(0);
        List<Block> stack = new ArrayList<>();
        for (Block alternative : alternatives) {
            if (!stack.isEmpty()) {
                stack.add(new Block(
                        widest, 1, (x, y) -> shapes.add(Shape.Line.between(x, y, x + widest, y, Pen.LEADER))));
            }
            stack.add(alternative);
        }
        Block inside = column(stack, LEADING);
        double width = inside.width + 2 * BRACE + GAP;
        return new Block(width, inside.height + 4, (x, y) -> {
            shapes.addAll(brace(x, y, inside.height + 4, BRACE));
            shapes.addAll(brace(x + width, y, inside.height + 4, -BRACE));
            inside.place.accept(x + BRACE + GAP / 2, y + 2);
        });
    }

    private static List<Shape> brace(double tip, double y, double height, double reach) {
        double stem = tip + reach / 2;
        double middle = y + height / 2;
        return Stream.of(y, y + height)
                .map(end -> line(Pen.RULE, BRACE / 2, tip + reach, end, stem, end, stem, middle, tip, middle))
                .toList();
    }

    private static Shape line(Pen pen, double radius, double... xy) {
        return new Shape.Line(
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Shape.Point(xy[2 * i], xy[2 * i + 1]))
                        .toList(),
                pen,
                radius);
    }

    private static Block row(List<Block> parts, double gap) {
        double height = parts.stream().mapToDouble(Block::height).max().orElse(0);
        return new Block(
                Math.max(0, parts.stream().mapToDouble(part -> part.width + gap).sum() - gap), height, (x, y) -> {
                    double left = x;
                    for (Block part : parts) {
                        part.place.accept(left, y + (height - part.height) / 2);
                        left += part.width + gap;
                    }
                });
    }

    private static Block column(List<Block> parts, double gap) {
        double width = parts.stream().mapToDouble(Block::width).max().orElse(0);
        return new Block(
                width,
                Math.max(
                        0, parts.stream().mapToDouble(part -> part.height + gap).sum() - gap),
                (x, y) -> {
                    double top = y;
                    for (Block part : parts) {
                        part.place.accept(x, top);
                        top += part.height + gap;
                    }
                });
    }
}
