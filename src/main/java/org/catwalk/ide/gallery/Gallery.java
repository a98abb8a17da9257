package org.catwalk.ide.gallery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.bank.SampleBank;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Thumbnail;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Progress;
import org.catwalk.lesson.Lesson;
import org.catwalk.text.Words;

/** The lessons, and the samples by formalism. One click opens a copy of a sample with its first sentence parsed. */
public final class Gallery extends ScrollPane {
    private static final int PAUSE = 200;

    private final VBox page = Controls.styled(new VBox(), "gallery");
    private final FlowPane contents = Controls.styled(new FlowPane(), "contents");
    private final Map<Thumbnail, Sample> undrawn = new LinkedHashMap<>();
    private final ObservableValue<Boolean> inFront;
    private final Job drawing;

    public Gallery(
            Consumer<Document> opener,
            Consumer<Lesson> teacher,
            Consumer<SampleBank> browser,
            Progress progress,
            Background background,
            ObservableValue<Boolean> inFront) {
        this.inFront = inFront;
        this.drawing = new Job(background);
        page.getChildren()
                .addAll(
                        Controls.label("Catwalk", "gallery-title"),
                        Controls.paragraph(
                                "New to categorial grammar? Take the first lesson. Or pick a sample to see its proofs and"
                                        + " step through the parser. It opens as a copy, so change whatever you like.",
                                "gallery-lead"),
                        contents);
        section(
                "Lessons",
                "",
                List.of(),
                Lesson.builtIn().stream()
                        .map(lesson -> card(lesson, teacher, progress))
                        .toList());
        for (Formalism formalism : Formalisms.ALL) {
            Hyperlink fresh = new Hyperlink("New ." + formalism.extension() + " grammar");
            fresh.setOnAction(event -> opener.accept(Sample.template(formalism).copy()));
            section(
                    formalism.name() + "s",
                    formalism.name().replaceFirst(" (categorial )?grammar$", ""),
                    List.of(fresh),
                    Sample.of(formalism).stream()
                            .map(sample -> card(sample, opener))
                            .toList());
        }
        section(
                "Treebanks",
                "Treebanks",
                List.of(),
                SampleBank.all().stream()
                        .map(bank -> new Card(
                                "bank-" + bank.name(),
                                bank.title(),
                                bank.teaches(),
                                Controls.label(bank.name(), "example"),
                                () -> browser.accept(bank)))
                        .toList());
        setContent(page);
        setFitToWidth(true);
        // These change in the middle of a layout, before the cards have their places.
        Controls.follow(
                () -> Platform.runLater(() -> drawNext(PAUSE)),
                page.localToSceneTransformProperty(),
                viewportBoundsProperty(),
                page.heightProperty(),
                inFront);
    }

    /** A section that has a short name gets a link at the top. */
    private void section(String title, String shortName, List<Node> links, List<Card> cards) {
        HBox heading = Controls.styled(new HBox(Controls.label(title, "gallery-group")), "gallery-heading");
        heading.getChildren().addAll(links);
        page.getChildren().addAll(heading, Controls.styled(new FlowPane(cards.toArray(Node[]::new)), "cards"));
        if (!shortName.isEmpty()) {
            Hyperlink jump = new Hyperlink(shortName);
            jump.setOnAction(event -> {
                cards.get(0).requestFocus();
                setVvalue(Math.min(
                        1,
                        heading.getLayoutY()
                                / Math.max(
                                        1,
                                        page.getHeight() - getViewportBounds().getHeight())));
            });
            contents.getChildren().add(jump);
        }
    }

    /** A picture takes a parse, so it is only made when its card comes into sight. */
    private void drawNext(int pause) {
        Bounds seen = localToScene(getLayoutBounds());
        undrawn.keySet().stream()
                .filter(picture -> inFront.getValue() && picture.getHeight() > 0)
                .filter(picture -> seen.intersects(picture.localToScene(picture.getLayoutBounds())))
                .findFirst()
                .ifPresentOrElse(
                        picture -> {
                            Sample sample = Objects.requireNonNull(undrawn.get(picture));
                            drawing.submit(pause, sample::picture, drawn -> {
                                undrawn.remove(picture);
                                picture.show(drawn);
                                drawNext(0);
                            });
                        },
                        drawing::drop);
    }

    private static Card card(Lesson lesson, Consumer<Lesson> teacher, Progress progress) {
        Label state = Controls.label("", "example");
        Controls.follow(
                () -> {
                    long done = progress.pagesDone(lesson);
                    int all = lesson.pages().size();
                    state.setText(done == all ? "✓ Done" : (done == 0 ? "" : done + " of ") + Words.count(all, "page"));
                },
                progress.done());
        return new Card(
                "lesson-" + lesson.key(), lesson.title(), lesson.summary(), state, () -> teacher.accept(lesson));
    }

    private Card card(Sample sample, Consumer<Document> opener) {
        Thumbnail picture = new Thumbnail();
        undrawn.put(picture, sample);
        return new Card(
                        "sample-" + sample.name(),
                        sample.title(),
                        sample.teaches(),
                        Controls.label(Words.join(sample.firstLine().words()), "example"),
                        () -> opener.accept(sample.copy()))
                .withPicture(picture);
    }
}
