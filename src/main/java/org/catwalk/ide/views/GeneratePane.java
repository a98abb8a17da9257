package org.catwalk.ide.views;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Expectation;
import org.catwalk.figure.drawing.Script;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Generated;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.SuiteRun;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The grammar's sentences, shortest first. A click parses one, and its star files it as one to reject. */
public final class GeneratePane extends BorderPane {
    private static final int LONGEST = 40;

    private final SuiteRun suite;
    private final ListView<List<String>> list;
    private final Set<List<String>> starred = new HashSet<>();

    public GeneratePane(Session session, SuiteRun suite) {

        this.suite = suite;
        Generated generated = new Generated(session);
        this.list = new ListView<>(generated.sentences());
        list.setId("generated");
        list.getStyleClass().add("first-focus");
        list.setAccessibleText("Generated sentences");
        list.setPlaceholder(Controls.label("No sentence so far. Try a greater length.", "advice"));
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedItemProperty().addListener((item, old, now) -> {
            if (now != null) {
                session.sentence().set(Words.join(now));
            }
        });
        Spinner<Integer> length =
                new Spinner<>(0, LONGEST, generated.maxLength().get());
        length.setId("max-length");
        length.setAccessibleText("The most words");
        length.getValueFactory().valueProperty().bindBidirectional(generated.maxLength());
        Button cancel = Controls.button("stop-generating", "Cancel", generated.job()::cancel);
        cancel.visibleProperty().bind(generated.job().running());
        Label status = Controls.paragraph("", "muted", "footnote");
        status.setId("generated-status");

        status.textProperty().bind(generated.status());
        VBox.setVgrow(list, Priority.ALWAYS);
        setTop(Controls.styled(
                new HBox(Controls.label("Up to"), length, Controls.label("words"), Controls.spring(), cancel),
                "bar",
                "compact"));
        setCenter(Controls.styled(new VBox(list), "titled"));
        setBottom(status);
        setMinSize(0, 0);
        generated.active().bind(sceneProperty().isNotNull());
        Controls.follow(this::noteStars, suite.results());
    }

    private void noteStars() {
        starred.clear();
        suite.results().get().lines().stream()
                .map(SuiteRun.Result::line)
                .filter(line -> line instanceof Expectation sentence && !sentence.grammatical())
                .forEach(line -> starred.add(line.words()));
        list.refresh();
    }

    private final class Row extends ListCell<List<String>> {
        private final Button star = Controls.styled(
                Controls.iconButton(
                        "star", Feather.STAR, "This is a bad sentence: file it in the suite with a star", () -> {
                            starred.add(getItem());
                            suite.add(getItem(), false);
                            list.refresh();
                        }),
                "in-row");

        Row() {
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable List<String> words, boolean empty) {
            super.updateItem(words, empty);
            boolean filed = starred.contains(words);
            star.setDisable(filed);
            setText(words == null ? null : (filed ? "*" : "") + Script.phrase(Words.join(words)));
            setGraphic(words == null ? null : star);
        }
    }
}
