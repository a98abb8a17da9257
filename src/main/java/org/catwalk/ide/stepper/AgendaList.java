package org.catwalk.ide.stepper;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import org.catwalk.deduction.Step;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Stepper;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** What waits after the current step, the next first. A plus marks what that step added. */
final class AgendaList extends BorderPane {
    private final Stepper stepper;
    private final ListView<Step> list = new ListView<>();
    private final Label heading = Controls.label("");

    AgendaList(Stepper stepper) {
        this.stepper = stepper;
        list.setId("agenda");
        list.setAccessibleText("Agenda");
        list.getStyleClass().add("items");
        list.setPlaceholder(Controls.label("Nothing is waiting.", "advice"));
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedItemProperty().addListener((item, old, now) -> {
            if (now != null) {
                stepper.select(now);
            }
        });
        setCenter(Controls.titled(heading, list));
        Controls.follow(this::update, stepper.current());
    }

    private void update() {
        Optional<Step> current = stepper.current().get();
        List<Step> waiting = current.map(stepper.tape().get()::agendaAfter).orElse(List.of());
        int added = current.map(step -> step.added().size()).orElse(0);
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.observableList(waiting));
        list.refresh();
        heading.setText("Agenda (" + Words.grouped(BigInteger.valueOf(waiting.size()))
                + (added > 0 ? ", " + added + " new)" : ")"));
    }

    private final class Row extends ListCell<Step> {
        Row() {
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Step step, boolean empty) {
            super.updateItem(step, empty);
            int added = stepper.current().get().map(now -> now.added().size()).orElse(0);
            boolean isNew = step != null && getIndex() >= list.getItems().size() - added;
            pseudoClassStateChanged(PseudoClass.getPseudoClass("written"), isNew);
            setText(
                    step == null
                            ? null
                            : (isNew ? "+ " : "") + step.text() + (step.fate() == Step.Fate.REPEAT ? "  again" : ""));
            setTooltip(step == null ? null : new Tooltip(step.text()));
        }
    }
}
