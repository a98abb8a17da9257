package org.catwalk.formalism.ccg.lexicon;

import java.util.List;
import java.util.Optional;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/**
 * Where a file has the statements that advice may edit.
 *
 * @param primitives the list of the first {@code :-} line
 * @param rules the list of the {@code rules} line
 * @param goals the list of the line that names them
 * @param last the last statement
 */
public record Layout(
        SourceText source,
        Span primitives,
        Optional<Span> rules,
        Optional<Span> goals,
        List<Family> families,
        Span last) {
    /** The definition of a family, and where it writes the category. */
    public record Family(String name, Span source, Span categorySpan) {}

    /** Adds a line under a statement. In a lexicon that is pasted from Python, it stays inside the string. */
    public Edit lineAfter(Span statement, String line) {
        Span whole = source.line(source.lineOf(statement.start()));
        String rest = source.text(new Span(statement.end(), whole.end())).strip();
        boolean closes = rest.contains("'".repeat(3)) || rest.contains("\"".repeat(3));
        int place = closes ? statement.end() : whole.end();
        return new Edit(new Span(place, place), "\n" + indentation(source, statement) + line);
    }

    /** Adds a line above a statement. */
    public static Edit lineBefore(SourceText source, Span statement, String line) {
        return new Edit(new Span(statement.start(), statement.start()), line + "\n" + indentation(source, statement));
    }

    /** A doctest's prompt counts as indentation. */
    private static String indentation(SourceText source, Span statement) {
        String before = source.text(
                new Span(source.line(source.lineOf(statement.start())).start(), statement.start()));
        return before.isBlank() || before.strip().equals("...") ? before : "";
    }
}
