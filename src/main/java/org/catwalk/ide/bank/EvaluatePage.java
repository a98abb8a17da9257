package org.catwalk.ide.bank;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.ide.model.bank.Desk;
import org.catwalk.ide.model.bank.Evaluating;
import org.catwalk.ide.model.bank.Findings;
import org.catwalk.ide.model.bank.TestedGrammar;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** Evaluation: the table of errors, the sentences of one row, and why the selected one went wrong. */
final class EvaluatePage extends BorderPane {
    private final Corpus corpus;
    private final Desk desk;
    private final Evaluating evaluating;
    private final ChoiceBox<Optional<Session>> grammar = new ChoiceBox<>();
    private final TextField longest = new TextField();
    private final TableView<Findings.Row> errors = Cells.table("bank-errors", "Errors");
    private final SentenceList sentences;
    private final Label listed = Controls.label("");
    private final Label percentages = Controls.paragraph("", "bank-score");
    private final Label changed = Controls.paragraph(
            "The grammar has changed since this evaluation. Evaluate again to see what that did.", "notice");
    private final GoldView gold;
    private final SplitPane results;

    /** These grammars were extracted for a test and then opened. They keep its sentences, so that the score shows what an edit did. */
    private final Set<Session> madeFromNineTenths = Collections.newSetFromMap(new WeakHashMap<>());

    private Optional<Session> started = Optional.empty();
    private Optional<TestedGrammar> tested = Optional.empty();
    private boolean heldOut;
    private boolean refilling;

    EvaluatePage(Corpus corpus, Background background, Desk desk) {
        this.corpus = corpus;
        this.desk = desk;
        this.evaluating = new Evaluating(corpus, background);
        this.sentences = new SentenceList("wrong-sentences", corpus);
        this.gold = new GoldView(corpus, background);
        Cells.counts(errors, "Words", Findings.Row::words);
        Cells.column(errors, "Gold", Findings.Row::gold);
        Cells.column(errors, "Found", Findings.Row::found);
        errors.setPlaceholder(Controls.label("No word is wrong.", "advice"));
        errors.getSelectionModel().selectedItemProperty().addListener((row, old, now) -> listSentences());
        sentences.chosen().addListener((index, old, now) -> explain());
        Hyperlink all = new Hyperlink("Show all");
        all.setId("all-errors");
        all.setOnAction(event -> errors.getSelectionModel().clearSelection());
        all.visibleProperty()
                .bind(errors.getSelectionModel().selectedItemProperty().isNotNull());
        SplitPane left = new SplitPane(
                errors, Controls.titled(new HBox(listed, Controls.spring(), Controls.rigid(all)), sentences));
        left.setOrientation(Orientation.VERTICAL);
        left.setMinWidth(0);
        this.results = new SplitPane(left, gold);
        results.setDividerPositions(0.32);
        listed.setId("wrong-count");
        percentages.setId("bank-score");
        changed.setId("grammar-changed");
        changed.setMaxWidth(Double.MAX_VALUE);
        setTop(Controls.styled(new VBox(bar(), percentages, changed), "bank-head"));
        Controls.follow(this::fill, evaluating.findings());
        Controls.follow(this::lookAtGrammars, sceneProperty());
    }

    /** Looks again at which grammars are open, and at whether the one that was tested has changed. */
    void lookAtGrammars() {
        tested.flatMap(TestedGrammar::tab).filter(tab -> heldOut).ifPresent(madeFromNineTenths::add);
        List<Optional<Session>> open = new ArrayList<>(List.of(Optional.empty()));
        desk.grammars().stream()
                .filter(session -> session.document().formalism().equals(corpus.formalism()))
                .forEach(session -> open.add(Optional.of(session)));
        if (!open.equals(grammar.getItems())) {
            Optional<Session> newest = open.get(open.size() - 1);
            Optional<Session> chosen = grammar.getItems().contains(newest) && open.contains(grammar.getValue())
                    ? grammar.getValue()
                    : newest;
            grammar.getItems().setAll(open);
            grammar.setValue(chosen);
        }
        Controls.show(changed, tested.filter(TestedGrammar::hasChanged).isPresent());
    }

    void close() {
        evaluating.cancel();
        gold.clear();
    }

    private Node bar() {
        grammar.setId("bank-grammar");
        grammar.setAccessibleText("The grammar to evaluate");
        grammar.setConverter(Cells.of(session ->
                session.map(open -> open.document().name().get()).orElse("Extract from 9 trees in 10, test the rest")));
        longest.setId("bank-longest");
        longest.setPromptText("any");
        longest.setAccessibleText("Leave out sentences of more words than this");
        longest.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("[0-9]{0,6}") ? change : null));
        longest.setOnAction(event -> start());
        Button start = Controls.styled(Controls.button("evaluate", "Evaluate", this::start), Styles.ACCENT);
        Button cancel = Controls.button("evaluate-cancel", "Cancel", evaluating::cancel);
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(evaluating.share());
        Label status = Controls.label("", "muted");
        status.setId("evaluate-status");
        status.textProperty().bind(evaluating.status());
        Controls.follow(
                () -> {
                    boolean running = evaluating.running().get();
                    Controls.show(start, !running);
                    Controls.show(cancel, running);
                    Controls.show(progress, running);
                },
                evaluating.running());
        return Controls.styled(
                new Toolbar(
                        Controls.label("Grammar"),
                        grammar,
                        Controls.label("Most words"),
                        longest,
                        start,
                        cancel,
                        progress,
                        status),
                "compact");
    }

    private void start() {
        started = grammar.getValue();
        heldOut = started.map(madeFromNineTenths::contains).orElse(true);
        evaluating.start(
                started.map(Session::document)
                        .map(document -> new SourceText(
                                document.name().get(), document.text().get())),
                heldOut,
                longest.getText().isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(longest.getText()));
    }

    /** The selected row stays selected while the table fills, though its count and its place change. */
    private void fill() {
        Optional<Findings> findings = evaluating.findings().get();
        tested = findings.map(
                some -> tested.orElseGet(() -> new TestedGrammar(desk, corpus.formalism(), some.source(), started)));
        Optional<Findings.Row> selected =
                Optional.ofNullable(errors.getSelectionModel().getSelectedItem());
        List<Findings.Row> rows = findings.map(Findings::rows).orElse(List.of());
        refilling = true;
        errors.getSelectionModel().clearSelection();
        errors.getItems().setAll(rows);
        selected.flatMap(old -> rows.stream().filter(old::isLike).findFirst())
                .ifPresent(errors.getSelectionModel()::select);
        refilling = false;
        listSentences();
        percentages.setText(
                String.join("  ·  ", findings.map(Findings::percentages).orElse(List.of())));
        Controls.show(percentages, findings.isPresent());
        Controls.show(changed, tested.filter(TestedGrammar::hasChanged).isPresent());
        setCenter(
                findings.isPresent()
                        ? results
                        : Controls.styled(
                                new VBox(Controls.paragraph(
                                        "Evaluate parses the words of each tree, and compares the best reading with the bank's own tree, which is called gold. The errors then show here. Choose an open grammar above, or let Catwalk extract one.",
                                        "gallery-lead")),
                                "gallery"));
    }

    private void listSentences() {
        if (!refilling) {
            Optional<Findings.Row> row =
                    Optional.ofNullable(errors.getSelectionModel().getSelectedItem());
            List<Integer> trees = row.map(Findings.Row::trees)
                    .or(() -> evaluating.findings().get().map(Findings::wrong))
                    .orElse(List.of());
            listed.setText(
                    Words.count(trees.size(), "sentence") + (row.isPresent() ? " with this error" : " with an error"));
            sentences.show(trees);
        }
    }

    private void explain() {
        Optional<Findings> findings = evaluating.findings().get();
        if (findings.isPresent()
                && tested.isPresent()
                && sentences.chosen().get().isPresent()) {
            gold.explain(sentences.chosen().get().get(), findings.get().parser(), tested.get());
        } else {
            gold.clear();
        }
    }
}
