package org.catwalk.ide.stepper;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.figure.chart.Mark;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.control.RuleTable;
import org.catwalk.ide.control.Swatch;
import org.catwalk.text.Prose;
import org.kordamp.ikonli.feather.Feather;

/** Explains the running algorithm's notation, the stepper's marks and the rules. */
final class Legend extends BorderPane {
    private final VBox sections = Controls.styled(new VBox(), "sections");

    Legend(Runnable close) {
        setId("legend");
        getStyleClass().add("legend");
        setTop(Controls.styled(
                new HBox(
                        Controls.label("Legend", "verdict"),
                        Controls.spring(),
                        Controls.iconButton("close-legend", Feather.X, "Close (Esc)", close)),
                "bar"));
        setCenter(Controls.scrolling(sections));
        setMinSize(0, 0);
    }

    void explain(Algorithm algorithm) {
        StepDisplay display = algorithm.display();
        sections.getChildren()
                .setAll(Controls.paragraph(algorithm.reason(), "muted"), heading("How items are written"));
        for (StepDisplay.Notation row : display.legend()) {
            ProseView text = new ProseView();
            text.show(List.of(Prose.formula(row.example()), Prose.plain(row.meaning())));
            sections.getChildren().add(text);
        }
        if (display.hasChart()) {
            sections.getChildren()
                    .add(
                            Controls.paragraph(
                                    "The chart has a cell over each stretch of words, and the numbers are the places between words. Finished phrases are bold. Items that cover no word hang under their place."));
        }
        sections.getChildren().add(heading("Marks"));
        for (Mark mark : display.hasChart() ? List.of(Mark.values()) : List.of(Mark.CONCLUSION, Mark.PREMISE)) {
            addMark(new Swatch(mark.example()), mark.meaning());
        }
        if (!display.hasChart()) {
            addMark(Controls.label("red", "sign", "failed"), "A step that failed.");
        }
        if (display.hasAgenda()) {
            addMark(Controls.label("+", "sign"), "This step has added it to the agenda or to a table.");
            addMark(Controls.label("again", "sign"), "The item is known already, and has been made in one more way.");
        }
        if (!display.sideTables().isEmpty()) {
            addMark(Controls.label("›", "sign"), "This step reads that row of a table.");
        }
        sections.getChildren().addAll(heading("Rules"), new RuleTable(algorithm.rules()));
    }

    private void addMark(Node mark, String meaning) {
        sections.getChildren().add(Controls.styled(new HBox(mark, ProseView.filling(Prose.plain(meaning))), "attempt"));
    }

    private static Label heading(String text) {
        return Controls.paragraph(text, "section-title");
    }
}
