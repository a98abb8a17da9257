package org.catwalk.ide.stepper;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import org.catwalk.deduction.trace.Scores;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.drawing.Script;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Stepper;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** What waits after the current step, the next first. A plus marks what that step added. */
final class AgendaList extends BorderPane {
    private static final int MOST_SHOWN = 300;

    private record Waiting(Step step, boolean isNew) {}

    private final Stepper stepper;
    private final ListView<Waiting> list = new ListView<>();
    private final Label heading = Controls.label("");

    AgendaList(Stepper stepper) {
        this.stepper = stepper;
        list.setId("agenda");
        list.setAccessibleText("Agenda");
        list.getStyleClass().add("items");

        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedItemProperty().addListener((item, old, now) -> {
            if (now != null) {
                stepper.select(now.step);
            }
        });
        setCenter(Controls.titled(heading, list));
        Controls.follow(this::update, stepper.current(), stepper.prediction().active());
    }

    private void update() {
        Optional<Step> current = stepper.current().get();
        boolean hidden = stepper.prediction().active().get();
        list.setPlaceholder(Controls.paragraph(hidden ? "Hidden while you predict." : "Nothing is waiting.", "advice"));
        List<Step> waiting = current.filter(step -> !hidden)
                .map(step -> stepper.tape().get().agendaAfter(step, MOST_SHOWN))
                .orElse(List.of());
        int added = current.map(step -> step.added().size()).orElse(0);
        list.getSelectionModel().clearSelection();
        int now = current.map(Step::number).orElse(0);
        list.getItems()
                .setAll(waiting.stream()
                        .map(step -> new Waiting(
                                step,
                                step.queuedBy() == now
                                        && current.orElseThrow().added().contains(step)))
                        .toList());
        heading.setText(
                hidden
                        ? "Agenda"
                        : (current.flatMap(Step::scores).isPresent() ? "Agenda, best first (" : "Agenda (")
                                + Words.grouped(BigInteger.valueOf(
                                        current.map(Step::waiting).orElse(0)))
                                + (added > 0 ? ", " + added + " new)" : ")"));
    }

    /** Writes what A* orders the agenda by, such as "−1.5 (−1 so far, −0.5 ahead)". */
    static String priority(Scores scores) {
        return (Scored.decimal(scores.total()) + " (" + Scored.decimal(scores.inside()) + " so far, "
                        + Scored.decimal(scores.outside()) + " ahead)")
                .replace('-', '−');
    }

    private final class Row extends ListCell<Waiting> {
        private final Tooltip whole = new Tooltip();

        Row() {
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Waiting row, boolean empty) {
            super.updateItem(row, empty);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("written"), row != null && row.isNew);
            whole.setText(
                    row == null
                            ? ""
                            : Script.isolated(stepper.text(row.step))
                                    + row.step
                                            .scores()
                                            .map(scores -> "\n    " + priority(scores))
                                            .orElse(""));
            setText(
                    row == null
                            ? null
                            : (row.isNew ? "+ " : "")
                                    + whole.getText()
                                    + (row.step.fate() == Step.Fate.REPEAT ? "  again" : ""));
            setTooltip(row == null ? null : whole);
        }
    }
}
