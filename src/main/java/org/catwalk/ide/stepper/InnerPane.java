package org.catwalk.ide.stepper;

import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FoldingView;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The computation inside one step of the parser: its moves in a list, and for each the term before and after. */
final class InnerPane extends BorderPane {
    private final ListView<InnerStep> list = new ListView<>();
    private final Label title = Controls.label("", "muted");
    private final ProseView sentence = new ProseView();
    private final ProseView before = Controls.styled(new ProseView(), "term");
    private final ProseView after = Controls.styled(new ProseView(), "term");
    private final FoldingView state;
    private final Job listing;

    InnerPane(Session session, Runnable leave) {
        this.listing = new Job(session.background());
        this.state = new FoldingView("What is known so far", session);
        state.view().setId("inner-state");
        state.view().fitBetween(0.75, 1);
        list.setId("inner-steps");
        list.setAccessibleText("The moves inside this step");
        list.getStyleClass().add("items");
        list.setPlaceholder(Controls.label("Working…", "advice"));
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedItemProperty().addListener((item, old, now) -> show(Optional.ofNullable(now)));
        sentence.setId("inner-sentence");
        Button out = Controls.rigid(new Button("Step Out", new FontIcon(Feather.CORNER_LEFT_UP)));
        out.setId("step-out");
        out.setOnAction(event -> leave.run());
        setTop(Controls.styled(new HBox(out, title), "bar", "transport"));
        ScrollPane terms = new ScrollPane(Controls.styled(new VBox(sentence, before, after), "inner-terms"));
        terms.setFitToWidth(true);
        SplitPane detail = new SplitPane(terms, state.view());
        detail.setOrientation(Orientation.VERTICAL);
        detail.setDividerPositions(0.4);
        SplitPane split = new SplitPane(Controls.titled(Controls.label("Rules"), list), detail);
        split.setDividerPositions(0.22);
        setCenter(split);
    }

    void open(Algorithm algorithm, Step step) {
        title.setText("Inside step " + step.number() + ": " + step.explanation().sentence());
        list.getItems().clear();
        listing.submit(
                0,
                cancelled -> algorithm.as(InnerSteps.class).orElseThrow().innerSteps(step, Budget.until(cancelled)),
                steps -> {
                    list.getItems().setAll(steps);
                    list.getSelectionModel().selectFirst();
                    list.requestFocus();
                });
    }

    void close() {
        listing.drop();
    }

    /** Goes on by this many moves, as far as there are any. */
    void move(int by) {
        long wanted = (long) list.getSelectionModel().getSelectedIndex() + by;
        int index = (int) Math.max(0, Math.min(list.getItems().size() - 1, wanted));
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - 8));
    }

    private void show(Optional<InnerStep> step) {
        sentence.show(step.map(InnerStep::sentence).stream().toList());
        before.show(step.map(InnerStep::before).stream().toList());
        after.show(step.map(InnerStep::after).stream().toList());
        Controls.show(before, !before.getChildren().isEmpty());
        Controls.show(after, !after.getChildren().isEmpty());
        state.show(() -> step.map(shown -> shown.state()
                .orElseGet(() -> Matrix.text("Nothing is known until the term is in normal form.", Ink.NOTE))));
    }

    private static final class Row extends ListCell<InnerStep> {
        @Override
        protected void updateItem(@Nullable InnerStep step, boolean empty) {
            super.updateItem(step, empty);
            setText(step == null ? null : (getIndex() + 1) + "  " + step.rule());
        }
    }
}
