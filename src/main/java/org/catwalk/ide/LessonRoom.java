package org.catwalk.ide;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.util.Duration;
import org.catwalk.deduction.trace.Place;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.lessons.Classroom;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.Part;
import org.catwalk.lesson.Lesson;
import org.catwalk.lesson.Material;
import org.catwalk.lesson.Work;

/** Sets the workbench up for the pages of one lesson. Each of its grammars is opened once, and keeps the student's edits. */
final class LessonRoom implements Classroom {
    /** A pane that a page points at may take a moment to appear. */
    private static final Duration SETTLING = Duration.millis(200);

    private static final String FRAMED = "pointed";

    private final Workbench workbench;
    private final Runnable closer;
    private final Map<Material, Document> documents = new HashMap<>();
    private final Timeline framing = new Timeline();
    private final Timeline focusing = new Timeline();
    private Optional<Node> framed = Optional.empty();
    private Optional<GrammarTab> prepared = Optional.empty();
    private boolean withheld;

    LessonRoom(Workbench workbench, Runnable closer) {
        this.workbench = workbench;
        this.closer = closer;
    }

    @Override
    public void prepare(Lesson.Setup setup) {
        tab(setup).ifPresent(tab -> {
            tab.session.settings().set(setup.settings());
            if (!setup.sentence().isEmpty()) {
                tab.session.sentence().set(setup.sentence());
            }
            tab.session.document().formalism().views().stream()
                    .filter(view -> setup.view().isEmpty() || view.name().equals(setup.view()))
                    .findFirst()
                    .ifPresent(tab.readings.view()::set);
            setup.terms().ifPresent(tab.readings.terms()::set);
            arrange(tab, setup.show());
            if (!setup.look().isEmpty()) {
                await(framing, () -> {
                    frame(Optional.ofNullable(tab.getContent().lookup("#" + setup.look()))
                            .map(LessonRoom::framable));
                    return framed.isPresent();
                });
            }
        });
    }

    private static void arrange(GrammarTab tab, Lesson.Pane pane) {
        switch (pane) {
            case TABLE -> tab.grammar.show("Table");
            case GENERATE -> tab.grammar.show("Generate");
            default -> tab.turnTo(pane == Lesson.Pane.MODEL ? Part.MODEL : Part.MAIN);
        }
        tab.results.stepper.prediction().active().set(pane == Lesson.Pane.PREDICT);
        switch (pane) {
            case READINGS, TABLE, GENERATE -> tab.results.show(SentenceSide.Page.READINGS);
            case WHY -> tab.results.show(SentenceSide.Page.WHY_NOT);
            case PREDICT -> tab.results.show(SentenceSide.Page.STEPS);
            case MODEL -> tab.results.show(Lesson.Pane.TRUTH.name());
            default -> tab.results.show(pane.name());
        }
        tab.results.stepper.goTo(1);
    }

    @Override
    public void withholdAdvice(boolean off) {
        withheld = off;
        prepared.ifPresent(tab -> tab.session.advising().set(!off));
    }

    @Override
    public Work work(Lesson.Setup setup, String answer) {
        return tab(setup)
                .map(tab -> {
                    Document now = tab.session.document();
                    return new Work(
                            answer,
                            Optional.of(new Material(
                                    now.formalism(),
                                    now.name().get(),
                                    now.text().get(),
                                    now.suiteText().get(),
                                    now.model().get())),
                            tab.session.sentence().get(),
                            tab.session.settings().get(),
                            !tab.session.outdated().get() && tab.results.proving.isProved());
                })
                .orElse(new Work(answer, Optional.empty(), "", Settings.DEFAULT, false));
    }

    @Override
    public void focus(Place place) {
        prepared.ifPresent(tab -> {
            switch (place) {
                case EDITOR -> tab.editor().area().requestFocus();
                case SENTENCE -> tab.results.sentenceBar.focusSentence();
                case PANE -> focusPane(tab);
            }
        });
    }

    /** A pane has its figure only once the sentence is parsed. It gets the keyboard then too, unless the student has moved on. */
    private void focusPane(GrammarTab tab) {
        tab.results.focusPage();
        Scene scene = tab.results.getScene();
        Node first = scene == null ? null : scene.getFocusOwner();
        await(focusing, () -> {
            Node figure = tab.results.lookup(".results .figure");
            if (figure == null || tab.session.busy().get()) {
                return false;
            }
            if (scene != null && Objects.equals(scene.getFocusOwner(), first)) {
                tab.results.focusPage();
            }
            return true;
        });
    }

    /** Tries something again and again until it succeeds, or the page is turned. */
    private static void await(Timeline timeline, BooleanSupplier attempt) {
        timeline.stop();
        timeline.setCycleCount(Animation.INDEFINITE);
        timeline.getKeyFrames().setAll(new KeyFrame(SETTLING, event -> {
            if (attempt.getAsBoolean()) {
                timeline.stop();
            }
        }));
        timeline.playFromStart();
    }

    @Override
    public void tidy() {
        framing.stop();
        focusing.stop();
        frame(Optional.empty());
        withholdAdvice(false);
        prepared = Optional.empty();
    }

    @Override
    public void leave() {
        closer.run();
    }

    @Override
    public void teach(Lesson lesson) {
        workbench.teach(lesson);
    }

    @Override
    public void open(Path lesson) {
        workbench.open(List.of(lesson));
    }

    /** Brings the page's grammar to the front, and opens it again if the student has closed it. */
    private Optional<GrammarTab> tab(Lesson.Setup setup) {
        prepared = setup.grammar().map(grammar -> workbench.add(documents.computeIfAbsent(grammar, LessonRoom::copy)));
        withholdAdvice(withheld);
        return prepared;
    }

    private static Document copy(Material grammar) {
        return new Document(
                grammar.formalism(),
                FileSet.unsaved(
                        grammar.name(),
                        Map.of(Part.MAIN, grammar.text(), Part.SUITE, grammar.suite(), Part.MODEL, grammar.model())));
    }

    private void frame(Optional<Node> node) {
        framed.ifPresent(old -> old.getStyleClass().remove(FRAMED));
        framed = node;
        node.ifPresent(now -> now.getStyleClass().add(FRAMED));
    }

    /** A list has a border of its own, which would win over the frame. */
    private static Node framable(Node node) {
        return node instanceof ListView<?> ? node.getParent() : node;
    }
}
