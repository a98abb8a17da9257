package org.catwalk.ide.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Checked;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.fxmisc.richtext.model.StyleSpans;

/** Keeps the lines in sight styled. The rest wait until they are scrolled to, so a long lexicon costs no more. */
final class Colouring {
    private static final int LINES_OUT_OF_SIGHT = 40;

    private final CodeText area;
    private final Editable editable;
    private final ObservableValue<List<Span>> lit;
    private boolean inStep;
    private boolean scheduled;

    Colouring(CodeText area, Editable editable, ObservableValue<List<Span>> lit) {
        this.area = area;
        this.editable = editable;
        this.lit = lit;
        Controls.follow(
                () -> inStep = editable.checked()
                        .getValue()
                        .source()
                        .text()
                        .equals(editable.text().get()),
                editable.text(),
                editable.checked());
        Controls.follow(
                this::schedule,
                editable.checked(),
                lit,
                area.caretPositionProperty(),
                area.focusedProperty(),
                area.estimatedScrollYProperty(),
                area.totalHeightEstimateProperty(),
                area.wrapTextProperty(),
                area.widthProperty(),
                area.heightProperty());
    }

    /** Returns what the reader saw, unless the text has changed since. */
    Optional<Checked> checked() {
        return inStep ? Optional.of(editable.checked().getValue()) : Optional.empty();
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
        int columns = area.isWrapText() ? area.columns() : 0;
        List<LineStyles.Mark> marks = marksIn(marks(checked), source.line(first).through(source.line(last)));
        for (int number = first; number <= last; number++) {
            Span line = source.line(number);
            List<Token> tokens = checked.tokensIn(line);
            List<LineStyles.Mark> own = new ArrayList<>(marksIn(marks, line));
            own.addAll(LineShape.marks(source, line, tokens, columns));
            StyleSpans<Collection<String>> styles = LineStyles.of(line, tokens, own);
            if (line.end() > line.start() && !styles.equals(area.getStyleSpans(number - 1))) {
                area.setStyleSpans(number - 1, 0, styles);
            }
        }
    }

    private static List<LineStyles.Mark> marksIn(List<LineStyles.Mark> marks, Span span) {
        return marks.stream()
                .filter(mark -> mark.span().start() < span.end() && mark.span().end() > span.start())
                .toList();
    }

    private List<LineStyles.Mark> marks(Checked checked) {
        List<LineStyles.Mark> marks = new ArrayList<>();
        checked.loaded().diagnostics().forEach(diagnostic -> marks.add(LineStyles.of(diagnostic, checked.source())));
        if (area.isFocused() && area.isEditable()) {
            checked.bracketsAt(area.getCaretPosition())
                    .forEach(span -> marks.add(new LineStyles.Mark(span, "partner")));
        } else {
            lit.getValue().forEach(span -> marks.add(new LineStyles.Mark(span, "linked")));
        }
        return marks;
    }
}
