package org.catwalk.ide.editor;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.control.IndexRange;
import org.catwalk.grammar.Formalism;

/** Comments the selected lines out, or back in if they all are comments. */
final class Commenting {
    private Commenting() {}

    static void toggle(CodeText area, Formalism.Comment marks) {
        String text = area.getText();
        IndexRange selection = area.getSelection();
        int start = text.lastIndexOf('\n', selection.getStart() - 1) + 1;
        int lineEnd = text.indexOf('\n', Math.max(selection.getStart(), selection.getEnd() - 1));
        int end = lineEnd < 0 ? text.length() : lineEnd;
        List<String> lines = List.of(text.substring(start, end).split("\n", -1));
        Pattern commented =
                Pattern.compile("(\\s*)" + Pattern.quote(marks.opener()) + " ?(.*?) ?" + Pattern.quote(marks.closer()));
        boolean restore = lines.stream()
                .allMatch(line -> line.isBlank() || commented.matcher(line).matches());
        UnaryOperator<String> change = line -> restore
                ? commented.matcher(line).replaceFirst("$1$2")
                : (marks.opener() + " " + line + " " + marks.closer()).stripTrailing();
        String changed = lines.stream()
                .map(line -> line.isBlank() ? line : change.apply(line))
                .collect(Collectors.joining("\n"));
        area.replaceText(start, end, changed);
        area.selectRange(start, start + changed.length());
    }
}
