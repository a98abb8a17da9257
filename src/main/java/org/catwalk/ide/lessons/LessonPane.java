package org.catwalk.ide.lessons;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Progress;
import org.catwalk.lesson.Lesson;
import org.catwalk.lesson.Mark;
import org.catwalk.lesson.Task;
import org.catwalk.lesson.Work;
import org.kordamp.ikonli.feather.Feather;

/** One page of a lesson at a time. Turning to a page sets the window up for it. */
public final class LessonPane extends BorderPane {
    private final Lesson lesson;
    private final Classroom classroom;
    private final Progress progress;
    private final Background background;
    private final Job checking;
    private final Label place = Controls.label("", "muted");
    private final Button previous = Controls.button("previous-page", "Back", this::back);
    private final Button next = Controls.button("next-page", "Next", this::forward);
    private final ScrollPane body = new ScrollPane();
    private Optional<TaskView> task = Optional.empty();

    /** The page in front. One past the last is the ending. */
    private int index;

    public LessonPane(Lesson lesson, Classroom classroom, Progress progress, Background background) {
        this.lesson = lesson;
        this.classroom = classroom;
        this.progress = progress;
        this.background = background;
        this.checking = new Job(background);
        setId("lesson");
        getStyleClass().add("lesson");
        place.setId("lesson-place");
        body.setFitToWidth(true);
        body.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setTop(Controls.styled(
                new HBox(
                        Controls.paragraph(lesson.title(), "muted"),
                        Controls.spring(),
                        Controls.iconButton("close-lesson", Feather.X, "Close the lesson", classroom::leave)),
                "bar",
                "compact"));
        setCenter(body);
        setBottom(Controls.styled(new HBox(previous, Controls.spring(), place, Controls.spring(), next), "bar"));
        parentProperty().addListener((parent, old, now) -> {
            if (now == null) {
                checking.drop();
                classroom.tidy();
            }
        });
        turnTo(progress.firstOpenPage(lesson));
    }

    /** Gives the keyboard to what the student has to do next in this pane. */
    @Override
    public void requestFocus() {
        // The page joins the scene only once the scroll pane has its skin.
        applyCss();
        if (body.getContent() instanceof Ending ending) {
            ending.focus();
        } else {
            task.filter(open -> !next.getStyleClass().contains(Styles.ACCENT))
                    .ifPresentOrElse(TaskView::focus, next::requestFocus);
        }
    }

    private void back() {
        turnTo(index - 1);
    }

    private void forward() {
        if (task.isEmpty()) {
            progress.finish(lesson, index);
        }
        turnTo(index + 1);
    }

    private void turnTo(int number) {
        checking.drop();
        classroom.tidy();
        index = number;
        boolean ended = index == lesson.pages().size();
        previous.setDisable(index == 0);
        next.setVisible(!ended);
        next.setText(index + 1 < lesson.pages().size() ? "Next" : "Finish");
        next.getStyleClass().remove(Styles.ACCENT);
        if (ended) {
            place.setText("");
            body.setContent(new Ending(lesson, progress, classroom, this::turnTo));
            Platform.runLater(this::requestFocus);
        } else {
            show(lesson.pages().get(index));
        }
        body.setVvalue(0);
    }

    private void show(Lesson.Page page) {
        VBox content = Controls.styled(
                new VBox(Controls.paragraph(page.title(), "gallery-group"), new MarkdownView(page.text())), "page");
        task = page.task().map(own -> new TaskView(own, marker(page, own), background));
        task.ifPresent(content.getChildren()::add);
        body.setContent(content);
        showPlace();
        classroom.prepare(page.setup());
        classroom.withholdAdvice(page.withholdsAdvice());
        Platform.runLater(() -> {
            requestFocus();
            workplace(page).ifPresent(classroom::focus);
            // A page that is too long for the pane must stay at its start.
            body.layout();
            body.setVvalue(0);
        });
    }

    /** Returns where the page's work begins, unless that is in this pane. */
    private static Optional<Classroom.Place> workplace(Lesson.Page page) {
        Lesson.Pane shown = page.setup().show();
        if (shown.isStepper() || shown == Lesson.Pane.PROVE || shown == Lesson.Pane.WHY) {
            return Optional.of(Classroom.Place.PANE);
        }
        return page.task().flatMap(own -> switch (own.kind()) {
            case SUITE -> Optional.of(Classroom.Place.EDITOR);
            case READINGS -> Optional.of(Classroom.Place.SENTENCE);
            default -> Optional.empty();
        });
    }

    private TaskView.Marker marker(Lesson.Page page, Task own) {
        return new TaskView.Marker() {
            @Override
            public void check(String answer, boolean reduced) {
                Work work = own.kind() == Task.Kind.REDUCE
                        ? new Work("", Optional.empty(), "", Settings.DEFAULT, reduced)
                        : classroom.work(page.setup(), answer);
                checking.submit(
                        0, cancelled -> own.check(work, page.setup().settings(), cancelled), mark -> show(page, mark));
            }

            @Override
            public void hinted() {
                classroom.withholdAdvice(false);
                scrollDown();
            }
        };
    }

    /** On a page about the stepper, the arrow keys go on stepping after a check. */
    private void show(Lesson.Page page, Mark mark) {
        task.ifPresent(view -> view.show(mark));
        next.getStyleClass().remove(Styles.ACCENT);
        if (mark.right()) {
            progress.finish(lesson, index);
            classroom.withholdAdvice(false);
            next.getStyleClass().add(Styles.ACCENT);
        }
        if (page.setup().show().isStepper()) {
            classroom.focus(Classroom.Place.PANE);
        } else if (mark.right()) {
            next.requestFocus();
        }
        showPlace();
        scrollDown();
    }

    private void scrollDown() {
        body.applyCss();
        body.layout();
        body.setVvalue(1);
    }

    private void showPlace() {
        place.setText((index + 1) + " of " + lesson.pages().size() + (progress.isDone(lesson, index) ? " ✓" : ""));
    }
}
