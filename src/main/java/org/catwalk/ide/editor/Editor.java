package org.catwalk.ide.editor;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.catwalk.grammar.Hint;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;

/** The grammar's text. The entry under the caret is the selection, and the selection lights its entries here. */
public final class Editor extends BorderPane {
    private static final Duration HOVER_DELAY = Duration.ofMillis(400);

    private final CodeArea area = new CodeArea();
    private final Session session;
    private final Colouring colouring;
    private final FindBar findBar;
    private final Completion completion;
    private final Tooltip hover = new Tooltip();
    private String shown;

    public Editor(Session session) {
        this.session = session;
        area.setId("editor");
        area.setAccessibleText("Grammar text");
        this.shown = session.document().text().get();
        area.replaceText(shown);
        area.getUndoManager().forgetHistory();
        area.setWrapText(true);
        area.moveTo(0);
        area.showParagraphAtTop(0);
        Gutter.install(area, session.breakpoints().lines());
        // The text property would join all the lines again each time that one is coloured.
        area.multiPlainChanges().subscribe(changes -> {
            shown = area.getText();
            session.document().text().set(shown);
        });
        this.colouring = new Colouring(area, session);
        area.setMouseOverTextDelay(HOVER_DELAY);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, this::explain);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hover.hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> hover.hide());
        hover.setWrapText(true);
        hover.setMaxWidth(520);
        Controls.follow(this::selectEntry, area.caretPositionProperty(), area.focusedProperty(), session.checked());
        Controls.follow(this::scrollToLit, session.selection(), session.inUse());
        session.onReveal(this::goTo);
        session.onEdit(this::replace);
        session.document().text().addListener((text, old, now) -> {
            if (!now.equals(shown)) {
                replace(new Span(0, area.getLength()), now);
            }
        });
        this.findBar = new FindBar(area, colouring::checked);
        this.completion = new Completion(area, session);
        setTop(findBar);
        setCenter(new VirtualizedScrollPane<>(area));
    }

    /** For the Edit menu. */
    public CodeArea area() {
        return area;
    }

    public void find() {
        findBar.open();
    }

    public void complete() {
        completion.offer();
    }

    public void toggleComment() {
        Commenting.toggle(area, session.document().formalism().comment());
    }

    public void goToDefinition() {
        withName((name, kind) -> goTo(session.checked().get().uses(name, kind).get(0)));
    }

    /** With {@code renaming}, Enter then puts a new name in all those places. */
    public void findUses(boolean renaming) {
        withName((name, kind) -> findBar.openOn(name, kind, renaming));
    }

    private void withName(BiConsumer<String, Token.Kind> action) {
        colouring
                .checked()
                .ifPresent(checked -> checked.nameAt(area.getCaretPosition())
                        .ifPresent(token -> action.accept(checked.source().text(token.span()), token.kind())));
    }

    private void replace(Span span, String text) {
        area.getUndoManager().preventMerge();
        area.replaceText(span.start(), span.end(), text);
        area.getUndoManager().preventMerge();
        if (getScene() != null) {
            goTo(span);
        }
    }

    private void selectEntry() {
        if (area.isFocused()) {
            colouring
                    .checked()
                    .ifPresent(checked -> session.selection()
                            .set(checked.entryAt(area.getCaretPosition())
                                    .map(entry -> Origin.ofSource(entry.source()))
                                    .orElse(Origin.NONE)));
        }
    }

    private void scrollToLit() {
        if (!area.isFocused()) {
            colouring
                    .checked()
                    .ifPresent(checked -> session.litStatements().stream()
                            .filter(span -> span.start() <= area.getLength())
                            .findFirst()
                            .ifPresent(span -> area.showParagraphInViewport(
                                    checked.source().lineOf(span.start()) - 1)));
        }
    }

    private void goTo(Span span) {
        area.moveTo(Math.min(span.start(), area.getLength()));
        area.requestFollowCaret();
        area.requestFocus();
    }

    private void explain(MouseOverTextEvent event) {
        String text = colouring
                .checked()
                .map(checked -> about(checked, event.getCharacterIndex()))
                .orElse("");
        if (!text.isEmpty()) {
            hover.setText(text);
            hover.show(
                    area,
                    event.getScreenPosition().getX(),
                    event.getScreenPosition().getY() + 14);
        }
    }

    private static String about(Checked checked, int offset) {
        Stream<String> faults = checked.loaded().diagnostics().stream()
                .filter(diagnostic -> diagnostic.span().touches(offset))
                .map(Diagnostic::message);
        Stream<String> hints = checked.hints().stream()
                .filter(hint -> hint.span().touches(offset))
                .map(Hint::text);
        String here = Stream.concat(faults, hints).collect(Collectors.joining("\n"));
        return !here.isEmpty()
                ? here
                : checked.entryAt(offset)
                        .map(entry -> entry.category() + " is " + entry.classification())
                        .orElse("");
    }
}
