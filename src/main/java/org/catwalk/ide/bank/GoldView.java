package org.catwalk.ide.bank;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.bank.Standing;
import org.catwalk.figure.Comparison;
import org.catwalk.figure.drawing.Script;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FoldingView;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.ide.model.bank.Explained;
import org.catwalk.ide.model.bank.TestedGrammar;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;

/** A gold tree beside the best reading, over the answer of {@code explain --gold}. Each weight leads to its line. */
final class GoldView extends SplitPane {
    private static final int SCROLLING_PAUSE = 80;

    private final Corpus corpus;
    private final Job explaining;
    private final FoldingView figure;
    private final Label place = Controls.label("");
    private final VBox answer = Controls.styled(new VBox(), "bank-answer");

    GoldView(Corpus corpus, Background background) {
        this.corpus = corpus;
        this.explaining = new Job(background);
        this.figure = new FoldingView(
                "The gold tree and the best reading", background, new SimpleObjectProperty<>(Origin.NONE));
        figure.view().setId("gold-and-best");
        getItems().addAll(Controls.titled(place, figure.view()), Controls.scrolling(answer));
        setOrientation(Orientation.VERTICAL);
        setDividerPositions(0.66);
        setMinWidth(0);
        clear();
    }

    void clear() {
        explaining.drop();
        waiting("Select a sentence to see what went wrong.");
    }

    void explain(int index, Parser parser, TestedGrammar grammar) {
        waiting(corpus.placeOf(index) + ". Parsing…");
        explaining.submit(
                SCROLLING_PAUSE,
                cancelled -> Explained.of(parser, corpus.trees().get(index), cancelled),
                explained -> {
                    place.setText(corpus.placeOf(index)
                            + (explained.figure() instanceof Comparison ? ". What differs is framed." : ""));
                    figure.show(() -> Optional.of(explained.figure()));
                    show(explained, grammar);
                });
    }

    private void waiting(String text) {
        place.setText(text);
        figure.show(Optional::empty);
        answer.getChildren().clear();
    }

    private void show(Explained explained, TestedGrammar grammar) {
        Standing standing = explained.standing();
        List<String> words = standing.parse().words();
        answer.getChildren().setAll(prose("gold-reason", List.of(standing.reason())));
        if (!explained.differences().isEmpty()) {
            answer.getChildren().add(prose("gold-differences", explained.differences()));
        }
        if (!explained.missingEntries().isEmpty()) {
            Label lines = Controls.paragraph(Script.isolated(String.join("\n", explained.missingEntries())), "notes");
            lines.setId("missing-entries");
            answer.getChildren()
                    .addAll(
                            Controls.label("These lines would add what is missing", "section-title"),
                            lines,
                            Controls.button(
                                    "add-entries",
                                    "Add them to the grammar",
                                    () -> grammar.append(explained.missingEntries(), words)));
        }
        FlowPane weights = Controls.styled(new FlowPane(), "bank-weights");
        weights(weights, "only-gold", "Only the gold tree uses", standing.onlyGold(), grammar, words);
        weights(weights, "only-best", "Only the best reading uses", standing.onlyBest(), grammar, words);
        answer.getChildren().add(weights);
    }

    private static Node prose(String id, List<Prose> lines) {
        ProseView view = new ProseView();
        view.setId(id);
        view.show(lines);
        return view;
    }

    private static void weights(
            FlowPane pane, String id, String title, List<Scored.Use> uses, TestedGrammar grammar, List<String> words) {
        if (uses.isEmpty()) {
            return;
        }
        GridPane grid = Controls.styled(new GridPane(), "rows");
        grid.setId(id);
        grid.add(Controls.label(title, "section-title"), 0, 0, 3, 1);
        for (Scored.Use use : uses) {
            Hyperlink line = Controls.rigid(
                    new Hyperlink("line " + grammar.source().lineOf(use.source().start())));
            line.setOnAction(event -> grammar.reveal(use.source(), words));
            Label what = Controls.paragraph(Script.isolated(use.what()), "weighed");
            Label weight =
                    Controls.rigid(Controls.label(Scored.decimal(use.weight()).toPlainString()));
            GridPane.setHalignment(weight, HPos.RIGHT);
            grid.addRow(grid.getRowCount(), weight, what, line);
        }
        pane.getChildren().add(grid);
    }
}
