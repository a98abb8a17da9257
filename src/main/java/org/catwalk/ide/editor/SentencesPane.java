package org.catwalk.ide.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Expectation;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.SuiteRun;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The suite, with what the last edit broke or mended, and under it the entries that no sentence uses. */
public final class SentencesPane extends BorderPane {
    private record Row(Ikon icon, String style, String text, Runnable action) {}

    private final Session session;
    private final SuiteRun run;
    private final ListView<Row> list = new ListView<>();
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Sentences");

    public SentencesPane(Session session, SuiteRun run) {
        this.session = session;
        this.run = run;
        list.setId("sentences");
        list.setAccessibleText("Sentences of the suite");
        list.setPlaceholder(Controls.label("No sentences yet. Add the one above.", "advice"));
        list.setCellFactory(view -> new Cell());
        Runnable use = () ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(row -> row.action.run());
        list.setOnMouseClicked(event -> use.run());
        Controls.onEnter(list, use);
        setCenter(Controls.styled(new VBox(list), "titled"));
        VBox.setVgrow(list, Priority.ALWAYS);
        Controls.follow(this::update, run.results());
    }

    /** "Sentences 12/13". */
    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** The buttons that file the current sentence. */
    public List<Node> actions() {
        return List.of(
                adding("add-good", Feather.PLUS, "Add this sentence to the suite, as one to accept", true),
                adding("add-bad", Feather.STAR, "Add this sentence to the suite with a star, as one to reject", false));
    }

    private Button adding(String id, Ikon icon, String name, boolean grammatical) {
        Button button = Controls.iconButton(id, icon, name, () -> run.addCurrent(grammatical));
        Controls.follow(() -> button.setDisable(session.sentence().get().isBlank()), session.sentence());
        return button;
    }

    private void update() {
        List<SuiteRun.Line> lines = run.results().get().lines();
        long passed = lines.stream().filter(SuiteRun.Line::passed).count();
        title.set(lines.isEmpty() ? "Sentences" : "Sentences " + passed + "/" + lines.size());
        Stream<Row> sentences = lines.stream()
                .sorted(Comparator.<SuiteRun.Line, Boolean>comparing(line -> line.change() == SuiteRun.Change.NONE)
                        .thenComparing(SuiteRun.Line::passed))
                .map(this::row);
        Stream<Row> unused = run.results().get().unused().stream()
                .map(entry -> new Row(
                        Feather.CIRCLE,
                        "idle",
                        "No sentence uses " + Words.join(entry.words()) + ", " + entry.category(),
                        () -> session.reveal(entry.source())));
        list.getItems().setAll(Stream.concat(sentences, unused).toList());
    }

    private Row row(SuiteRun.Line line) {
        Expectation expectation = line.expectation();
        String change = switch (line.change()) {
            case NONE -> "";
            case BROKE -> "Just broken: ";
            case MENDED -> "Just mended: ";
        };
        String text = change
                + expectation
                + (line.passed() ? "" : " – " + line.outcome().reason());
        return switch (line.outcome().status()) {
            case PASSED -> new Row(Feather.CHECK, "good", text, () -> session.tryOut(expectation));
            case FAILED -> new Row(Feather.X_CIRCLE, "bad", text, () -> session.tryOut(expectation));
            case UNDECIDED -> new Row(Feather.HELP_CIRCLE, "unsure", text, () -> session.tryOut(expectation));
        };
    }

    private static final class Cell extends ListCell<Row> {
        Cell() {
            setWrapText(true);
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setText(row == null ? null : row.text);
            setGraphic(row == null ? null : Controls.styled(new FontIcon(row.icon), row.style));
        }
    }
}
