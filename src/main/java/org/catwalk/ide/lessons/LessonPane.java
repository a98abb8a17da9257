package org.catwalk.ide.lessons;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Progress;
import org.catwalk.lesson.Lesson;
import org.catwalk.lesson.Task;
import org.kordamp.ikonli.feather.Feather;

/** One page of a lesson at a time. Turning to a page sets the window up for it. */
public final class LessonPane extends BorderPane {
    /** The window, as a lesson needs it. */
    public interface Classroom {
        void prepare(Lesson.Setup setup);

        Task.Work work(Lesson.Setup setup, String answer);

        void leave();
    }

    private final Lesson lesson;
    private final Classroom classroom;
    private final Progress progress;
    private final Job checking;
    private final Label place = Controls.label("", "muted");
    private final Button previous = Controls.button("previous-page", "Back", () -> move(-1));
    private final Button next = Controls.button("next-page", "Next", () -> move(1));
    private final ScrollPane body = new ScrollPane();
    private int index;

    public LessonPane(Lesson lesson, Classroom classroom, Progress progress, Background background) {
        this.lesson = lesson;
        this.classroom = classroom;
        this.progress = progress;
        this.checking = new Job(background);
        this.index = progress.firstOpenPage(lesson);
        setId("lesson");
        getStyleClass().add("lesson");
        place.setId("lesson-place");
        body.setFitToWidth(true);
        setTop(Controls.styled(
                new HBox(
                        Controls.label(lesson.title(), "muted"),
                        Controls.spring(),
                        Controls.iconButton("close-lesson", Feather.X, "Close the lesson", classroom::leave)),
                "bar",
                "compact"));
        setCenter(body);
        setBottom(Controls.styled(new HBox(previous, Controls.spring(), place, Controls.spring(), next), "bar"));
        turn();
    }

    private void move(int by) {
        if (by > 0 && lesson.pages().get(index).task().isEmpty()) {
            progress.finish(lesson, index);
        }
        if (index + by == lesson.pages().size()) {
            classroom.leave();
        } else {
            index += by;
            turn();
        }
    }

    private void turn() {
        checking.drop();
        Lesson.Page page = lesson.pages().get(index);
        Label title = Controls.label(page.title(), "gallery-group");
        title.setWrapText(true);
        VBox content = Controls.styled(new VBox(title, new MarkdownView(page.text())), "page");
        page.task()
                .ifPresent(task -> content.getChildren()
                        .add(new TaskView(task, (answer, show) -> check(page, task, answer, show))));
        body.setContent(content);
        body.setVvalue(0);
        previous.setDisable(index == 0);
        next.setText(index + 1 < lesson.pages().size() ? "Next" : "Finish");
        showPlace();
        classroom.prepare(page.setup());
    }

    private void check(Lesson.Page page, Task task, String answer, Consumer<Task.Mark> show) {
        Task.Work work = classroom.work(page.setup(), answer);
        checking.submit(0, cancelled -> task.check(work, page.setup().settings(), cancelled), mark -> {
            if (mark.right()) {
                progress.finish(lesson, index);
            }
            show.accept(mark);
            showPlace();
            body.layout();
            body.setVvalue(1);
        });
    }

    private void showPlace() {
        place.setText((index + 1) + " of " + lesson.pages().size() + (progress.isDone(lesson, index) ? " ✓" : ""));
    }
}
