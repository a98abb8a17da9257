package org.catwalk.ide.bank;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import org.catwalk.analysis.bank.Survey;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.bank.Browsing;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.ide.model.bank.Query;

/** What {@code check} says of a bank. A click on a row finds the trees that have it. */
final class SummaryPage extends BorderPane {
    private final Consumer<Query> search;

    SummaryPage(Browsing browsing, Consumer<Query> search) {
        this.search = search;
        setTop(Controls.label("Click a row to find the trees that have it.", "muted", "footnote"));
        Controls.follow(
                () -> setCenter(browsing.survey()
                        .get()
                        .map(survey -> tables(browsing.corpus(), survey))
                        .orElseGet(() -> Controls.label("Counting…", "advice"))),
                browsing.survey());
    }

    private Node tables(Corpus corpus, Survey survey) {
        SplitPane tables = new SplitPane(table(
                "bank-tags", corpus.hasHeads() ? "Relation" : "Category", "Words", survey.tags(), Query.Field.TAG));
        if (!survey.rules().isEmpty()) {
            tables.getItems().add(table("bank-rules", "Rule", "Nodes", survey.rules(), Query.Field.RULE));
        }
        if (!survey.kinds().isEmpty()) {
            List<Survey.Tally> kinds = survey.kinds().stream()
                    .map(kind -> new Survey.Tally(kind.toString(), kind.count()))
                    .toList();
            tables.getItems()
                    .add(table("bank-kinds", "What no rule explains", "Nodes", kinds, Query.Field.UNEXPLAINED));
            tables.setDividerPositions(0.35, 0.55);
        }
        if (corpus.problems().isEmpty()) {
            return tables;
        }
        ListView<String> problems =
                Controls.styled(new ListView<>(FXCollections.observableList(corpus.problems())), "bank-list");
        problems.setId("bank-problems");
        problems.setAccessibleText("Problems in the file");
        SplitPane both = new SplitPane(tables, Controls.titled(Controls.label("Problems in the file"), problems));
        both.setOrientation(Orientation.VERTICAL);
        both.setDividerPositions(0.7);
        return both;
    }

    private Node table(String id, String title, String counted, List<Survey.Tally> rows, Query.Field field) {
        TableView<Survey.Tally> table = Cells.table(id, title);
        Cells.counts(table, counted, Survey.Tally::count);
        Cells.column(table, title, Survey.Tally::name);
        table.getItems().setAll(rows);
        Consumer<Survey.Tally> find = row -> search.accept(new Query(field, row.name()));
        table.setRowFactory(view -> {
            TableRow<Survey.Tally> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(find));
            return row;
        });
        Controls.onEnter(
                table,
                () -> Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                        .ifPresent(find));
        return table;
    }
}
