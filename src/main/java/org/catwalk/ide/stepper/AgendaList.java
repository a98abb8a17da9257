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
    private static final int MOST_SHOWN = 300;

    private final Stepper stepper;
    private final ListView<Step> list = new ListView<>();
    private final Label heading = Controls.label("");

    AgendaList(Stepper stepper) {
        this.stepper = stepper;
        list.setId("agenda");
        list.setAccessibleText("Agenda");
        list.getStyleClass().add("items");

        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedItemProperty().addListener((item, old, now) -> {
            if (now != null) {
                stepper.select(now);
            }
        });
        setCenter(Controls.titled(heading, list));
        Controls.follow(this::update, stepper.current(), stepper.prediction().active());
    }

    private void update() {
        Optional<Step> current = stepper.current().get();
        boolean hidden = stepper.prediction().active().get();
        list.setPlaceholder(Controls.label(hidden ? "Hidden while you predict." : "Nothing is waiting.", "advice"));
        List<Step> waiting = current.filter(step -> !hidden)
                .map(step -> stepper.tape().get().agendaAfter(step, MOST_SHOWN))
                .orElse(List.of());
        int added = current.map(step -> step.added().size()).orElse(0);
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.observableList(waiting));
        list.refresh();
        heading.setText("Agenda ("
                + Words.grouped(BigInteger.valueOf(current.map(Step::waiting).orElse(0)))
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
            boolean isNew = step != null
                    && stepper.current()
                            .get()
                            .filter(now -> now.added().contains(step))
                            .isPresent();
            pseudoClassStateChanged(PseudoClass.getPseudoClass("written"), isNew);
            setText(
                    step == null
                            ? null
                            : (isNew ? "+ " : "") + step.text() + (step.fate() == Step.Fate.REPEAT ? "  again" : ""));
            setTooltip(step == null ? null : new Tooltip(step.text()));
        }
    }
}
