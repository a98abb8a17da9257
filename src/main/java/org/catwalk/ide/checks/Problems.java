package org.catwalk.ide.checks;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.figure.drawing.Script;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Checked;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The errors and warnings of a tab's texts. A click or Enter goes to one, and Fix mends it. */
public final class Problems extends VBox {
    /** A text whose problems are listed. Its rows start with the prefix, and the editor is asked for to go to one. */
    public record Source(String prefix, ObservableValue<Checked> checked, Supplier<Editor> editor) {}

    private record Problem(Source source, SourceText text, Diagnostic diagnostic) {}

    private final List<Source> sources;
    private final ListView<Problem> list = new ListView<>();
    private final ReadOnlyObjectWrapper<Integer> count = new ReadOnlyObjectWrapper<>(0);

    public Problems(List<Source> sources) {
        this.sources = sources;
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.setCellFactory(view -> new Row());
        list.setOnMouseClicked(event -> goToSelected());
        Controls.onEnter(list, this::goToSelected);
        sources.forEach(source -> Controls.follow(this::update, source.checked));
        setVgrow(list, Priority.ALWAYS);
        getChildren().add(list);
        getStyleClass().add("titled");
    }

    public ReadOnlyObjectProperty<Integer> count() {
        return count.getReadOnlyProperty();
    }

    /** Goes to the problem after the selected one, or to the first. */
    public void goToNext() {
        if (!list.getItems().isEmpty()) {
            int next = (list.getSelectionModel().getSelectedIndex() + 1)
                    % list.getItems().size();
            list.getSelectionModel().select(next);
            list.scrollTo(next);
            goToSelected();
        }
    }

    /** Makes the first fix of the selected problem, or else of the first problem that has one. */
    public void fixOne() {
        Stream.concat(Stream.ofNullable(list.getSelectionModel().getSelectedItem()), list.getItems().stream())
                .filter(problem -> !problem.diagnostic.fixes().isEmpty())
                .findFirst()
                .ifPresent(problem -> apply(problem, problem.diagnostic.fixes().get(0)));
    }

    private void update() {
        list.getItems()
                .setAll(sources.stream()
                        .flatMap(source -> source.checked.getValue().loaded().diagnostics().stream()
                                .map(diagnostic -> new Problem(
                                        source, source.checked.getValue().source(), diagnostic)))
                        .sorted(Comparator.comparing(problem -> problem.diagnostic.severity()))
                        .toList());
        count.set(list.getItems().size());
    }

    private void goToSelected() {
        Problem selected = list.getSelectionModel().getSelectedItem();
        if (selected != null) {
            selected.source.editor.get().goTo(selected.diagnostic.span());
        }
    }

    /** A fix that was worked out for an earlier text is not made. */
    private static void apply(Problem problem, Fix fix) {
        Editor editor = problem.source.editor.get();
        if (editor.area().getText().equals(problem.text.text())) {
            Edit edit = Edit.merged(fix.edits(), problem.text.text());
            editor.replace(edit.span(), edit.text());
        }
    }

    private static final class Row extends ListCell<Problem> {
        Row() {
            setWrapText(true);
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            if (problem == null) {
                setText(null);
                setGraphic(null);
                return;
            }
            Diagnostic diagnostic = problem.diagnostic;
            int start = Math.min(diagnostic.span().start(), problem.text.text().length());
            setText(problem.source.prefix + problem.text.lineOf(start) + ":" + problem.text.columnOf(start) + "  "
                    + Script.isolated(diagnostic.message()));
            HBox graphic = Controls.styled(
                    new HBox(
                            diagnostic.isError()
                                    ? Controls.styled(new FontIcon(Feather.X_CIRCLE), "bad")
                                    : Controls.styled(new FontIcon(Feather.ALERT_TRIANGLE), "unsure")),
                    "working");
            if (!diagnostic.fixes().isEmpty()) {
                graphic.getChildren().add(fixLink(problem));
            }
            setGraphic(graphic);
        }

        /** One fix is made at once. Several are offered in a menu. */
        private static Hyperlink fixLink(Problem problem) {
            List<Fix> fixes = problem.diagnostic.fixes();
            Hyperlink link =
                    Controls.rigid(Controls.styled(new Hyperlink(fixes.size() == 1 ? "Fix" : "Fix…"), "quick-fix"));
            link.setAccessibleText(fixes.stream().map(Fix::title).collect(Collectors.joining(", or ")));
            link.setTooltip(new Tooltip(link.getAccessibleText()));
            ContextMenu menu = new ContextMenu();
            for (Fix fix : fixes) {
                MenuItem item = new MenuItem(fix.title());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> apply(problem, fix));
                menu.getItems().add(item);
            }
            link.setOnAction(event -> {
                if (fixes.size() == 1) {
                    apply(problem, fixes.get(0));
                } else {
                    menu.show(link, Side.BOTTOM, 0, 0);
                }
            });
            return link;
        }
    }
}
