package org.catwalk.ide.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Session;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;

/** Keeps the lines in sight styled. The rest wait until they are scrolled to, so a long lexicon costs no more. */
final class Colouring {
    private static final int LINES_OUT_OF_SIGHT = 40;

    private final CodeArea area;
    private final Session session;
    private boolean inStep;
    private boolean scheduled;

    Colouring(CodeArea area, Session session) {
        this.area = area;
        this.session = session;
        session.document().text().addListener((text, old, now) -> inStep = false);
        session.checked()
                .addListener((checked, old, now) -> inStep =
                        now.source().text().equals(session.document().text().get()));
        Controls.follow(
                this::schedule,
                session.checked(),
                session.selection(),
                session.inUse(),
                area.caretPositionProperty(),
                area.focusedProperty(),
                area.estimatedScrollYProperty(),
                area.heightProperty());
    }

    /** What the reader saw, unless the text has changed since. */
    Optional<Checked> checked() {
        return inStep ? Optional.of(session.checked().get()) : Optional.empty();
    }

    /** Styling moves things on screen, so it must not happen in the middle of a layout. */
    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            Platform.runLater(() -> {
                scheduled = false;
                checked().ifPresent(this::restyle);
            });
        }
    }

    private void restyle(Checked checked) {
        SourceText source = checked.source();
        int visible = area.getVisibleParagraphs().size();
        int top = visible == 0 ? 0 : area.firstVisibleParToAllParIndex();
        int first = Math.max(1, top - LINES_OUT_OF_SIGHT);
        int last = Math.min(source.lineCount(), top + visible + LINES_OUT_OF_SIGHT);
        List<LineStyles.Mark> marks = marks(checked);
        for (int number = first; number <= last; number++) {
            Span line = source.line(number);
            List<LineStyles.Mark> own = marks.stream()
                    .filter(mark ->
                            mark.span().start() < line.end() && mark.span().end() > line.start())
                    .toList();
            StyleSpans<Collection<String>> styles = LineStyles.of(line, checked.tokensIn(line), own);
            if (line.end() > line.start() && !styles.equals(area.getStyleSpans(number - 1))) {
                area.setStyleSpans(number - 1, 0, styles);
            }
        }
    }

    private List<LineStyles.Mark> marks(Checked checked) {
        List<LineStyles.Mark> marks = new ArrayList<>();
        checked.loaded().diagnostics().forEach(diagnostic -> marks.add(LineStyles.of(diagnostic, checked.source())));
        if (area.isFocused()) {
            checked.bracketsAt(area.getCaretPosition())
                    .forEach(span -> marks.add(new LineStyles.Mark(span, "partner")));
        } else {
            session.litStatements().forEach(span -> marks.add(new LineStyles.Mark(span, "linked")));
        }
        return marks;
    }
}
