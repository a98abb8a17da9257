package org.catwalk.ide.model.bank;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** The grammar that an evaluation used. The user may go on editing it, or close it, while the results are on screen. */
public final class TestedGrammar {
    private final Desk desk;
    private final Formalism formalism;
    private final SourceText source;
    private Optional<Session> tab;

    /** A grammar that was extracted for the test has no tab until the user asks to see it. */
    public TestedGrammar(Desk desk, Formalism formalism, SourceText source, Optional<Session> tab) {
        this.desk = desk;
        this.formalism = formalism;
        this.source = source;
        this.tab = tab;
    }

    public SourceText source() {
        return source;
    }

    /** Returns its tab, if that is open. */
    public Optional<Session> tab() {
        return tab.filter(desk.grammars()::contains);
    }

    public boolean hasChanged() {
        return tab().filter(open -> !open.document().text().get().equals(source.text()))
                .isPresent();
    }

    /** Goes to what was at this place in the text that was tested. If its line has been edited, it goes to the line of that number. */
    public void reveal(Span place, List<String> words) {
        Session open = turnTo(words);
        SourceText now = new SourceText(source.name(), open.document().text().get());
        int number = source.lineOf(place.start());
        Span line = source.line(number);
        open.reveal(IntStream.rangeClosed(1, now.lineCount())
                .filter(other -> now.text(now.line(other)).equals(source.text(line)))
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(other - number)))
                .map(other -> now.line(other).start() - line.start())
                .map(shift -> new Span(place.start() + shift, Math.min(place.end(), line.end()) + shift))
                .orElse(now.line(Math.min(number, now.lineCount()))));
    }

    /** Adds those of these lines that the grammar lacks at its end, as one step of Undo. */
    public void append(List<String> lines, List<String> words) {
        Session open = turnTo(words);
        SourceText now = new SourceText(source.name(), open.document().text().get());
        Set<String> present = now.text().lines().collect(Collectors.toSet());
        List<String> lacking = lines.stream()
                .filter(line -> !present.contains(line))
                .distinct()
                .toList();
        if (!lacking.isEmpty()) {
            Edit edit = Edit.appending(now, String.join("\n", lacking));
            open.edit(now, edit);
            open.reveal(new Span(
                    edit.span().start(), edit.span().start() + edit.text().length()));
        }
    }

    /** The tab shows the readings of the words in question. */
    private Session turnTo(List<String> words) {
        Session open = tab().orElseGet(() -> desk.open(new Document(formalism, source.name(), source.text(), "")));
        tab = Optional.of(open);
        desk.turnTo(open);
        open.sentence().set(Words.join(words));
        return open;
    }
}
