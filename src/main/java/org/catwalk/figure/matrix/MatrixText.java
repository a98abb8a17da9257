package org.catwalk.figure.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.drawing.TextGrid;

/** Sets a matrix in characters, with brackets built from their pieces. */
final class MatrixText {
    private static final int DEEPEST = 60;

    private MatrixText() {}

    static String of(Matrix matrix) {
        return lines(matrix, 0).stream().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }

    private static List<String> lines(Matrix matrix, int depth) {
        if (matrix instanceof Matrix.Text text) {
            return List.of(
                    text.clashes()
                            ? "«" + text.caption().text() + "»"
                            : text.caption().text());
        }
        if (matrix instanceof Matrix.Tag tag) {
            return List.of("#" + tag.number());
        }
        if (matrix instanceof Matrix.Brackets brackets) {
            return fenced(depth < DEEPEST ? rows(brackets, depth + 1) : List.of("…"), "[⎡⎢⎣", "]⎤⎥⎦");
        }
        if (matrix instanceof Matrix.Braces braces) {
            List<String> stack = new ArrayList<>();
            for (Matrix alternative : braces.alternatives()) {
                stack.addAll(beside(List.of(stack.isEmpty() ? "  " : "or"), lines(alternative, depth)));
            }
            return fenced(stack, "{⎧⎪⎩", "}⎫⎪⎭");
        }
        if (matrix instanceof Matrix.Beside beside) {
            return beside.parts().stream()
                    .map(part -> lines(part, depth))
                    .reduce((left, right) -> beside(beside(left, List.of("  ")), right))
                    .orElse(List.of());
        }
        if (matrix instanceof Matrix.Row row) {
            return row.parts().stream()
                    .map(part -> lines(part, depth))
                    .reduce(MatrixText::beside)
                    .orElse(List.of());
        }
        return ((Matrix.Column) matrix)
                .parts().stream().flatMap(part -> lines(part, depth).stream()).toList();
    }

    private static List<String> rows(Matrix.Brackets brackets, int depth) {
        int widest = width(brackets.features());
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < brackets.features().size(); i++) {
            String feature = brackets.features().get(i);
            List<String> value = lines(brackets.values().get(i), depth);
            rows.addAll(feature.isEmpty() ? value : beside(List.of(TextGrid.padded(feature, widest)), value));
        }
        return rows.isEmpty() ? List.of("") : rows;
    }

    private static List<String> beside(List<String> left, List<String> right) {
        int width = width(left);
        return IntStream.range(0, Math.max(left.size(), right.size()))
                .mapToObj(i -> TextGrid.padded(i < left.size() ? left.get(i) : "", width) + " "
                        + (i < right.size() ? right.get(i) : ""))
                .toList();
    }

    /** Each fence has four pieces: whole, top, middle and bottom. */
    private static List<String> fenced(List<String> lines, String left, String right) {
        int width = width(lines);
        int last = lines.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> {
                    int piece = last == 0 ? 0 : i == 0 ? 1 : i < last ? 2 : 3;
                    return left.charAt(piece) + TextGrid.padded(lines.get(i), width) + right.charAt(piece);
                })
                .toList();
    }

    private static int width(List<String> lines) {
        return lines.stream().mapToInt(TextGrid::width).max().orElse(0);
    }
}
