package org.catwalk.figure.chart;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Subject;

/**
 * Where the cells of a triangular chart lie. The cell of a span stands over the middle of its words, in the row for its
 * length; the empty spans hang under the words. A cell that needs room takes it from empty neighbours first.
 */
final class ChartGrid {
    /** The words between two positions. */
    record Cell(int from, int to) implements Subject {
        int length() {
            return to - from;
        }
    }

    record Size(double width, double height) {}

    static final double WORD_ROW = 30;

    private static final double EMPTY_ROW = 9;
    private static final double NARROWEST_COLUMN = 34;

    /** There is a column for each word, and a margin at each end for the empty spans there. */
    private final double[] columns;

    private final double[] edges;
    private final double[] rowTops;
    private final double[] rowHeights;
    private final Map<Cell, Box> occupied = new HashMap<>();

    ChartGrid(List<Caption> words, Map<Cell, Size> needs) {
        int n = words.size();
        columns = new double[n + 2];
        edges = new double[n + 3];
        rowTops = new double[n + 1];
        rowHeights = new double[n + 1];
        Arrays.setAll(
                columns,
                i -> i == 0 || i > n
                        ? 12
                        : Math.max(NARROWEST_COLUMN, words.get(i - 1).width() + 22));
        sumColumns();
        List<Cell> cells = needs.keySet().stream()
                .sorted(Comparator.comparingInt(Cell::length).thenComparingInt(Cell::from))
                .toList();
        Arrays.fill(rowHeights, 1, n + 1, EMPTY_ROW);
        // Single words go first, as only their own column can give them room.
        IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparing(i -> cells.get(i).length() != 1))
                .forEach(i -> fit(cells, i, requireNonNull(needs.get(cells.get(i)))));
        for (int row = n - 1; row >= 0; row--) {
            rowTops[row] = rowTops[row + 1] + rowHeights[row + 1];
        }
        rowTops[0] += WORD_ROW;
        for (int i = 0; i < cells.size(); i++) {
            occupied.put(cells.get(i), place(cells, i, requireNonNull(needs.get(cells.get(i)))));
        }
    }

    double width() {
        return edges[edges.length - 1];
    }

    double height() {
        return rowTops[0] + rowHeights[0];
    }

    double wordsTop() {
        return rowTops[0] - WORD_ROW;
    }

    /** Returns the place of a position between words, which runs from −1 to one past the last. */
    double x(int position) {
        return edges[position + 1];
    }

    /** Returns the cell's share of its row. */
    Box slot(Cell cell) {
        double left = (x(cell.from) + x(cell.to - 1)) / 2;
        double right = (x(cell.from + 1) + x(cell.to)) / 2;
        return new Box(left, rowTops[cell.length()], right - left, rowHeights[cell.length()]);
    }

    /** Returns the cell's slot, widened if it holds items that need that. */
    Box box(Cell cell) {
        Box box = occupied.get(cell);
        return box != null ? box : slot(cell);
    }

    private void fit(List<Cell> cells, int index, Size need) {
        Cell cell = cells.get(index);
        rowHeights[cell.length()] = Math.max(rowHeights[cell.length()], need.height);
        double lack = need.width - room(cells, index).width();
        if (lack > 0) {
            columns[cell.from + 1] += lack;
            columns[cell.to] += cell.length() == 1 ? 0 : lack;
            sumColumns();
        }
    }

    private Box place(List<Cell> cells, int index, Size need) {
        Box slot = slot(cells.get(index));
        Box room = room(cells, index);
        double width = Math.max(slot.width(), Math.min(need.width, room.width()));
        double left = Math.max(room.x(), Math.min(slot.centre() - width / 2, room.right() - width));
        return new Box(left, slot.y(), width, cells.get(index).length() == 0 ? need.height : slot.height());
    }

    /** A cell may reach out to the ends of its words, or halfway to the next occupied cell of its row. */
    private Box room(List<Cell> cells, int index) {
        Cell cell = cells.get(index);
        Box slot = slot(cell);
        double left = cell.length() == 0 ? Math.max(0, slot.x() - slot.width()) : x(cell.from);
        double right = cell.length() == 0 ? Math.min(width(), slot.right() + slot.width()) : x(cell.to);
        if (index > 0 && cells.get(index - 1).length() == cell.length()) {
            left = Math.max(left, (slot(cells.get(index - 1)).right() + slot.x()) / 2);
        }
        if (index + 1 < cells.size() && cells.get(index + 1).length() == cell.length()) {
            right = Math.min(right, (slot(cells.get(index + 1)).x() + slot.right()) / 2);
        }
        return new Box(left, slot.y(), right - left, slot.height());
    }

    private void sumColumns() {
        for (int i = 0; i < columns.length; i++) {
            edges[i + 1] = edges[i] + columns[i];
        }
    }
}
