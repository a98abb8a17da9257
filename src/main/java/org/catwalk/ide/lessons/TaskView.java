package org.catwalk.ide.lessons;

import atlantafx.base.theme.Styles;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.lesson.Task;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A task's question, the means to answer it, and the mark. */
final class TaskView extends VBox {
    private final Task task;
    private final TextField typed = new TextField();
    private final ToggleGroup picked = new ToggleGroup();
    private final Label reply = Controls.label("");
    private final VBox help = new VBox();

    /** The checker gets the answer, and calls back with its mark. */
    TaskView(Task task, BiConsumer<String, Consumer<Task.Mark>> checker) {
        this.task = task;
        getStyleClass().add("task");
        getChildren().add(MarkdownView.of(task.question()));
        Runnable check = () -> checker.accept(answer(), this::show);
        typed.setId("answer");
        typed.setAccessibleText("Your answer");
        typed.setOnAction(event -> check.run());
        if (task.isTyped()) {
            getChildren().add(typed);
        }
        for (Task.Option option : task.options()) {
            RadioButton button = new RadioButton(option.text());
            button.setId("option-" + picked.getToggles().size());
            button.setMnemonicParsing(false);
            button.setWrapText(true);
            button.setToggleGroup(picked);
            getChildren().add(button);
        }
        Button hint = Controls.button("task-hint", "Hint", this::help);
        hint.setVisible(!(task.hint() + task.solution()).isEmpty());
        reply.setId("mark");
        reply.setWrapText(true);
        getChildren()
                .addAll(
                        Controls.styled(
                                new HBox(
                                        Controls.styled(Controls.button("check", "Check", check), Styles.ACCENT), hint),
                                "working"),
                        reply,
                        help);
        Controls.show(reply, false);
    }

    private String answer() {
        return picked.getSelectedToggle() instanceof RadioButton button ? button.getText() : typed.getText();
    }

    /** First the hint, and on asking again the solution. */
    private void help() {
        if (help.getChildren().isEmpty() && !task.hint().isEmpty()) {
            help.getChildren().add(MarkdownView.of(task.hint()));
        } else if (!task.solution().isEmpty()) {
            help.getChildren()
                    .setAll(MarkdownView.of(
                            task.hint() + "\n\n" + task.solution().indent(4)));
        }
    }

    private void show(Task.Mark mark) {
        Controls.show(reply, true);
        reply.setText(((mark.right() ? "Right. " : "Not yet. ") + mark.reply()).strip());
        reply.setGraphic(Controls.styled(
                new FontIcon(mark.right() ? Feather.CHECK_CIRCLE : Feather.X_CIRCLE), mark.right() ? "good" : "bad"));
    }
}
