package org.catwalk.ide.stepper;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.StepFigure;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.model.Prediction;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;

/** The current step beside the schema of its rule, or in their place the derivation of the selected item. */
final class InferenceView extends BorderPane {
    private static final int MOST_NEIGHBOURS = 40;
    private static final double LEGIBLE = 0.7;

    private final Stepper stepper;
    private final FigureView figure;
    private final FigureView schema;
    private final Sharing both = new Sharing();
    private final DerivationTree derivation;
    private final PairView pair;
    private final Label title = Controls.label("");
    private final Hyperlink jump = Controls.rigid(new Hyperlink());
    private final MenuButton neighbours = Controls.rigid(new MenuButton("Try the rules with"));

    InferenceView(Session session, Stepper stepper) {
        this.stepper = stepper;
        this.figure = small("The inference", "inference", session);
        this.schema = small("The rule", "schema", session);
        this.derivation = new DerivationTree(session, stepper);
        this.pair = new PairView(session, stepper);
        both.getChildren().addAll(figure, schema);
        jump.setId("jump");
        jump.setOnAction(event -> stepper.selected().get().ifPresent(step -> stepper.goTo(step.number())));
        neighbours.setId("neighbours");
        neighbours.setTooltip(new Tooltip("Or hold Shift and click a neighbouring phrase in the chart"));
        setCenter(Controls.titled(
                new HBox(title, Controls.spring(), neighbours, jump), new StackPane(both, derivation, pair)));
        Controls.follow(
                this::update,
                stepper.current(),
                stepper.selected(),
                stepper.pairing().partner(),
                stepper.prediction().question());
    }

    private static FigureView small(String name, String id, Session session) {
        FigureView view = Controls.styled(
                new FigureView(name, session.selection(), new Linking(session, part -> {})), "small-figure");
        view.setId(id);

        return view;
    }

    private void update() {
        Optional<Step> selected = stepper.selected().get();
        Optional<Step> asked = stepper.prediction().question().get();
        boolean pairing = stepper.pairing().partner().get().isPresent();
        Controls.show(
                jump, !pairing && selected.filter(step -> step.number() > 0).isPresent());
        pair.setVisible(pairing);
        derivation.setVisible(selected.isPresent() && !pairing);
        both.setVisible(selected.isEmpty());
        neighbours
                .getItems()
                .setAll(stepper.pairing().neighbours().stream()
                        .limit(MOST_NEIGHBOURS)
                        .map(this::neighbour)
                        .toList());
        Controls.show(neighbours, !neighbours.getItems().isEmpty());
        selected.ifPresent(step -> {
            jump.setText("Go to step " + step.number());
            derivation.show(step);
        });
        Optional<Step> step = asked.or(stepper.current()::get);
        Optional<Schema> rule =
                step.map(Step::schema).filter(known -> !known.conclusion().isEmpty());
        show(schema, rule.map(StepFigure::of));
        both.full = schema.drawing();
        both.bare =
                rule.map(known -> StepFigure.draw(StepFigure.of(known.when()))).orElse(Drawing.EMPTY);
        show(
                figure,
                asked.isPresent()
                        ? asked.map(next -> StepFigure.asking(next, Prediction.phrasesOf(next), stepper.words()))
                        : step.flatMap(this::instance));
        both.requestLayout();
        title.setText(
                pairing
                        ? "The rules on these two"
                        : selected.isPresent()
                                ? "Derivation of the selected item"
                                : (asked.isPresent() ? "The next step" : "This step")
                                        + (rule.isPresent() ? ", and its rule" : ""));
    }

    private MenuItem neighbour(Step step) {
        return Controls.item(
                "",
                Script.isolated(step.constituent()
                        .map(phrase -> phrase.claim(stepper.words()).toString())
                        .orElseGet(step::text)),
                () -> stepper.pairing().choose(step));
    }

    private Optional<Proof> instance(Step step) {
        return stepper.algorithm()
                .map(running ->
                        stepper.inPaperNotation().get() && running.display().hasChart()
                                ? StepFigure.of(step, stepper::text)
                                : running.display().inference().apply(step));
    }

    private static void show(FigureView view, Optional<Proof> proof) {
        view.setVisible(proof.isPresent());
        view.standsFor(() -> proof.map(Figure.class::cast));
        view.showAfresh(proof.map(StepFigure::draw).orElse(Drawing.EMPTY));
    }

    /**
     * Puts the two figures side by side or one over the other, whichever lets them be larger. If they would still be too
     * small to read, the rule does without its conditions, which the legend has too.
     */
    private final class Sharing extends Pane {
        private static final double MARGINS = 28;

        private Drawing full = Drawing.EMPTY;
        private Drawing bare = Drawing.EMPTY;

        Sharing() {
            setMinSize(0, 0);
            setPrefSize(100, 100);
        }

        @Override
        protected void layoutChildren() {
            double width = getWidth();
            double height = getHeight();
            // With large type, a smaller figure is better than one that is cut off.
            Stream.of(figure, schema).forEach(view -> view.fitBetween(LEGIBLE / Math.max(1, view.textScale()), 0.95));
            Drawing one = figure.drawing();
            Drawing other = Math.max(beside(one, full), over(one, full)) >= 0.8 * figure.textScale() ? full : bare;
            if (!other.equals(schema.drawing())) {
                schema.showAfresh(other);
            }
            if (!schema.isVisible()) {
                figure.resizeRelocate(0, 0, width, height);
            } else if (beside(one, other) >= Math.min(0.9 * figure.textScale(), over(one, other))) {
                double share = snapSizeX(MARGINS + (width - 2 * MARGINS) * one.width() / (one.width() + other.width()));
                figure.resizeRelocate(0, 0, share, height);
                schema.resizeRelocate(share, 0, width - share, height);
            } else {
                double share =
                        snapSizeY(MARGINS + (height - 2 * MARGINS) * one.height() / (one.height() + other.height()));
                figure.resizeRelocate(0, 0, width, share);
                schema.resizeRelocate(0, share, width, height - share);
            }
        }

        private double beside(Drawing one, Drawing other) {
            return Math.min(
                    (getWidth() - 2 * MARGINS) / (one.width() + other.width()),
                    (getHeight() - MARGINS) / Math.max(one.height(), other.height()));
        }

        private double over(Drawing one, Drawing other) {
            return Math.min(
                    (getWidth() - MARGINS) / Math.max(one.width(), other.width()),
                    (getHeight() - 2 * MARGINS) / (one.height() + other.height()));
        }
    }
}
