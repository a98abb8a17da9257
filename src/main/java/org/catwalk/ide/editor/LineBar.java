package org.catwalk.ide.editor;

import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.catwalk.ide.control.Controls;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a line number and goes there. A number past the end means the last line. */
final class LineBar extends HBox {
    private final CodeText area;
    private final TextField number = new TextField();

    LineBar(CodeText area) {
        this.area = area;
        number.setId("line-number");
        number.setAccessibleText("Line number");
        number.setTextFormatter(
                new TextFormatter<String>(change -> change.getControlNewText().matches("[0-9]{0,9}") ? change : null));
        number.setOnAction(event -> go());
        HBox.setHgrow(number, Priority.ALWAYS);
        Controls.onKey(number, KeyCode.ESCAPE, this::close);
        getChildren()
                .addAll(
                        Controls.rigid(Controls.label("Go to line")),
                        number,
                        Controls.iconButton("line-close", Feather.X, "Close (Esc)", this::close));
        getStyleClass().addAll("bar", "compact", "line-bar");
        Controls.show(this, false);
    }

    void open() {
        Controls.show(this, true);
        number.setText(Integer.toString(area.getCurrentParagraph() + 1));
        number.requestFocus();
        number.selectAll();
    }

    private void go() {
        if (!number.getText().isEmpty()) {
            area.moveTo(
                    Math.max(
                                    1,
                                    Math.min(
                                            Integer.parseInt(number.getText()),
                                            area.getParagraphs().size()))
                            - 1,
                    0);
            area.requestFollowCaret();
        }
        close();
    }

    private void close() {
        Controls.show(this, false);
        area.requestFocus();
    }
}
