package org.catwalk.ide;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.util.Duration;
import org.catwalk.ide.lessons.LessonPane;
import org.catwalk.ide.model.Document;
import org.catwalk.lesson.Lesson;
import org.catwalk.lesson.Task;

/** Sets the workbench up for the pages of one lesson. Each of its grammars is opened once, and keeps the student's edits. */
final class LessonRoom implements LessonPane.Classroom {
    /** A pane that a page points at may take a moment to appear. */
    private static final Duration SETTLING = Duration.millis(500);

    private static final String FRAMED = "pointed";

    private final Workbench workbench;
    private final Runnable closer;
    private final Map<Lesson.Material, Document> documents = new HashMap<>();
    private final Timeline framing = new Timeline();
    private Optional<Node> framed = Optional.empty();

    LessonRoom(Workbench workbench, Runnable closer) {
        this.workbench = workbench;
        this.closer = closer;
        framing.setCycleCount(6);
    }

    @Override
    public void prepare(Lesson.Setup setup) {
        frame(Optional.empty());
        tab(setup).ifPresent(tab -> {
            tab.session.settings().set(setup.settings());
            if (!setup.sentence().isEmpty()) {
                tab.session.sentence().set(setup.sentence());
            }
            tab.session.document().formalism().views().stream()
                    .filter(view -> setup.view().isEmpty() || view.name().equals(setup.view()))
                    .findFirst()
                    .ifPresent(tab.readings.view()::set);
            tab.arrange(setup.show());
            if (!setup.look().isEmpty()) {
                framing.getKeyFrames()
                        .setAll(new KeyFrame(
                                SETTLING,
                                event -> Optional.ofNullable(tab.getContent().lookup("#" + setup.look()))
                                        .ifPresent(node -> frame(Optional.of(node)))));
                framing.playFromStart();
            }
        });
    }

    @Override
    public Task.Work work(Lesson.Setup setup, String answer) {
        Optional<GrammarTab> tab =
                tab(setup).filter(open -> !open.session.broken().get());
        return new Task.Work(
                answer,
                tab.flatMap(open -> open.session.outcome().get().ifParsed()),
                tab.filter(open -> open.results.proving.isProved()).isPresent());
    }

    @Override
    public void leave() {
        frame(Optional.empty());
        closer.run();
    }

    private Optional<GrammarTab> tab(Lesson.Setup setup) {
        return setup.grammar()
                .map(grammar -> workbench.add(documents.computeIfAbsent(
                        grammar,
                        unseen -> new Document(grammar.formalism(), grammar.name(), grammar.text(), grammar.suite()))));
    }

    private void frame(Optional<Node> node) {
        framing.stop();
        framed.ifPresent(old -> old.getStyleClass().remove(FRAMED));
        framed = node;
        node.ifPresent(now -> now.getStyleClass().add(FRAMED));
    }
}
