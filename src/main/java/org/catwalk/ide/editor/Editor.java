package org.catwalk.ide.editor;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.catwalk.figure.drawing.Script;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Checked;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.PlainTextChange;

/** A source text with colours, marked faults, hover, search and completion. */
public final class Editor extends BorderPane {
    private static final Duration HOVER_DELAY = Duration.ofMillis(400);

    private final CodeText area = new CodeText();
    private final Editable editable;
    private final ObjectProperty<List<Span>> lit = new SimpleObjectProperty<>(List.of());
    private final Colouring colouring;
    private final FindBar findBar;
    private final LineBar lineBar;
    private final Completion completion;
    private final Tooltip hover = new Tooltip();
    private String shown;

    public Editor(Editable editable, Background background, ObservableValue<Boolean> wrap) {
        this.editable = editable;
        area.setId(editable.id());
        area.setAccessibleText(editable.name());
        this.shown = editable.text().get();
        area.replaceText(shown);
        area.getUndoManager().forgetHistory();
        area.wrapTextProperty().bind(wrap);
        area.moveTo(0);
        area.showParagraphAtTop(0);
        Gutter.numbers(area);
        area.multiPlainChanges().subscribe(this::noteTyping);
        editable.text().addListener((text, old, now) -> follow(now));
        this.colouring = new Colouring(area, editable, lit);
        area.setMouseOverTextDelay(HOVER_DELAY);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, this::explain);
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hover.hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> hover.hide());
        hover.setWrapText(true);
        hover.setMaxWidth(520);
        this.findBar = new FindBar(area, editable, colouring::checked, background);
        this.lineBar = new LineBar(area);
        this.completion = new Completion(area, editable);
        setTop(new VBox(findBar, lineBar));
        setCenter(new VirtualizedScrollPane<>(area));
        setMinSize(0, 0);
    }

    public CodeText area() {
        return area;
    }

    public Function<String, Checked> reader() {
        return editable.reader();
    }

    /** Holds the stretches that are lit up while the user is not typing here. */
    public ObjectProperty<List<Span>> lit() {
        return lit;
    }

    public void find() {
        findBar.open();
    }

    public void findNext(int direction) {
        findBar.move(direction);
    }

    public void goToLine() {
        lineBar.open();
    }

    public void complete() {
        completion.offer();
    }

    public void toggleComment() {
        Commenting.toggle(area, editable.comment());
    }

    public void goToDefinition() {
        withName((checked, name) -> goTo(
                checked.uses(checked.source().text(name.span()), name.kind()).get(0)));
    }

    /** With {@code renaming}, Enter then puts a new name in all those places. */
    public void findUses(boolean renaming) {
        withName((checked, name) -> findBar.openOn(checked.source().text(name.span()), name.kind(), renaming));
    }

    public void goTo(Span span) {
        area.moveTo(Math.min(span.start(), area.getLength()));
        area.requestFollowCaret();
        area.requestFocus();
    }

    /** Makes the edit as one step of Undo, and goes to it. */
    public void replace(Span span, String text) {
        replaceAlone(span, text);
        if (getScene() != null) {
            goTo(span);
        }
    }

    /** Returns what the reader saw, unless the text has changed since. */
    Optional<Checked> checked() {
        return colouring.checked();
    }

    /** Asking the area for its text would join all its lines again, at every key. */
    private void noteTyping(List<PlainTextChange> changes) {
        for (PlainTextChange change : changes) {
            shown = new Edit(new Span(change.getPosition(), change.getRemovalEnd()), change.getInserted())
                    .applyTo(shown);
        }
        editable.text().set(shown);
    }

    /** Only the stretch that differs is replaced, and the caret stays by its text. */
    private void follow(String text) {
        if (!text.equals(shown)) {
            Edit edit = Edit.between(shown, text);
            int caret = area.getCaretPosition();
            int moved = caret >= edit.span().end() ? caret + text.length() - shown.length() : caret;
            replaceAlone(edit.span(), edit.text());
            area.moveTo(Math.min(caret <= edit.span().start() ? caret : moved, area.getLength()));
        }
    }

    private void replaceAlone(Span span, String text) {
        area.getUndoManager().preventMerge();
        area.replaceText(span.start(), span.end(), text);
        area.getUndoManager().preventMerge();
    }

    private void withName(BiConsumer<Checked, Token> action) {
        Optional<Checked> checked = colouring.checked();
        checked.flatMap(text -> text.nameAt(area.getCaretPosition()))
                .ifPresentOrElse(
                        name -> action.accept(checked.orElseThrow(), name),
                        () -> findBar.refuse(
                                checked.isEmpty()
                                        ? "The text is still being checked. Try again in a moment."
                                        : "Put the caret on a category, a macro or a constant first. For a word, use Find and Replace."));
    }

    private void explain(MouseOverTextEvent event) {
        String text = colouring
                .checked()
                .map(checked -> about(checked, event.getCharacterIndex()))
                .orElse("");
        if (!text.isEmpty()) {
            hover.setText(Script.isolated(text));
            hover.show(
                    area,
                    event.getScreenPosition().getX(),
                    event.getScreenPosition().getY() + 14);
        }
    }

    /** Hints may nest, as the types of a term and its parts do, and then the innermost is meant. */
    private static String about(Checked checked, int offset) {
        Stream<String> faults = checked.loaded().diagnostics().stream()
                .filter(diagnostic -> diagnostic.span().touches(offset))
                .map(Diagnostic::message);
        List<Hint> near = checked.hints().stream()
                .filter(hint ->
                        hint.span().start() <= offset && offset < hint.span().end())
                .toList();
        Optional<Span> innermost =
                near.stream().map(Hint::span).min(Comparator.comparingInt(span -> span.end() - span.start()));
        Stream<String> hints = near.stream()
                .filter(hint -> innermost.equals(Optional.of(hint.span())))
                .map(Hint::text);
        Stream<String> type =
                checked
                        .loaded()
                        .grammar()
                        .flatMap(grammar -> Interpreted.typeAt(grammar, checked.source(), offset))
                        .stream();
        String here = Stream.of(faults, hints, type).flatMap(lines -> lines).collect(Collectors.joining("\n"));
        return !here.isEmpty()
                ? here
                : checked.entryAt(offset)
                        .map(entry -> entry.category() + " is " + entry.classification())
                        .orElse("");
    }
}
