package org.catwalk.ide.views;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.converter.DefaultStringConverter;
import org.catwalk.analysis.EntryRow;
import org.catwalk.figure.drawing.Script;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.capability.EntryForms;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Edit;
import org.catwalk.source.Origin;
import org.catwalk.source.SourceText;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A row for each entry. It edits the text, and so shares the text's undo. */
public final class LexiconTable extends BorderPane {
    private final Session session;
    private final EntryForm form;
    private final ObservableList<EntryRow> rows = FXCollections.observableArrayList();
    private final TableView<EntryRow> table = new TableView<>();
    private final List<TextField> fresh = new ArrayList<>();
    private final Label placeholder = Controls.label("", "advice", "footnote");
    private final TableColumn<EntryRow, String> weights =
            column("Weight", EntryRow::weight, (row, text) -> row.change(1, EntryRow.weighed(row.category(), text)));
    private final Job listing;

    public LexiconTable(Session session, Editor editor) {
        this.session = session;
        this.form = session.document().formalism().entryForm();
        this.listing = new Job(session.background());
        TextField filter = new TextField();
        filter.setId("table-filter");
        filter.setPromptText("Filter");
        filter.setAccessibleText("Filter the entries");
        HBox.setHgrow(filter, Priority.ALWAYS);
        FilteredList<EntryRow> kept = new FilteredList<>(rows);
        filter.textProperty()
                .addListener((text, old, now) -> kept.setPredicate(row -> String.join("\n", row.cells())
                        .toLowerCase(Locale.ROOT)
                        .contains(now.toLowerCase(Locale.ROOT))));
        SortedList<EntryRow> sorted = new SortedList<>(kept);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        configureTable(editor);
        Button delete = Controls.iconButton(
                "delete-entry", Feather.TRASH_2, "Delete the selected entry (Delete)", this::delete);
        delete.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        Button undo = Controls.iconButton("undo-entry", Feather.ROTATE_CCW, "Undo", editor.area()::undo);
        setTop(Controls.styled(new HBox(filter, delete, undo), "bar", "compact"));
        setCenter(table);
        setBottom(adder());
        setMinSize(0, 0);
        table.getStyleClass().add("first-focus");
        Controls.follow(this::list, session.checked(), sceneProperty());
    }

    private void configureTable(Editor editor) {
        table.setId("lexicon-table");
        table.setAccessibleText("Entries");
        table.setEditable(true);
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        placeholder.setWrapText(true);
        table.setPlaceholder(placeholder);
        for (int index = 0; index < form.columns().size(); index++) {
            table.getColumns().add(column(index));
        }
        table.getColumns().add(2, weights);
        weights.setVisible(false);
        weights.setMinWidth(70);
        weights.setComparator(Comparator.comparingDouble(LexiconTable::number));
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener((item, old, now) -> selected()
                        .flatMap(row -> session.checked()
                                .get()
                                .entryAt(row.words().get(0).start()))
                        .ifPresent(entry -> session.selection().set(Origin.ofSource(entry.source()))));
        table.setOnKeyPressed(event -> {
            if (table.getEditingCell() == null && event.getCode() == KeyCode.DELETE) {
                delete();
            } else if (table.getEditingCell() == null && event.isShortcutDown() && event.getCode() == KeyCode.Z) {
                (event.isShiftDown() ? (Runnable) editor.area()::redo : (Runnable) editor.area()::undo).run();
            }
        });
        table.getSelectionModel().setCellSelectionEnabled(true);
    }

    private TableColumn<EntryRow, String> column(int index) {
        String title = form.columns().get(index);
        TableColumn<EntryRow, String> column = index == 1
                ? column(
                        title,
                        EntryRow::category,
                        (row, text) -> row.change(1, EntryRow.weighed(text, text.contains("@") ? "" : row.weight())))
                : column(title, row -> row.cell(index), (row, text) -> row.change(index, text));
        column.setPrefWidth(index == 0 ? 90 : index == 1 ? 180 : 120);
        return column;
    }

    private TableColumn<EntryRow, String> column(
            String title, Function<EntryRow, String> text, BiFunction<EntryRow, String, Edit> change) {
        TableColumn<EntryRow, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(oneLine(text.apply(cell.getValue()))));
        column.setCellFactory(any -> new Cell());
        column.setOnEditCommit(event -> {
            if (!event.getNewValue().equals(event.getOldValue())) {
                session.edit(event.getRowValue().source(), change.apply(event.getRowValue(), event.getNewValue()));
            }
            table.requestFocus();
        });
        return column;
    }

    private static String oneLine(String text) {
        return text.indexOf('\n') < 0 ? text : text.replaceAll("\\s*\n\\s*", " ");
    }

    private static double number(String weight) {
        return weight.isEmpty() ? 0 : Double.parseDouble(weight.replace('−', '-'));
    }

    /** It shows right-to-left names fenced, and edits them as they are written. */
    private final class Cell extends TextFieldTableCell<EntryRow, String> {
        Cell() {
            super(new DefaultStringConverter());
            // A narrow column cuts its text short, so hovering shows all of it.
            setOnMouseEntered(
                    event -> setTooltip(getText() == null || getText().isEmpty() ? null : new Tooltip(getText())));
        }

        @Override
        public void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            fence();
        }

        @Override
        public void startEdit() {
            if (!weights.equals(getTableColumn()) || getTableRow().getItem().weightAt() >= 0) {
                super.startEdit();
            }
        }

        @Override
        public void cancelEdit() {
            super.cancelEdit();
            fence();
        }

        private void fence() {
            if (getText() != null) {
                setText(Script.isolated(getText()));
            }
        }
    }

    private HBox adder() {
        HBox bar = Controls.styled(new HBox(), "bar", "compact");
        for (String column : form.columns()) {
            TextField field = new TextField();
            field.setId("new-" + fresh.size());
            field.setPromptText(column);
            field.setAccessibleText(column + " of a new entry");
            field.setOnAction(event -> add());
            HBox.setHgrow(field, Priority.ALWAYS);
            fresh.add(field);
        }
        bar.getChildren().addAll(fresh);
        bar.getChildren().add(Controls.iconButton("add-entry", Feather.PLUS, "Add this entry (Enter)", this::add));
        return bar;
    }

    private Optional<EntryRow> selected() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }

    private void add() {
        List<String> cells = fresh.stream().map(TextField::getText).toList();
        Optional<TextField> missing = fresh.stream()
                .limit(2)
                .filter(field -> field.getText().isBlank())
                .findFirst();
        SourceText source = session.checked().get().source();
        if (missing.isEmpty() && source.text().equals(session.document().text().get())) {
            session.edit(
                    source,
                    selected()
                            .or(() -> rows.stream().findFirst())
                            .filter(row -> form.inBlocks())
                            .map(row -> row.insert(cells))
                            .orElseGet(() -> EntryRow.append(
                                    rows.isEmpty()
                                            ? form
                                            : rows.get(rows.size() - 1).form(),
                                    source,
                                    session.checked().get().tokens(),
                                    cells)));
            fresh.forEach(TextField::clear);
        }
        missing.orElse(fresh.get(0)).requestFocus();
    }

    private void delete() {
        selected().ifPresent(row -> session.edit(row.source(), row.delete()));
    }

    /** The selected cell keeps its place, so that one can go on from an edit with the keyboard. */
    private void replaceRows(List<EntryRow> found) {
        Optional<TablePosition<?, ?>> chosen = table.getSelectionModel().getSelectedCells().stream()
                .findFirst()
                .map(cell -> cell);
        rows.setAll(found);
        chosen.filter(cell -> !table.getItems().isEmpty())
                .ifPresent(cell -> table.getSelectionModel()
                        .clearAndSelect(
                                Math.min(cell.getRow(), table.getItems().size() - 1),
                                table.getVisibleLeafColumn(cell.getColumn())));
    }

    private void list() {
        Checked checked = session.checked().get();
        if (getScene() != null) {
            checked.entries().stream()
                    .findFirst()
                    .ifPresent(entry -> weights.setVisible(entry.weight().isPresent()));
            placeholder.setText(
                    session.broken().get()
                            ? "The text has errors. Undo the last edit, or click one in the Problems list."
                            : "Reading the entries…");
            listing.submit(
                    0,
                    cancelled -> EntryRow.of(
                            EntryForms.of(session.document().formalism()),
                            checked.source(),
                            checked.tokens(),
                            checked.entries()),
                    found -> {
                        replaceRows(found);
                        if (checked.loaded().grammar().isPresent()) {
                            placeholder.setText(
                                    found.isEmpty()
                                            ? "There are no entries yet. Add one below."
                                            : "No entry matches the filter.");
                        }
                    });
        }
    }
}
