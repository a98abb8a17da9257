package org.catwalk.ide.readings;

import java.math.BigInteger;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.option.Named;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Outcome;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;

/** One reading as a figure, or why there is none. */
public final class ReadingsPane extends BorderPane {
    private final Session session;
    private final Readings readings;
    private final FigureView figure;
    private final Label headline = Controls.label("", "headline");
    private final ProseView explanation = new ProseView();
    private final ScrollPane explanationPane = new ScrollPane();
    private final ToggleButton terms = Controls.rigid(new ToggleButton("λ Terms"));
    private final HBox tools;
    private final VBox captions = new VBox(headline);

    public ReadingsPane(Session session, Readings readings, Additions additions) {
        this.session = session;
        this.readings = readings;
        this.figure = new FigureView("The reading", session.selection(), new Linking(session, readings::toggleFold) {
            @Override
            public void select(HitRegion region) {
                super.select(region);
                readings.node().set(region.subject() instanceof ProofNode node ? Optional.of(node) : Optional.empty());
            }

            @Override
            public void deselect() {
                super.deselect();
                readings.node().set(Optional.empty());
            }
        });
        captions.getChildren().addAll(additions.captions().get());
        figure.setId("reading");
        headline.setId("headline");
        headline.setWrapText(true);
        headline.setMaxWidth(Double.MAX_VALUE);
        explanation.setId("explanation");
        explanation.getStyleClass().add("explanation");
        explanationPane.setContent(new VBox(explanation, new RepairList(session)));
        explanationPane.setFitToWidth(true);
        terms.setId("terms");
        terms.setTooltip(new Tooltip("Show the meaning at each node"));
        terms.selectedProperty().bindBidirectional(readings.terms());
        this.tools = new HBox(
                Controls.segments(session.document().formalism().views(), Named::title, readings.view()),
                terms,
                Controls.spring(),
                new ReadingPicker(readings));
        tools.getChildren().addAll(2, additions.tools().get());
        tools.getStyleClass().addAll("bar", "tools");
        Controls.follow(this::showReading, readings.shown());
        Controls.follow(this::arrange, readings.shown(), session.outcome());
    }

    private void showReading() {
        Optional<Readings.Shown> shown = readings.shown().get();
        Optional<Figure> whole = readings.figure();
        figure.standsFor(() -> whole);
        headline.setText(shown.map(Readings.Shown::headline).orElse(""));
        if (shown.filter(Readings.Shown::fresh).isPresent()) {
            figure.showAfresh(shown.get().drawing());
        } else {
            figure.show(shown.map(Readings.Shown::drawing).orElse(Drawing.EMPTY));
        }
    }

    private void arrange() {
        boolean accepted = readings.has(BigInteger.ZERO);
        Outcome outcome = session.outcome().get();
        explanation.show(outcome.explanation());
        Controls.show(
                terms,
                outcome.ifParsed()
                        .filter(parse -> parse.parser().grammar().hasMeanings())
                        .isPresent());
        setTop(accepted ? tools : null);
        setCenter(accepted ? figure : explanationPane);
        Controls.show(headline, !headline.getText().isEmpty());
        setBottom(accepted ? captions : null);
    }
}
