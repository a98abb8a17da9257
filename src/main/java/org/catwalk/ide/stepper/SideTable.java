package org.catwalk.ide.stepper;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.drawing.Script;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Stepper;
import org.catwalk.ide.model.Tape;
import org.jspecify.annotations.Nullable;

/** A table that the algorithm keeps beside the chart, with the rows that the step writes and reads marked. */
final class SideTable extends BorderPane {
    private static final int MOST_VALUES = 12;

    private final String name;
    private final Stepper stepper;
    private final ListView<Place.Row> list = new ListView<>();
    private final Set<Place> read = new HashSet<>();
    private @Nullable Place written;

    SideTable(String name, Stepper stepper) {
        this.name = name;
        this.stepper = stepper;
        list.setId("side-table");
        list.setAccessibleText(name);
        list.getStyleClass().add("items");
        list.setPlaceholder(Controls.label("Still empty. Step on.", "advice"));
        list.setCellFactory(view -> new Row());
        list.setOnMouseClicked(event -> selectWriter());
        Controls.onEnter(list, this::selectWriter);
        setCenter(Controls.titled(Controls.label(name), list));
        Controls.follow(this::update, stepper.current(), stepper.selected());
    }

    /** Writes a row with its values so far, such as "α(0,2,2): b⊗c, a". */
    static String line(Place.Row row, Tape tape, Step now) {
        List<Step> values = tape.valuesAfter(row, now);
        return values.stream()
                .limit(MOST_VALUES)
                .map(Step::label)
                .collect(Collectors.joining(",  ", row.key() + ":  ", values.size() > MOST_VALUES ? ", …" : ""));
    }

    private void selectWriter() {
        Place.Row row = list.getSelectionModel().getSelectedItem();
        if (row != null) {
            stepper.current().get().stream()
                    .flatMap(now -> stepper.tape().get().valuesAfter(row, now).stream())
                    .findFirst()
                    .ifPresent(stepper::select);
        }
    }

    private void update() {
        int now = stepper.current().get().map(Step::number).orElse(0);
        Optional<Step> subject = stepper.selected().get().or(stepper.current()::get);
        written = subject.map(Step::place).orElse(null);
        read.clear();
        subject.ifPresent(step -> {
            step.grounds().forEach(ground -> read.add(ground.place()));
            read.addAll(step.mentions());
        });
        List<Place.Row> rows = stepper.tape().get().rows().entrySet().stream()
                .takeWhile(row -> row.getValue().get(0).number() <= now)
                .map(Map.Entry::getKey)
                .filter(row -> row.table().equals(name))
                .toList();
        list.getItems().setAll(rows);

        IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).equals(written) || read.contains(rows.get(i)))
                .findFirst()
                .ifPresent(i -> list.scrollTo(Math.max(0, i - 2)));
    }

    private final class Row extends ListCell<Place.Row> {
        /** A row says something else at each step. Refreshing the list would make and style its cells again. */
        @Override
        protected boolean isItemChanged(Place.Row old, Place.Row now) {
            return true;
        }

        Row() {
            setMnemonicParsing(false);
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Place.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            boolean writes = row != null && row.equals(written);
            boolean reads = row != null && !writes && read.contains(row);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("written"), writes);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("read"), reads);
            setText(
                    row == null
                            ? null
                            : stepper.current()
                                    .get()
                                    .map(now -> (writes ? "+ " : reads ? "› " : "")
                                            + Script.isolated(
                                                    line(row, stepper.tape().get(), now)))
                                    .orElse(null));
        }
    }
}
