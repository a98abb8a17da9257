package org.catwalk.ide.lessons;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.meanings.ExerciseView;
import org.catwalk.ide.model.Background;
import org.catwalk.lambda.reduction.Exercise;
import org.catwalk.lesson.Answer;
import org.catwalk.lesson.Mark;
import org.catwalk.lesson.Task;
import org.catwalk.text.Prose;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A task's question, the means to answer it, and the mark. */
final class TaskView extends VBox {

    /** What a task asks of its page. */
    interface Marker {
        /** The flag is set when the student has reduced the task's term to the end. */
        void check(String answer, boolean reduced);

        void hinted();
    }

    private final Task task;
    private final Marker marker;
    private final TextField typed = new TextField();
    private final ToggleGroup picked = new ToggleGroup();
    private final Button check = Controls.styled(Controls.button("check", "Check", this::check), Styles.ACCENT);
    private final Button hint = Controls.button("task-hint", "Hint", this::help);
    private final Label icon = Controls.rigid(new Label());
    private final ProseView reply = ProseView.filling(Prose.of(""));
    private final HBox mark = new HBox(6, icon, reply);
    private final VBox help = Controls.styled(new VBox(), "markdown");

    TaskView(Task task, Marker marker, Background background) {
        this.task = task;
        this.marker = marker;
        getStyleClass().add("task");
        getChildren().add(MarkdownView.of(task.question()));
        if (task.kind() == Task.Kind.REDUCE) {
            addExercise(background);
        } else if (task.kind() == Task.Kind.RIGHT) {
            task.answers().forEach(this::addChoice);
        } else if (task.isTyped()) {
            typed.setId("answer");
            typed.setPromptText(task.kind() == Task.Kind.NUMBER ? "A number" : "A category");
            typed.setAccessibleText("Your answer");
            typed.setOnAction(event -> check());
            typed.textProperty().addListener((text, old, now) -> Controls.show(mark, false));
            getChildren().add(typed);
        }
        reply.setId("mark");
        help.setId("task-help");
        getChildren().addAll(Controls.styled(new HBox(check, hint), "working"), mark, help);
        Controls.show(mark, false);
    }

    private void addChoice(Answer choice) {
        RadioButton button = new RadioButton(choice.text());
        button.setId("option-" + picked.getToggles().size());
        button.setMnemonicParsing(false);
        button.setWrapText(true);
        button.setMinHeight(USE_PREF_SIZE);
        button.setToggleGroup(picked);
        button.selectedProperty().addListener((selected, old, now) -> Controls.show(mark, false));
        Controls.onEnter(button, () -> {
            button.setSelected(true);
            check();
        });
        getChildren().add(button);
    }

    /** The exercise judges each step itself, and has a hint of its own. */
    private void addExercise(Background background) {
        ExerciseView exercise = new ExerciseView(background);
        exercise.start(Exercise.of(task.expected()));
        exercise.done().addListener((done, old, now) -> marker.check("", now));
        getChildren().add(exercise);
        Controls.show(check, false);
        hint.setText("Help");
        Controls.show(hint, !(task.hint() + task.solution()).isEmpty());
    }

    /** Gives the keyboard to the first thing that the student can answer with. */
    void focus() {
        Stream.of(
                        picked.getSelectedToggle() instanceof Node chosen ? chosen : null,
                        lookup(".text-field"),
                        lookup(".radio-button"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(check)
                .requestFocus();
    }

    private void check() {
        marker.check(
                picked.getSelectedToggle() instanceof RadioButton button ? button.getText() : typed.getText(), false);
    }

    /** The first press gives the hint and switches advice on. The second gives the solution. */
    private void help() {
        boolean first = help.getChildren().isEmpty();
        String solution = task.solution().isEmpty() && task.isTyped() ? task.expected() : task.solution();
        help.getChildren()
                .add(MarkdownView.of(
                        first
                                ? task.hint().isEmpty()
                                        ? "This task has no hint, but **Why not** now gives its advice."
                                        : task.hint()
                                : solution.indent(4)));
        hint.setText("Show the solution");
        if (!first || solution.isEmpty()) {
            focus();
            Controls.show(hint, false);
        }
        marker.hinted();
    }

    void show(Mark given) {
        Controls.show(mark, true);
        reply.show(List.of(given.reply()));
        icon.setGraphic(Controls.styled(
                new FontIcon(given.right() ? Feather.CHECK_CIRCLE : Feather.X_CIRCLE), given.right() ? "good" : "bad"));
    }
}
