package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** The edits of one guess. They keep the layout and comments of the statements that they touch. */
final class Revision {
    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    /** These names have left each statement that serves several. */
    private final Map<Layout.Statement, Set<String>> departed = new LinkedHashMap<>();

    /** These statements follow such a statement, for the names that have left it. */
    private final Map<Layout.Statement, List<String>> split = new HashMap<>();

    Revision(SourceText source) {
        this.text = source.text();
    }

    /** Ends the revision. Two changes to one place cannot both be made, and then there are no edits. */
    List<Edit> finish() {
        departed.forEach(this::takeOut);
        List<Span> spans = edits.stream()
                .map(Edit::span)
                .sorted(Comparator.comparingInt(Span::start).thenComparingInt(Span::end))
                .toList();
        return IntStream.range(1, spans.size())
                        .anyMatch(i -> spans.get(i).start() < spans.get(i - 1).end())
                ? List.of()
                : List.copyOf(edits);
    }

    private void takeOut(Layout.Statement statement, Set<String> gone) {
        List<String> additions = split.getOrDefault(statement, List.of());
        if (gone.size() == statement.names().size()) {
            replace(statement.span(), String.join("; ", additions));
            return;
        }
        List<Span> names = List.copyOf(statement.names().values());
        boolean leading = true;
        int place = 0;
        for (String name : statement.names().keySet()) {
            leading &= gone.contains(name);
            if (gone.contains(name)) {
                edits.add(new Edit(
                        leading
                                ? new Span(
                                        names.get(place).start(),
                                        names.get(place + 1).start())
                                : new Span(
                                        names.get(place - 1).end(),
                                        names.get(place).end()),
                        ""));
            }
            place++;
        }
        additions.forEach(addition -> addAfter(statement, addition));
    }

    /** Puts a text in place of a span, and leaves out of the edit the whole words that stay at both ends. */
    void replace(Span span, String replacement) {
        String old = text.substring(span.start(), span.end());
        int most = Math.min(old.length(), replacement.length());
        int prefix = 0;
        for (int i = 0; i < most && old.charAt(i) == replacement.charAt(i); i++) {
            prefix = old.charAt(i) == ' ' ? i + 1 : prefix;
        }
        int suffix = 0;
        for (int i = 1;
                i <= most - prefix && old.charAt(old.length() - i) == replacement.charAt(replacement.length() - i);
                i++) {
            suffix = old.charAt(old.length() - i) == ' ' ? i : suffix;
        }
        if (!old.equals(replacement)) {
            edits.add(new Edit(
                    new Span(span.start() + prefix, span.end() - suffix),
                    replacement.substring(prefix, replacement.length() - suffix)));
        }
    }

    /** Gives one name a new type or image. If its statement serves others too, it gets a statement of its own. */
    void rewrite(Layout.Statement statement, String name, String sign, String right) {
        if (statement.isShared()) {
            remove(statement, name);
            split.computeIfAbsent(statement, unseen -> new ArrayList<>())
                    .add(Printer.escaped(name) + " " + sign + " " + right);
        } else {
            replace(statement.right(), right);
        }
    }

    /** Adds a statement on a line of its own, or on the same line if others follow there. */
    void addAfter(Layout.Statement statement, String addition) {
        int lineEnd = lineEnd(statement.end());
        if (statement.end() == statement.span().end()) {
            insert(statement.end(), "; " + addition);
        } else if (text.substring(statement.end(), lineEnd).matches("\\s*(\\(\\*.*\\*\\)\\s*)?")) {
            String line = text.substring(lineStart(statement.span().start()), lineEnd);
            insert(
                    lineEnd,
                    "\n" + line.substring(0, line.length() - line.stripLeading().length()) + addition + ";");
        } else {
            insert(statement.end(), " " + addition + ";");
        }
    }

    void addName(Layout.Statement statement, String name) {
        insert(
                statement.names().values().stream().mapToInt(Span::end).max().orElseThrow(Layout.Elsewhere::new),
                ", " + Printer.escaped(name));
    }

    /** Takes a name out of its list, or else takes out its statement, and the line if nothing else is on it. */
    void remove(Layout.Statement statement, String name) {
        int start = statement.span().start();
        int after = statement.end() + (text.startsWith(" ", statement.end()) ? 1 : 0);
        if (statement.isShared()) {
            departed.computeIfAbsent(statement, unseen -> new HashSet<>()).add(name);
        } else if (!text.substring(statement.end(), lineEnd(statement.end())).isBlank()) {
            edits.add(new Edit(new Span(start, after), ""));
        } else {
            int before = text.substring(0, start).stripTrailing().length();
            edits.add(new Edit(new Span(Math.max(before, lineStart(start) - 1), statement.end()), ""));
        }
    }

    private void insert(int offset, String addition) {
        edits.add(new Edit(new Span(offset, offset), addition));
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private int lineEnd(int offset) {
        return text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
    }
}
