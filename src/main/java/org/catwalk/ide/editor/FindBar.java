package org.catwalk.ide.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Checked;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace. For a name it matches only that name's uses, and so also serves to find uses and to rename. */
final class FindBar extends VBox {
    private final CodeArea area;
    private final Supplier<Optional<Checked>> checked;
    private final TextField find = new TextField();
    private final TextField replacement = new TextField();
    private final Label count = Controls.rigid(Controls.label("", "muted"));
    private Optional<Token.Kind> nameKind = Optional.empty();

    FindBar(CodeArea area, Supplier<Optional<Checked>> checked) {
        this.area = area;
        this.checked = checked;
        find.setId("find");
        find.setPromptText("Find");
        find.setAccessibleText("Find");
        find.setOnAction(event -> move(1));
        find.textProperty().addListener((text, old, now) -> {
            nameKind = Optional.empty();
            move(0);
        });
        replacement.setId("replacement");
        replacement.setPromptText("Replace with");
        replacement.setAccessibleText("Replace with");
        replacement.setOnAction(event -> replace(nameKind.isPresent()));
        count.setId("matches");
        HBox.setHgrow(find, Priority.ALWAYS);
        HBox.setHgrow(replacement, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.styled(
                                new HBox(
                                        find,
                                        count,
                                        Controls.iconButton(
                                                "find-previous", Feather.ARROW_UP, "Previous match", () -> move(-1)),
                                        Controls.iconButton(
                                                "find-next", Feather.ARROW_DOWN, "Next match (Enter)", () -> move(1)),
                                        Controls.iconButton("find-close", Feather.X, "Close (Esc)", this::close)),
                                "bar"),
                        Controls.styled(new HBox(replacement, button("Replace", false), button("All", true)), "bar"));
        getStyleClass().add("find-bar");
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        Controls.show(this, false);
    }

    void open() {
        Controls.show(this, true);
        if (!area.getSelectedText().isEmpty() && !area.getSelectedText().contains("\n")) {
            find.setText(area.getSelectedText());
        }
        find.requestFocus();
    }

    void openOn(String name, Token.Kind kind, boolean renaming) {
        Controls.show(this, true);
        find.setText(name);
        nameKind = Optional.of(kind);
        move(0);
        if (renaming) {
            replacement.setText(name);
        }
        (renaming ? replacement : find).requestFocus();
    }

    private Button button(String title, boolean all) {
        Button button = Controls.rigid(new Button(title));
        button.setOnAction(event -> replace(all));
        return button;
    }

    private void close() {
        Controls.show(this, false);
        area.requestFocus();
    }

    private List<Span> matches() {
        String sought = find.getText();
        if (nameKind.isPresent()) {
            return checked.get().map(text -> text.uses(sought, nameKind.get())).orElse(List.of());
        }
        List<Span> matches = new ArrayList<>();
        String text = area.getText();
        for (int at = sought.isEmpty() ? -1 : text.indexOf(sought);
                at >= 0;
                at = text.indexOf(sought, at + sought.length())) {
            matches.add(new Span(at, at + sought.length()));
        }
        return matches;
    }

    /** To the next match, the previous, or for 0 the first from the selection on. It wraps round. */
    private void move(int direction) {
        List<Span> matches = matches();
        int from = area.getSelection().getStart()
                + (direction > 0 && area.getSelection().getLength() > 0 ? 1 : 0);
        int ahead = (int) matches.stream().filter(match -> match.start() < from).count();
        int index = matches.isEmpty() ? -1 : Math.floorMod(direction < 0 ? ahead - 1 : ahead, matches.size());
        count.setText(index < 0 ? find.getText().isEmpty() ? "" : "none" : (index + 1) + " of " + matches.size());
        if (index >= 0) {
            area.selectRange(matches.get(index).start(), matches.get(index).end());
            area.requestFollowCaret();
        }
    }

    /** As one edit, so that one Undo takes it back. */
    private void replace(boolean all) {
        Span selection =
                new Span(area.getSelection().getStart(), area.getSelection().getEnd());
        List<Span> targets = matches().stream()
                .filter(match -> all || match.equals(selection))
                .toList();
        if (!targets.isEmpty()) {
            StringBuilder text = new StringBuilder();
            String whole = area.getText();
            int copied = targets.get(0).start();
            for (Span target : targets) {
                text.append(whole, copied, target.start()).append(replacement.getText());
                copied = target.end();
            }
            area.getUndoManager().preventMerge();
            area.replaceText(targets.get(0).start(), copied, text.toString());
        }
        if (nameKind.isPresent() && all) {
            close();
        } else {
            move(0);
        }
    }
}
