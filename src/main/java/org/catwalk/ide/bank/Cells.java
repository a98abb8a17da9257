package org.catwalk.ide.bank;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.util.StringConverter;
import org.catwalk.ide.control.Controls;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Gives the items of a choice box or the cells of a table their texts. */
final class Cells {
    /** A text of this length may be cut off, so hovering shows all of it. */
    private static final int LONG = 12;

    private Cells() {}

    static <T> StringConverter<T> of(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("a choice box is never typed in");
            }
        };
    }

    static <T> TableView<T> table(String id, String name) {
        TableView<T> table = Controls.styled(new TableView<>(), Styles.DENSE, Tweaks.EDGE_TO_EDGE, "bank-table");
        table.setId(id);
        table.setAccessibleText(name);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        return table;
    }

    /** Adds a column of texts. The rows stay in their order, which is by count. */
    static <T> void column(TableView<T> table, String title, Function<T, String> cell) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(cell.apply(row.getValue())));
        column.setCellFactory(own -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String text, boolean empty) {
                super.updateItem(text, empty);
                setText(text);
                setTooltip(text == null || text.length() < LONG ? null : new Tooltip(text));
            }
        });
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
    }

    static <T> void counts(TableView<T> table, String title, ToLongFunction<T> count) {
        column(table, title, row -> Words.grouped(BigInteger.valueOf(count.applyAsLong(row))));
        TableColumn<T, ?> column = table.getColumns().get(table.getColumns().size() - 1);
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        column.setMinWidth(70);
        column.setMaxWidth(90);
    }
}
