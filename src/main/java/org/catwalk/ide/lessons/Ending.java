package org.catwalk.ide.lessons;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Progress;
import org.catwalk.lesson.Lesson;

/** The page after a lesson's last. It lists the tasks that are still open, and offers the next lesson. */
final class Ending extends VBox {
    private final Button onwards;

    Ending(Lesson lesson, Progress progress, Classroom classroom, IntConsumer turner) {
        getStyleClass().add("page");
        List<Integer> open = IntStream.range(0, lesson.pages().size())
                .filter(page -> !progress.isDone(lesson, page))
                .boxed()
                .toList();
        getChildren()
                .addAll(
                        Controls.paragraph(open.isEmpty() ? "Well done" : "The end of the lesson", "gallery-group"),
                        Controls.paragraph(
                                open.isEmpty()
                                        ? "You have done every page of this lesson."
                                        : "You can still go back to:"));
        for (int page : open) {
            Hyperlink link = new Hyperlink(lesson.pages().get(page).title());
            link.setId("open-page-" + page);
            link.setMnemonicParsing(false);
            link.setWrapText(true);
            link.setOnAction(event -> turner.accept(page));
            getChildren().add(link);
        }
        Optional<Lesson> next = lesson.nextBuiltIn();
        next.ifPresent(other -> getChildren()
                .add(new VBox(
                        4,
                        Controls.paragraph("The next lesson", "muted"),
                        Controls.paragraph(other.title(), Styles.TEXT_BOLD),
                        Controls.paragraph(other.summary()))));
        Optional<Runnable> start = next.<Runnable>map(other -> () -> classroom.teach(other))
                .or(() -> lesson.sequel().map(file -> () -> classroom.open(file)));
        this.onwards = start.map(action -> Controls.button("next-lesson", "Start the next lesson", action))
                .orElseGet(() -> Controls.button("end-lesson", "Close the lesson", classroom::leave));
        getChildren().add(Controls.styled(onwards, Styles.ACCENT));
    }

    void focus() {
        onwards.requestFocus();
    }
}
