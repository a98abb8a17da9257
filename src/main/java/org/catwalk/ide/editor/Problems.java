package org.catwalk.ide.editor;

import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.text.Spelling;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The errors and warnings of the text. A click or Enter goes to one. */
public final class Problems extends BorderPane {
    private final Session session;
    private final ListView<Diagnostic> list = new ListView<>();
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Problems");

    public Problems(Session session) {
        this.session = session;
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.setPlaceholder(Controls.label("No problems.", "advice"));
        list.setCellFactory(view -> new Row());
        list.setOnMouseClicked(event -> goToSelected());
        Controls.onEnter(list, this::goToSelected);
        Controls.follow(this::update, session.checked());
        VBox.setVgrow(list, Priority.ALWAYS);
        setCenter(Controls.styled(new VBox(list), "titled"));
    }

    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    private void update() {
        List<Diagnostic> all = session.checked().get().loaded().diagnostics();
        list.getItems()
                .setAll(all.stream()
                        .sorted(Comparator.comparing(Diagnostic::severity))
                        .toList());
        title.set(all.isEmpty() ? "Problems" : "Problems (" + all.size() + ")");
    }

    private void goToSelected() {
        Diagnostic selected = list.getSelectionModel().getSelectedItem();
        if (selected != null) {
            session.reveal(selected.span());
        }
    }

    private final class Row extends ListCell<Diagnostic> {
        Row() {
            setWrapText(true);
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Diagnostic diagnostic, boolean empty) {
            super.updateItem(diagnostic, empty);
            SourceText source = session.checked().get().source();
            if (diagnostic == null || diagnostic.span().end() > source.text().length()) {
                setText(null);
                setGraphic(null);
                return;
            }
            int start = diagnostic.span().start();
            setText(source.lineOf(start) + ":" + source.columnOf(start) + "  " + diagnostic.message());
            HBox graphic = Controls.styled(
                    new HBox(
                            diagnostic.isError()
                                    ? Controls.styled(new FontIcon(Feather.X_CIRCLE), "bad")
                                    : Controls.styled(new FontIcon(Feather.ALERT_TRIANGLE), "unsure")),
                    "working");
            Spelling.offered(diagnostic.message(), source.text(diagnostic.span()))
                    .ifPresent(name -> {
                        Hyperlink fix = Controls.rigid(Controls.styled(new Hyperlink("Fix"), "quick-fix"));
                        fix.setAccessibleText("Change it to " + name);
                        fix.setOnAction(event -> session.edit(source, new Edit(diagnostic.span(), name)));
                        graphic.getChildren().add(fix);
                    });
            setGraphic(graphic);
        }
    }
}
