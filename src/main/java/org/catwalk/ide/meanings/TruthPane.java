package org.catwalk.ide.meanings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Job;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.semantics.truth.Evaluation;
import org.catwalk.semantics.truth.Why;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Each reading with its truth in the model. A click unfolds why, and the picture lights up who it is about. */
final class TruthPane extends BorderPane {
    private static final int MOST_READINGS = 20;

    /** A row of the tree. If the model lacks lines for it, it offers them. */
    private record Row(Why why, Optional<String> lines) {}

    private final MeaningState state;
    private final Job judging;
    private final TreeView<Row> tree = new TreeView<>();
    private final ModelPicture picture;
    private final SplitPane split;
    private final ProseView message = Controls.styled(new ProseView(), "explanation");
    private final Label note = Styling.wrapped("", "muted", "pane-note");

    /** The reading to unfold as soon as the rows are there. */
    private Optional<BigInteger> asked = Optional.empty();

    TruthPane(MeaningState state) {
        this.state = state;
        this.judging = new Job(state.session.background());
        this.picture = new ModelPicture(
                state.session.background(), state.session.document().model());
        this.split = new SplitPane(tree, picture);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.46);
        tree.setId("why");
        tree.setAccessibleText("Why each reading is true or false");
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new Cell());
        tree.getStyleClass().add("why");
        tree.getSelectionModel()
                .selectedItemProperty()
                .addListener((value, old, now) -> picture.light(
                        now == null ? Set.of() : now.getValue().why.individuals()));
        Controls.onEnter(
                tree,
                () -> Optional.ofNullable(tree.getSelectionModel().getSelectedItem())
                        .ifPresent(TruthPane::unfold));
        Styling.dressed(this).setTop(note);
        Controls.follow(
                this::judge,
                state.readings.narrowing().readings(),
                state.session.outcome(),
                state.model(),
                state.readings.index(),
                sceneProperty());
    }

    /** Has a reading unfolded when the page is next shown. The index counts from 0. */
    void unfoldReading(BigInteger index) {
        asked = Optional.of(index);
    }

    private void judge() {
        Derivations<Reading> readings = state.readings.narrowing().readings().get();
        ModelReader.Read read = state.model().get();
        if (getScene() == null) {
            judging.drop();
        } else if (!readings.count().exceeds(BigInteger.ZERO)) {
            tell(state.session.told());
        } else if (state.logic().get().isEmpty()) {
            tell(List.of(Prose.of("This grammar gives no formulas, so its sentences are neither true nor false.")));
        } else if (read.hasErrors()) {
            tell(
                    List.of(
                            Prose.of(
                                    "The model has errors. Mend them on the Model page, and each reading's truth will be shown here.")));
        } else {
            Function<BooleanSupplier, Budget> budgets = state.budgets();
            BigInteger current = state.readings.index().get();
            BigInteger first = current.subtract(current.mod(BigInteger.valueOf(MOST_READINGS)));
            judging.submit(
                    0,
                    cancelled -> rows(readings, first, read.model(), budgets.apply(cancelled), cancelled),
                    rows -> show(rows, readings, first, read.model()));
        }
    }

    private void tell(List<Prose> lines) {
        judging.drop();
        message.show(lines);
        Controls.show(note, false);
        setCenter(message);
    }

    private static List<Row> rows(
            Derivations<Reading> readings, BigInteger first, Model model, Budget budget, BooleanSupplier cancelled) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < MOST_READINGS && readings.count().exceeds(first.add(BigInteger.valueOf(i))); i++) {
            BigInteger index = first.add(BigInteger.valueOf(i));
            String number = readings.count().exceeds(BigInteger.ONE) ? "Reading " + index.add(BigInteger.ONE) : "";
            Meaningful.of(readings.get(index, Budget.until(cancelled))).ifPresent(meaning -> {
                Evaluation evaluation = Evaluation.of(meaning, model, budget);
                Optional<Why> why = Why.of(meaning, model, budget);
                rows.add(new Row(
                        new Why(
                                number,
                                meaning.display(true),
                                Words.cut(evaluation.text(), 300),
                                why.map(Why::remark)
                                        .orElseGet(() -> Prose.plain(evaluation
                                                .failure()
                                                .map(Evaluation.Failure::reason)
                                                .orElse(""))),
                                why.map(Why::individuals).orElse(Set.of()),
                                why.map(Why::parts).orElse(List.of())),
                        evaluation.failure().flatMap(Evaluation.Failure::line)));
            });
        }
        return rows;
    }

    private void show(List<Row> rows, Derivations<Reading> readings, BigInteger first, Model model) {
        TreeItem<Row> root = new TreeItem<>();
        rows.forEach(row -> root.getChildren().add(item(row)));
        Optional.ofNullable(tree.getRoot()).ifPresent(old -> keepUnfolded(old, root));
        root.setExpanded(true);
        tree.setRoot(root);
        picture.light(Set.of());
        boolean more = readings.count().exceeds(BigInteger.valueOf(MOST_READINGS));
        note.setText(
                model.values().isEmpty()
                        ? "There is no model yet. Add the lines that a reading offers, and fill them in on the Model page."
                        : (more ? "These are the readings near the one that is shown under Readings. " : "")
                                + "Click a formula to see why it has its value.");
        Controls.show(note, true);
        asked.map(index -> index.subtract(first))
                .filter(index -> index.signum() >= 0 && index.compareTo(BigInteger.valueOf(rows.size())) < 0)
                .map(index -> root.getChildren().get(index.intValue()))
                .ifPresent(item -> {
                    unfold(item);
                    tree.getSelectionModel().select(item);
                });
        asked = Optional.empty();
        setCenter(split);
    }

    private static TreeItem<Row> item(Row row) {
        TreeItem<Row> item = new TreeItem<>(row);
        row.why.parts().forEach(part -> item.getChildren().add(item(new Row(part, Optional.empty()))));
        return item;
    }

    /** What was open stays open while the model is edited. */
    private static void keepUnfolded(TreeItem<Row> old, TreeItem<Row> now) {
        now.setExpanded(old.isExpanded());
        for (int i = 0; i < Math.min(old.getChildren().size(), now.getChildren().size()); i++) {
            keepUnfolded(old.getChildren().get(i), now.getChildren().get(i));
        }
    }

    /** Opens a row, and goes on down for as long as that stays short. */
    private static void unfold(TreeItem<Row> item) {
        item.setExpanded(true);
        if (item.getChildren().size() == 1) {
            unfold(item.getChildren().get(0));
        }
    }

    private final class Cell extends TreeCell<Row> {
        Cell() {
            setOnMouseClicked(event -> {
                boolean onArrow = getDisclosureNode() != null
                        && getDisclosureNode().getBoundsInParent().contains(event.getX(), event.getY());
                if (!isEmpty() && !onArrow && event.getClickCount() == 1) {
                    unfold(getTreeItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(empty || row == null ? null : graphic(row));
            setAccessibleText(
                    empty || row == null
                            ? ""
                            : (row.why.value() + ": " + row.why.formula() + " " + row.why.remark()).strip());
        }

        private Node graphic(Row row) {
            Why why = row.why;
            Label badge = Styling.truth(why.value());
            Text formula = Controls.styled(
                    new Text((why.context().isEmpty() ? "" : why.context() + ":  ") + why.formula()), "why-formula");
            Text remark = Controls.styled(
                    new Text(badge.getText().equals(why.value()) ? why.remark().toString() : why.value()),
                    "why-remark");
            VBox lines = Controls.styled(new VBox(formula, remark), "why-lines");
            Controls.show(remark, !remark.getText().isEmpty());
            double margin =
                    (tree.getTreeItemLevel(getTreeItem()) + 11) * getFont().getSize();
            Stream.of(formula, remark)
                    .forEach(text -> text.wrappingWidthProperty()
                            .bind(Bindings.max(160, tree.widthProperty().subtract(margin))));
            row.lines.ifPresent(missing -> lines.getChildren()
                    .add(Controls.button(
                            "add-to-model",
                            "Add " + Words.cut(missing.replace("\n", "; "), 44),
                            () -> state.addToModel(missing))));
            return Controls.styled(new HBox(badge, lines), "why-row");
        }
    }
}
