package org.catwalk.ide.readings;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.advice.Advice;
import org.catwalk.analysis.advice.LineChange;
import org.catwalk.figure.drawing.Script;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Advising;
import org.catwalk.ide.model.Session;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** One piece of advice: what to do, the lines before and after, what that does to the suite, and Apply. */
final class AdviceCard extends HBox {
    private static final int LONGEST_LINE = 400;

    AdviceCard(int index, Advice advice, SourceText source, Session session, Advising advising) {
        ProseView text = new ProseView();
        text.setId("advice-" + index);
        text.show(List.of(advice.text()));
        VBox body = Controls.styled(new VBox(text), "advice-body");
        body.setPrefWidth(100);
        HBox.setHgrow(body, Priority.ALWAYS);
        if (advice instanceof Advice.Editing editing) {
            editing.lines(source).forEach(change -> body.getChildren().add(lines(change)));
            editing.effect()
                    .ifPresent(effect -> body.getChildren()
                            .add(Controls.paragraph(
                                    Script.isolated(effect),
                                    "effect",
                                    editing.broken().isEmpty() ? "mends" : "breaks")));
        }
        Button apply = Controls.button("apply-" + index, "Apply", () -> advising.apply(advice));
        apply.setAccessibleText("Apply: " + advice.text());
        apply.focusVisibleProperty().addListener((focus, old, now) -> {
            if (now) {
                advising.select(advice);
            }
        });
        if (index == 0) {
            apply.getStyleClass().add(Styles.ACCENT);
        }
        body.setOnMouseClicked(event -> {
            advising.select(advice);
            if (event.getClickCount() > 1) {
                session.reveal(session.selection().get());
            }
        });
        setUserData(advice);
        getStyleClass().add("advice-card");
        getChildren().addAll(body, apply);
    }

    private static Node lines(LineChange change) {
        VBox lines = Controls.styled(new VBox(), "changed-lines");
        for (int i = 0; i < change.before().size(); i++) {
            lines.getChildren()
                    .add(line("−", change.before().get(i), "before", "Line " + (change.line() + i) + " now"));
        }
        change.after().stream()
                .filter(line -> !line.isBlank())
                .forEach(line -> lines.getChildren().add(line("+", line, "after", "The line afterwards")));
        return lines;
    }

    private static Label line(String sign, String text, String style, String description) {
        Label line = Controls.paragraph(sign + " " + Script.isolated(Words.cut(text.strip(), LONGEST_LINE)), style);
        line.setMaxWidth(Double.MAX_VALUE);
        line.setTooltip(new Tooltip(description));
        return line;
    }
}
