package org.catwalk.ide.control;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.catwalk.deduction.Schema;
import org.catwalk.text.Prose;

/** Lists rules, each with its name, its schema, its conditions and what it does. */
public final class RuleTable extends GridPane {
    public RuleTable(List<Schema> rules) {
        getStyleClass().add("rule-table");
        ColumnConstraints rest = new ColumnConstraints();
        rest.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(), rest);
        for (Schema rule : rules) {
            ProseView text = new ProseView();
            text.show(Stream.of(
                            Prose.formula(rule.line()),
                            Prose.plain(rule.summary() + (rule.source().isEmpty() ? "" : " (" + rule.source() + ")")),
                            Prose.plain(
                                    rule.conditions().isEmpty()
                                            ? ""
                                            : "Condition: " + String.join("; ", rule.conditions()) + "."))
                    .filter(line -> !line.parts().isEmpty())
                    .toList());
            Label name = Controls.rigid(Controls.label(rule.name(), "verdict"));
            GridPane.setValignment(name, VPos.TOP);
            addRow(getRowCount(), name, text);
        }
    }
}
