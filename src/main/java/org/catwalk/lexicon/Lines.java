package org.catwalk.lexicon;

import java.util.List;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** Makes edits that treat a statement's line as a whole. */
final class Lines {
    private Lines() {}

    /** A comment on the line stays. */
    static Edit deleting(SourceText source, Span statement) {
        Span line = source.line(source.lineOf(statement.start()));
        return new Edit(
                source.text(new Span(statement.end(), line.end())).isBlank() ? withEnd(source, line) : statement, "");
    }

    /** Moves the line that holds one offset above the line that holds an earlier one. */
    static List<Edit> moving(SourceText source, int offset, int above) {
        Span line = source.line(source.lineOf(offset));
        int start = source.line(source.lineOf(above)).start();
        return List.of(new Edit(new Span(start, start), source.text(line) + "\n"), new Edit(withEnd(source, line), ""));
    }

    private static Span withEnd(SourceText source, Span line) {
        return new Span(line.start(), Math.min(source.text().length(), line.end() + 1));
    }
}
