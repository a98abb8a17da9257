package org.catwalk.ide.bank;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.catwalk.figure.drawing.Script;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Some of a corpus's sentences, each with its tree's number. Its items are the indices of the trees. */
final class SentenceList extends ListView<Integer> {
    private static final int LONGEST_ROW = 300;

    private final Corpus corpus;
    private final ReadOnlyObjectWrapper<Optional<Integer>> chosen = new ReadOnlyObjectWrapper<>(Optional.empty());
    private boolean refilling;

    SentenceList(String id, Corpus corpus) {
        this.corpus = corpus;
        setId(id);
        setAccessibleText("Sentences");
        getStyleClass().add("bank-list");
        setCellFactory(view -> new Row());
        getSelectionModel().selectedItemProperty().addListener((item, old, now) -> {
            if (!refilling) {
                chosen.set(Optional.ofNullable(now));
            }
        });
    }

    /** Holds the index of the selected tree. It does not flicker while the list is filled again. */
    ReadOnlyObjectProperty<Optional<Integer>> chosen() {
        return chosen.getReadOnlyProperty();
    }

    /** Keeps the selected sentence if it is among these, and otherwise selects the first. */
    void show(List<Integer> trees) {
        int had = getItems().size();
        refilling = true;
        if (had > 0 && had <= trees.size() && trees.subList(0, had).equals(getItems())) {
            getItems().addAll(trees.subList(had, trees.size()));
        } else {
            int row = Math.max(0, chosen.get().map(trees::indexOf).orElse(0));
            getItems().setAll(trees);
            getSelectionModel().clearAndSelect(row);
            scrollTo(row);
        }
        refilling = false;
        chosen.set(
                Optional.ofNullable(trees.isEmpty() ? null : getSelectionModel().getSelectedItem()));
    }

    private final class Row extends ListCell<Integer> {
        private final Label number = Controls.label("", "muted", "tree-number");

        Row() {
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            number.setText(index == null ? "" : Integer.toString(index + 1));
            setGraphic(index == null ? null : number);
            setText(
                    index == null
                            ? null
                            : Script.phrase(Words.cut(
                                    Words.join(corpus.trees().get(index).words()), LONGEST_ROW)));
        }
    }
}
