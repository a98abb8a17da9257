package org.catwalk.figure.drawing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Paints a drawing that was laid out in {@link Ruler#CELLS} as lines of text. Its lines must be level. */
public final class TextGrid {
    private TextGrid() {}

    /** Counts the cells that a terminal gives the text: none for a combining mark, two for an East Asian character. */
    public static int width(String text) {
        return text.codePoints().map(TextGrid::cells).sum();
    }

    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    /** Rows of cells in columns, two spaces apart. */
    public static String table(List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths.merge(i, Math.min(60, width(row.get(i))), Math::max);
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> padded(Script.isolated(row.get(i)), widths.getOrDefault(i, 0)))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    public static String paint(Drawing drawing) {
        List<StringBuilder> rows = Stream.generate(StringBuilder::new)
                .limit((long) drawing.height())
                .toList();
        int[] used = new int[rows.size()];
        List<Shape> leftFirst = drawing.shapes().stream()
                .sorted(Comparator.comparingDouble(shape -> shape.bounds().x()))
                .toList();
        for (Shape shape : leftFirst) {
            Box box = shape.bounds();
            int row = (int) (box.y() + box.height() / 2);
            String text = shape instanceof Shape.Text words ? words.caption().shown() : "─".repeat((int) box.width());
            rows.get(row).append(" ".repeat((int) box.x() - used[row])).append(text);
            used[row] = (int) box.right();
        }
        return String.join("\n", rows);
    }

    private static int cells(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT) {
            return 0;
        }
        boolean wide = Character.isIdeographic(c)
                || (c >= 0x3000 && c <= 0x30FF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x1FAFF);
        return wide ? 2 : 1;
    }
}
