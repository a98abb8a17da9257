package org.catwalk.ide.stepper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.drawing.Script;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;
import org.jspecify.annotations.Nullable;

/** An item over the items that it was made from, down to the axioms. A double click or Enter goes to an item's step. */
final class DerivationTree extends TreeView<Step> {
    private static final int ROWS_OPENED = 40;

    DerivationTree(Session session, Stepper stepper) {
        setId("derivation");
        setAccessibleText("Derivation of the selected item");
        getStyleClass().add("items");
        setCellFactory(view -> new Row(stepper));
        getSelectionModel().selectedItemProperty().addListener((item, old, now) -> {
            if (now != null) {
                session.selection().set(now.getValue().origin());
            }
        });
        Runnable goToRow = () -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .ifPresent(row -> stepper.goTo(row.getValue().number()));
        setOnMouseClicked(event -> {
            if (event.getClickCount() > 1) {
                goToRow.run();
            }
        });
        Controls.onEnter(this, goToRow);
    }

    void show(Step step) {
        TreeItem<Step> root = new Branch(step);
        Deque<TreeItem<Step>> closed = new ArrayDeque<>(List.of(root));
        for (int i = 0; i < ROWS_OPENED && !closed.isEmpty(); i++) {
            TreeItem<Step> item = closed.remove();
            item.setExpanded(true);
            closed.addAll(item.getChildren());
        }
        getSelectionModel().clearSelection();
        setRoot(root);
        scrollTo(0);
    }

    /** Its children are made when it is opened, as a derivation can be exponential as a tree. */
    private static final class Branch extends TreeItem<Step> {
        Branch(Step step) {
            super(step);
            expandedProperty().addListener((expanded, old, now) -> {
                if (getChildren().isEmpty()) {
                    getChildren()
                            .setAll(step.grounds().stream().map(Branch::new).toList());
                }
            });
        }

        @Override
        public boolean isLeaf() {
            return getValue().grounds().isEmpty();
        }
    }

    private static final class Row extends TreeCell<Step> {
        private final Stepper stepper;

        Row(Stepper stepper) {
            this.stepper = stepper;
        }

        @Override
        protected void updateItem(@Nullable Step step, boolean empty) {
            super.updateItem(step, empty);
            setMnemonicParsing(false);
            setContentDisplay(ContentDisplay.LEFT);
            setText(step == null ? null : Script.isolated(stepper.text(step)));
            setGraphic(step == null ? null : Controls.label(step.explanation().rule(), "rule-name"));
        }
    }
}
