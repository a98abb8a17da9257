package org.catwalk.ide.gallery;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Progress;
import org.catwalk.lesson.Lesson;
import org.catwalk.text.Words;

/** The samples, by formalism. One click opens a copy with its first sentence parsed. */
public final class Gallery extends ScrollPane {
    public Gallery(Consumer<Document> opener, Consumer<Lesson> teacher, Progress progress) {
        VBox page = Controls.styled(
                new VBox(
                        Controls.label("Catwalk", "gallery-title"),
                        Controls.label(
                                "Take a lesson, or pick a sample to see its proofs and step through the parser. It opens as a copy, so change whatever you like.",
                                "gallery-lead")),
                "gallery");
        FlowPane lessons = Controls.styled(new FlowPane(), "cards");
        Lesson.builtIn().forEach(lesson -> lessons.getChildren().add(card(lesson, teacher, progress)));
        page.getChildren()
                .addAll(
                        Controls.styled(new HBox(Controls.label("Lessons", "gallery-group")), "gallery-heading"),
                        lessons);
        for (Formalism formalism : Formalisms.ALL) {
            FlowPane cards = Controls.styled(new FlowPane(), "cards");
            Sample.of(formalism).forEach(sample -> cards.getChildren().add(card(sample, opener)));
            Hyperlink fresh = new Hyperlink("New ." + formalism.extension() + " grammar");
            fresh.setOnAction(event -> opener.accept(Sample.template(formalism).copy()));
            HBox heading = new HBox(Controls.label(formalism.name() + "s", "gallery-group"), fresh);
            page.getChildren().addAll(Controls.styled(heading, "gallery-heading"), cards);
        }
        setContent(page);
        setFitToWidth(true);
    }

    private static Button card(Lesson lesson, Consumer<Lesson> teacher, Progress progress) {
        Label state = Controls.label("", "example");
        Controls.follow(
                () -> {
                    long done = progress.pagesDone(lesson);
                    int all = lesson.pages().size();
                    state.setText(done == all ? "✓ Done" : (done == 0 ? "" : done + " of ") + Words.count(all, "page"));
                },
                progress.done());
        return card("lesson-" + lesson.key(), lesson.title(), lesson.summary(), state, () -> teacher.accept(lesson));
    }

    private static Button card(Sample sample, Consumer<Document> opener) {
        String sentence = Words.join(sample.copy().suite().expectations().get(0).words());
        return card(
                "sample-" + sample.name(),
                sample.title(),
                sample.teaches(),
                Controls.label(sentence, "example"),
                () -> opener.accept(sample.copy()));
    }

    private static Button card(String id, String title, String summary, Label footer, Runnable action) {
        Label teaches = Controls.label(summary, "teaches");
        teaches.setWrapText(true);
        teaches.setMaxHeight(Double.MAX_VALUE);
        VBox.setVgrow(teaches, Priority.ALWAYS);
        VBox face = new VBox(Controls.label(title, "name"), teaches, footer);
        Button card = Controls.styled(new Button(null, Controls.styled(face, "face")), "sample");
        card.setId(id.replace('.', '-'));
        card.setAccessibleText(title + ". " + summary);
        card.setOnAction(event -> action.run());
        return card;
    }
}
