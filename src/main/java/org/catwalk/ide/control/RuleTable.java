package org.catwalk.ide.control;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.text.Prose;

/** Lists rules, each with its name, its schema, its conditions and what it does. */
public final class RuleTable extends GridPane {
    public RuleTable(List<Schema> rules) {
        getStyleClass().add("rule-table");
        ColumnConstraints rest = new ColumnConstraints();
        rest.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(), rest);
        for (Schema rule : rules) {
            VBox text = Controls.styled(new VBox(), "rule-text");
            if (!rule.conclusion().isEmpty()) {
                text.getChildren().add(new SchemaView(rule));
            }
            ProseView words = new ProseView();
            words.show(Stream.of(
                            rule.summary() + (rule.source().isEmpty() ? "" : " (" + rule.source() + ")"),
                            rule.conditions().isEmpty()
                                    ? ""
                                    : "Condition: " + String.join("; ", rule.conditions()) + ".")
                    .filter(line -> !line.isEmpty())
                    .map(Prose::plain)
                    .toList());
            text.getChildren().add(words);
            Label name = Controls.rigid(Controls.label(rule.name(), "verdict"));
            GridPane.setValignment(name, VPos.TOP);
            addRow(getRowCount(), name, text);
        }
    }
}
