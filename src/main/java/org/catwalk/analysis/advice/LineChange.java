package org.catwalk.analysis.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/**
 * Neighbouring lines of a grammar, before and after some edits.
 *
 * @param line the number of the first old line; new lines with no old ones go in above the line of this number
 */
public record LineChange(int line, List<String> before, List<String> after) {
    static List<LineChange> of(List<Edit> edits, SourceText source) {
        List<LineChange> changes = new ArrayList<>();
        Deque<Edit> rest = edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span().start()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!rest.isEmpty()) {
            int first = source.lineOf(rest.element().span().start());
            int last = first;
            List<Edit> group = new ArrayList<>();
            while (!rest.isEmpty() && source.lineOf(rest.element().span().start()) <= last) {
                last = Math.max(last, source.lineOf(rest.element().span().end()));
                group.add(rest.remove());
            }
            Span lines = source.line(first).through(source.line(last));
            String edited = Edit.applyAll(group, source.text());
            String after = edited.substring(
                    lines.start(), edited.length() - (source.text().length() - lines.end()));
            changes.add(trimmed(first, split(source.text(lines)), split(after)));
        }
        return changes;
    }

    private static List<String> split(String text) {
        return List.of(text.split("\n", -1));
    }

    /** Leaves out the lines at either end that stay as they are. */
    private static LineChange trimmed(int first, List<String> before, List<String> after) {
        int shorter = Math.min(before.size(), after.size());
        int tail = 0;
        while (tail < shorter && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        int head = 0;
        while (head < shorter - tail && before.get(head).equals(after.get(head))) {
            head++;
        }
        return new LineChange(
                first + head, before.subList(head, before.size() - tail), after.subList(head, after.size() - tail));
    }
}
