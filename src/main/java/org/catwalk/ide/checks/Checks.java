package org.catwalk.ide.checks;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.SuiteRun;
import org.catwalk.text.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The bar under the grammar, and the list that it unfolds: the problems or the suite. An empty list stays folded. */
public final class Checks extends Toolbar {

    private final SentencesPane sentences;
    private final ReadOnlyObjectWrapper<Optional<Node>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());

    public Checks(Session session, SuiteRun suite, Problems problems, Supplier<Editor> suiteEditor) {

        this.sentences = new SentencesPane(session, suite, suiteEditor);
        ToggleButton problemsTab = tab("problems-tab", problems);
        ToggleButton sentencesTab = tab("sentences-tab", sentences);
        sentencesTab.textProperty().bind(sentences.title());
        problemsTab
                .textProperty()
                .bind(problems.count().map(count -> count == 0 ? "Problems" : "Problems (" + count + ")"));
        problemsTab.setOnAction(
                event -> turnTo(problemsTab.isSelected() && problems.count().get() > 0, problems, problemsTab));
        sentencesTab.setOnAction(event -> turnTo(sentencesTab.isSelected(), sentences, sentencesTab));
        problems.count().addListener((count, old, now) -> {
            if (now == 0 && shows(problems)) {
                shown.set(Optional.empty());
            } else if (now > old && shown.get().isEmpty()) {
                shown.set(Optional.of(problems));
            }
        });
        session.document().lastSuiteChange().addListener((change, old, now) -> now.ifPresent(made -> showSuite()));
        HBox tools = Controls.styled(new HBox(), "segments");
        for (Node action : sentences.lineActions()) {
            Controls.follow(() -> Controls.show(action, shows(sentences)), shown);
            tools.getChildren().add(action);
        }
        tools.getChildren()
                .addAll(
                        filing(
                                session,
                                suite,
                                "add-good",
                                Feather.PLUS,
                                "Add this sentence to the suite, as one to accept",
                                true),
                        filing(
                                session,
                                suite,
                                "add-bad",
                                Feather.STAR,
                                "Add this sentence to the suite with a star, as one to reject",
                                false));
        getChildren()
                .addAll(
                        Controls.styled(new HBox(problemsTab, sentencesTab), "pages"),
                        Controls.spring(),
                        Controls.rigid(tools));
        getStyleClass().addAll("page-bar", "checks-bar");
    }

    /** Holds the list that is unfolded. */
    public ReadOnlyObjectProperty<Optional<Node>> shown() {
        return shown.getReadOnlyProperty();
    }

    public void showSuite() {
        shown.set(Optional.of(sentences));
    }

    public void focusSuite() {
        showSuite();
        Platform.runLater(sentences::focus);
    }

    private boolean shows(Node pane) {
        return shown.get().equals(Optional.of(pane));
    }

    private void turnTo(boolean wanted, Node pane, ToggleButton tab) {
        shown.set(wanted ? Optional.of(pane) : Optional.empty());
        tab.setSelected(wanted);
    }

    private ToggleButton tab(String id, Node pane) {
        ToggleButton tab = new ToggleButton();
        tab.setId(id);
        Controls.follow(() -> tab.setSelected(shows(pane)), shown);
        return tab;
    }

    private static Button filing(
            Session session, SuiteRun suite, String id, Ikon icon, String name, boolean grammatical) {
        Button button = Controls.iconButton(
                id,
                icon,
                name,
                () -> suite.add(Words.ofSentence(session.sentence().get()), grammatical));
        Controls.follow(() -> button.setDisable(session.sentence().get().isBlank()), session.sentence());
        return button;
    }
}
