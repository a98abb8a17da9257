package org.catwalk.ide.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** The style classes of a line: those of its tokens, under those of the marks that lie over them. */
final class LineStyles {
    record Mark(Span span, String style) {}

    /** Of tokens, and again of marks. JavaFX lays a line out in time quadratic in its runs of one style. */
    private static final int MOST_STYLED = 500;

    private LineStyles() {}

    /** A fault at a place with no text is marked on the character beside it. */
    static Mark of(Diagnostic diagnostic, SourceText source) {
        Span span = diagnostic.span();
        Span line = source.line(source.lineOf(span.start()));
        if (span.start() == span.end()) {
            int start = Math.max(line.start(), Math.min(span.start(), line.end() - 1));
            span = new Span(start, start + 1);
        }
        return new Mark(span, diagnostic.isError() ? "error" : "warning");
    }

    static StyleSpans<Collection<String>> of(Span line, List<Token> tokens, List<Mark> marks) {
        List<Mark> all = new ArrayList<>();
        tokens.stream()
                .limit(MOST_STYLED)
                .forEach(token ->
                        all.add(new Mark(token.span(), token.kind().name().toLowerCase(Locale.ROOT))));
        marks.stream().limit(MOST_STYLED).forEach(all::add);
        int length = line.end() - line.start();
        List<List<String>> styles = new ArrayList<>(Collections.nCopies(length, List.of()));
        for (Mark mark : all) {
            for (int i = Math.max(0, mark.span.start() - line.start());
                    i < Math.min(length, mark.span.end() - line.start());
                    i++) {
                styles.set(
                        i,
                        Stream.concat(styles.get(i).stream(), Stream.of(mark.style))
                                .toList());
            }
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        styles.forEach(style -> spans.add(style, 1));
        return (length == 0 ? spans.add(List.of(), 0) : spans).create();
    }
}
