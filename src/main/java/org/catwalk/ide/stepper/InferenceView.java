package org.catwalk.ide.stepper;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.catwalk.deduction.Step;
import org.catwalk.figure.proof.StepFigure;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;

/** The current step drawn as an inference, or in its place the derivation of the selected item. */
final class InferenceView extends BorderPane {
    private static final double SMALLEST_FIT = 0.6;

    private final Session session;
    private final Stepper stepper;
    private final FigureView figure;
    private final DerivationTree derivation;
    private final Label title = Controls.label("");
    private final Hyperlink jump = new Hyperlink();

    InferenceView(Session session, Stepper stepper) {
        this.session = session;
        this.stepper = stepper;
        this.figure = new FigureView("The inference", session.selection(), new Linking(session, part -> {}));
        this.derivation = new DerivationTree(session, stepper);
        figure.setId("inference");
        figure.getStyleClass().add("small-figure");
        figure.fitBetween(SMALLEST_FIT, 0.9);
        jump.setId("jump");
        jump.setOnAction(event -> stepper.selected().get().ifPresent(step -> stepper.goTo(step.number())));
        setCenter(Controls.titled(new HBox(title, Controls.spring(), jump), new StackPane(figure, derivation)));
        Controls.follow(
                this::update,
                stepper.current(),
                stepper.selected(),
                stepper.prediction().question());
    }

    private void update() {
        Optional<Step> selected = stepper.selected().get();
        Controls.show(jump, selected.filter(step -> step.number() > 0).isPresent());
        derivation.setVisible(selected.isPresent());
        figure.setVisible(selected.isEmpty());
        title.setText(selected.isPresent() ? "Derivation of the selected item" : "This step");
        selected.ifPresent(step -> {
            jump.setText("Go to step " + step.number());
            derivation.show(step);
        });
        Optional<Step> asked = stepper.prediction().question().get();
        asked.ifPresent(step -> title.setText("The next step"));
        asked.map(step -> StepFigure.asking(step, List.of(), stepper.words()))
                .or(() -> stepper.current()
                        .get()
                        .flatMap(step -> session.outcome()
                                .get()
                                .ifParsed()
                                .map(parse -> parse.parser()
                                        .algorithm()
                                        .display()
                                        .inference()
                                        .apply(step))))
                .ifPresent(proof -> {
                    figure.standsFor(() -> Optional.of(proof));
                    figure.showAfresh(StepFigure.draw(proof));
                });
    }
}
