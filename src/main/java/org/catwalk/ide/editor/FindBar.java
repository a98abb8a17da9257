package org.catwalk.ide.editor;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Renaming;
import org.catwalk.ide.model.TextSearch;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace. For a name it matches only that name's uses, and so also serves to find uses and to rename. */
final class FindBar extends VBox {
    private static final Duration PATIENCE = Duration.ofMillis(300);

    private final CodeText area;
    private final Editable editable;
    private final Supplier<Optional<Checked>> checked;
    private final Job renaming;
    private final TextField find = field("find", "Find");
    private final TextField replacement = field("replacement", "Replace with");
    private final ToggleButton wholeWord = toggle("whole-word", "Word", "Find whole words only");
    private final ToggleButton pattern =
            toggle("find-pattern", "Pattern", "Find by regular expression; $1 in the replacement is its first bracket");
    private final Label count = Controls.rigid(Controls.label("", "muted"));
    private final Label refusal = Controls.paragraph("", "refusal");
    private Optional<Token.Kind> nameKind = Optional.empty();

    FindBar(CodeText area, Editable editable, Supplier<Optional<Checked>> checked, Background background) {
        this.area = area;
        this.editable = editable;
        this.checked = checked;
        this.renaming = new Job(background);
        find.setOnAction(event -> move(1));
        Stream.of(find.textProperty(), wholeWord.selectedProperty(), pattern.selectedProperty())
                .forEach(value -> value.addListener((changed, old, now) -> {
                    nameKind = Optional.empty();
                    move(0);
                }));
        replacement.setOnAction(event -> replace(nameKind.isPresent()));
        count.setId("matches");
        refusal.setId("find-refusal");

        // Tab follows this order, so the two fields come before all buttons.
        getChildren()
                .addAll(
                        Controls.styled(new HBox(find, count), "bar"),
                        Controls.styled(
                                new HBox(
                                        replacement,
                                        Controls.button("replace-one", "Replace", () -> replace(false)),
                                        Controls.button("replace-all", "All", () -> replace(true))),
                                "bar"),
                        Controls.styled(
                                new HBox(
                                        wholeWord,
                                        pattern,
                                        Controls.spring(),
                                        Controls.iconButton(
                                                "find-previous", Feather.ARROW_UP, "Previous match", () -> move(-1)),
                                        Controls.iconButton(
                                                "find-next", Feather.ARROW_DOWN, "Next match (Enter)", () -> move(1)),
                                        Controls.iconButton("find-close", Feather.X, "Close (Esc)", this::close)),
                                "bar"),
                        refusal);
        getStyleClass().add("find-bar");
        Stream.of(this, area)
                .forEach(node -> node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                    if (event.getCode() == KeyCode.ESCAPE && isVisible()) {
                        close();
                    }
                }));
        Controls.show(this, false);
    }

    void open() {
        refuse("");
        nameKind = Optional.empty();
        if (!area.getSelectedText().isEmpty() && !area.getSelectedText().contains("\n") && !pattern.isSelected()) {
            find.setText(area.getSelectedText());
        }
        find.requestFocus();
        find.selectAll();
    }

    void openOn(String name, Token.Kind kind, boolean rename) {
        refuse("");
        find.setText(name);
        nameKind = Optional.of(kind);
        move(0);
        if (rename) {
            replacement.setText(name);
        }
        (rename ? replacement : find).requestFocus();
    }

    /** Shows the bar, with the reason why something cannot be done if there is one. */
    void refuse(String why) {
        Controls.show(this, true);
        refusal.setText(why);
        Controls.show(refusal, !why.isEmpty());
    }

    /** Goes to the next match, to the previous, or for 0 to the first from the selection on. It wraps round. */
    void move(int direction) {
        List<Span> matches = matches().stream().map(Edit::span).toList();
        int from = area.getSelection().getStart()
                + (direction > 0 && area.getSelection().getLength() > 0 ? 1 : 0);
        int ahead = (int) matches.stream().filter(match -> match.start() < from).count();
        int index = matches.isEmpty() ? -1 : Math.floorMod(direction < 0 ? ahead - 1 : ahead, matches.size());
        count.setText(
                index >= 0
                        ? (index + 1) + " of " + matches.size()
                        : find.getText().isEmpty() ? "" : "none");
        if (index >= 0) {
            area.selectRange(matches.get(index).start(), matches.get(index).end());
            area.requestFollowCaret();
        }
    }

    private void close() {
        Controls.show(this, false);
        area.requestFocus();
    }

    /** Each match comes as the edit that would replace it. */
    private List<Edit> matches() {
        refuse("");
        String sought = find.getText();
        if (nameKind.isPresent()) {
            return checked.get().stream()
                    .flatMap(text -> text.uses(sought, nameKind.get()).stream())
                    .map(use -> new Edit(use, replacement.getText()))
                    .toList();
        }
        TextSearch search = new TextSearch(sought, wholeWord.isSelected(), pattern.isSelected());
        try {
            return search.in(editable.text().get(), PATIENCE).stream()
                    .map(match -> new Edit(
                            new Span(match.start(), match.end()), search.replacement(match, replacement.getText())))
                    .toList();
        } catch (TextSearch.Refused e) {
            refuse(String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    private void replace(boolean all) {
        if (nameKind.isPresent() && all) {
            rename(nameKind.get());
            return;
        }
        Span selection =
                new Span(area.getSelection().getStart(), area.getSelection().getEnd());
        List<Edit> edits = matches().stream()
                .filter(match -> all || match.span().equals(selection))
                .toList();
        if (!edits.isEmpty()) {
            make(Edit.merged(edits, editable.text().get()));
        }
        move(0);
    }

    private void rename(Token.Kind kind) {
        String text = editable.text().get();
        String name = find.getText();
        String wanted = replacement.getText().strip();
        Optional<Checked> known = checked.get();
        renaming.submit(
                0,
                cancelled -> Renaming.of(
                        known.orElseGet(() -> editable.reader().apply(text)), name, kind, wanted, editable.reader()),
                result -> {
                    if (!text.equals(editable.text().get())) {
                        refuse("The text has changed meanwhile. Press Enter again.");
                    } else if (result.edit().isEmpty()) {
                        refuse(result.refusal());
                    } else {
                        make(result.edit().get());
                        close();
                    }
                });
    }

    private void make(Edit edit) {
        area.getUndoManager().preventMerge();
        area.replaceText(edit.span().start(), edit.span().end(), edit.text());
        area.getUndoManager().preventMerge();
    }

    private static TextField field(String id, String name) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(name);
        field.setAccessibleText(name);
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    private static ToggleButton toggle(String id, String text, String meaning) {
        ToggleButton toggle = Controls.rigid(Controls.styled(new ToggleButton(text), Styles.SMALL));
        toggle.setId(id);
        toggle.setTooltip(new Tooltip(meaning));
        toggle.setAccessibleHelp(meaning);
        return toggle;
    }
}
