package org.catwalk.ide.readings;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Trial;

/** A list of entries under each word, and what follows from those that are picked. */
public final class WorksheetPane extends BorderPane {
    private final Session session;
    private final Trial trial;
    private final HBox words = Controls.styled(new HBox(), "bar", "worksheet-words");
    private final ScrollPane scroller = new ScrollPane(words);
    private final FigureView figure;
    private final ProseView advice = Controls.styled(new ProseView(), "explanation");

    public WorksheetPane(Session session, Trial trial) {
        this.session = session;
        this.trial = trial;
        this.figure =
                new FigureView("What follows from the choice", session.selection(), new Linking(session, part -> {}));
        figure.setId("worksheet");
        figure.fitBetween(0.75, 1.05);
        scroller.setFitToHeight(true);
        scroller.setMinHeight(Region.USE_PREF_SIZE);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        Controls.follow(this::arrange, trial.sheet(), session.outcome());
        Controls.follow(() -> figure.show(trial.drawing().get()), trial.drawing());
    }

    private void arrange() {
        Optional<Trial.Sheet> sheet = trial.sheet().get();
        advice.show(session.told());
        setTop(sheet.isPresent() ? scroller : null);
        setCenter(sheet.isPresent() ? figure : advice);
        words.getChildren().clear();
        sheet.ifPresent(open -> IntStream.range(0, open.words().size())
                .forEach(word -> words.getChildren().add(picker(open, word))));
    }

    private VBox picker(Trial.Sheet sheet, int word) {
        ComboBox<String> entries = Controls.rigid(
                new ComboBox<>(FXCollections.observableList(sheet.choices().get(word))));
        entries.setId("choice-" + word);
        entries.getSelectionModel().select(sheet.start().get(word).intValue());
        entries.getSelectionModel()
                .selectedIndexProperty()
                .addListener((index, old, now) -> trial.choose(word, now.intValue()));
        Label name = Controls.label(sheet.words().get(word), "verdict");
        name.setLabelFor(entries);
        return new VBox(name, entries);
    }
}
