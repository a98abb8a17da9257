package org.catwalk.ide.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.SuiteLine;
import org.catwalk.figure.drawing.Script;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.SuiteRun;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The suite, with what the last edit broke or mended, and under it the entries that no sentence uses. */
final class SentencesPane extends VBox {
    private static final int MOST_UNUSED = 500;

    private record Row(Ikon icon, String style, String text, Optional<SuiteLine> line, Runnable action) {}

    private final Session session;
    private final SuiteRun run;
    private final Supplier<Editor> editor;
    private final ListView<Row> list = new ListView<>();
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Sentences");

    /** The supplier shows the suite as text, and returns its editor. */
    SentencesPane(Session session, SuiteRun run, Supplier<Editor> editor) {
        this.session = session;
        this.run = run;
        this.editor = editor;
        list.setId("sentences");
        list.setAccessibleText("Sentences of the suite");
        Label none = Controls.label(
                "No sentences yet. The plus below adds the one that you have typed.", "advice", "footnote");
        none.setWrapText(true);
        list.setPlaceholder(none);
        list.setCellFactory(view -> new Cell());
        Runnable use = () -> selected().ifPresent(row -> row.action.run());
        list.setOnMouseClicked(event -> (event.getClickCount() == 2 ? (Runnable) this::edit : use).run());
        Controls.onEnter(list, use);
        Controls.onKey(list, KeyCode.DELETE, this::remove);
        Controls.onKey(list, KeyCode.BACK_SPACE, this::remove);
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(list, lastChange());
        getStyleClass().add("titled");
        Controls.follow(this::update, run.results(), session.broken());
    }

    /** Holds a title such as "Sentences 12/13". It has no score unless every line has been run on the present text. */
    ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** Returns the buttons that change the selected line. */
    List<Node> lineActions() {
        Button remove =
                Controls.iconButton("remove-line", Feather.TRASH_2, "Remove the selected line (Delete)", this::remove);
        Controls.follow(
                () -> remove.setDisable(selected().flatMap(Row::line).isEmpty()),
                list.getSelectionModel().selectedItemProperty());
        return List.of(Controls.iconButton("edit-suite", Feather.EDIT_2, "Edit the suite as text", this::edit), remove);
    }

    void focus() {
        if (selected().isEmpty()) {
            list.getSelectionModel().selectFirst();
        }
        list.requestFocus();
    }

    private HBox lastChange() {
        Document document = session.document();
        Label remark = Controls.paragraph("", "muted");
        remark.setId("suite-remark");

        Hyperlink undo = Controls.rigid(Controls.styled(new Hyperlink("Undo"), "quick-fix"));
        undo.setId("undo-suite");
        undo.setOnAction(event -> document.lastSuiteChange()
                .get()
                .ifPresent(change -> document.suiteText().set(change.before())));
        HBox row = Controls.styled(new HBox(remark, undo), "working", "footnote", "remark");
        Controls.follow(
                () -> {
                    Optional<Document.SuiteChange> change =
                            document.lastSuiteChange().get();
                    Controls.show(row, change.isPresent());
                    change.ifPresent(made -> {
                        remark.setText(made.edit().remark());
                        Controls.show(undo, !made.before().equals(made.edit().text()));
                    });
                },
                document.lastSuiteChange());
        return row;
    }

    private Optional<Row> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private void remove() {
        selected().flatMap(Row::line).ifPresent(run::remove);
    }

    private void edit() {
        int end = selected()
                .flatMap(Row::line)
                .flatMap(run::current)
                .map(line -> line.source().end())
                .orElse(session.document().suiteText().get().length());
        editor.get().goTo(new Span(end, end));
    }

    private void update() {
        SuiteRun.Results results = run.results().get();
        List<SuiteRun.Result> lines = results.lines();
        long passed = lines.stream().filter(SuiteRun.Result::passed).count();
        title.set("Sentences"
                + (lines.isEmpty() || session.broken().get()
                        ? ""
                        : results.complete() ? " " + passed + "/" + lines.size() : " …"));
        Stream<Row> sentences = lines.stream()
                .sorted(Comparator.<SuiteRun.Result, Boolean>comparing(line -> line.change() == SuiteRun.Change.NONE)
                        .thenComparing(line -> line.outcome().isEmpty() || line.passed()))
                .map(this::row);
        Stream<Row> unused = results.unused().stream()
                .limit(MOST_UNUSED)
                .map(entry -> new Row(
                        Feather.CIRCLE,
                        "idle",
                        Script.isolated("No sentence uses “" + Words.join(entry.words()) + "” as " + entry.category()),
                        Optional.empty(),
                        () -> session.reveal(entry.source())));
        Optional<SuiteLine> chosen = selected().flatMap(Row::line);
        Stream<Row> more = Stream.of(results.unused().size() - MOST_UNUSED)
                .filter(left -> left > 0)
                .map(left -> new Row(
                        Feather.MORE_HORIZONTAL,
                        "idle",
                        "and " + Words.count(left, "more entry", "more entries"),
                        Optional.empty(),
                        () -> {}));
        list.getItems()
                .setAll(Stream.of(sentences, unused, more).flatMap(rows -> rows).toList());
        list.getItems().stream()
                .filter(row -> chosen.isPresent() && row.line.equals(chosen))
                .findFirst()
                .ifPresent(list.getSelectionModel()::select);
    }

    private Row row(SuiteRun.Result result) {
        SuiteLine line = result.line();
        String change = switch (result.change()) {
            case NONE -> "";
            case BROKE -> "Just broken: ";
            case MENDED -> "Just mended: ";
        };
        String reason = result.outcome().map(Expectation.Outcome::reason).orElse("");
        String said = line.statement()
                .replaceFirst(
                        Pattern.quote(Words.join(line.words())),
                        Matcher.quoteReplacement(Script.phrase(Words.join(line.words()))));
        String text = change + said + (reason.isEmpty() ? "" : " – " + Script.isolated(reason));
        BiFunction<Ikon, String, Row> row =
                (icon, style) -> new Row(icon, style, text, Optional.of(line), () -> tryOut(result));
        if (result.outcome().isEmpty()) {
            return row.apply(Feather.MINUS, "idle");
        }
        return switch (result.outcome().get().status()) {
            case PASSED ->
                reason.isEmpty() ? row.apply(Feather.CHECK, "good") : row.apply(Feather.ALERT_TRIANGLE, "unsure");
            case FAILED -> row.apply(Feather.X_CIRCLE, "bad");
            case UNDECIDED -> row.apply(Feather.HELP_CIRCLE, "unsure");
        };
    }

    private void tryOut(SuiteRun.Result result) {
        session.settings().set(Suite.forParsing(result.line().settings()));
        session.sentence().set(Words.join(result.line().words()));
        boolean failed = result.outcome()
                .filter(outcome -> outcome.status() == Expectation.Status.FAILED)
                .isPresent();
        if (failed && result.line() instanceof Expectation sentence && !sentence.grammatical()) {
            session.complain();
        }
    }

    private static final class Cell extends ListCell<Row> {
        Cell() {
            setWrapText(true);
            setMnemonicParsing(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setText(row == null ? null : row.text);
            setGraphic(row == null ? null : Controls.styled(new FontIcon(row.icon), row.style));
        }
    }
}
