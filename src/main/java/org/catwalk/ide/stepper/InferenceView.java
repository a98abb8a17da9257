package org.catwalk.ide.stepper;

import javafx.scene.layout.BorderPane;
import org.catwalk.ide.control.Controls;
import org.catwalk.figure.Drawing;
import org.catwalk.figure.Figure;
import org.catwalk.ide.control.FigureView;
import org.catwalk.figure.Folding;
import javafx.scene.layout.HBox;
import javafx.scene.control.Hyperlink;
import org.catwalk.ide.model.Job;
import javafx.scene.control.Label;
import org.catwalk.ide.control.Linking;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.catwalk.ide.model.Session;
import org.catwalk.deduction.Step;
import org.catwalk.figure.StepFigures;
import org.catwalk.ide.model.Stepper;
/** The current step drawn as an inference, or the whole derivation of the selected item. */
final class InferenceView extends BorderPane {
    private static final double SMALLEST_FIT = 0.62;

    private final Stepper stepper;
    private final Job drawing;
    private final FigureView view;
    private final Label title = Controls.label("");
    private final Hyperlink jump = new Hyperlink();
    private Folding folding = Folding.DEFAULT;
    private @Nullable Figure derivation;

    InferenceView(Session session, Stepper stepper) {
        this.stepper = stepper;
        this.drawing = new Job(session.background());
        this.view = new FigureView("The inference", session.selection(), new Linking(session, this::toggleFold));
        view.setId("inference");
        view.fitBetween(SMALLEST_FIT, 0.95);
        jump.setId("jump");
        jump.setOnAction(event -> stepper.selected().get().ifPresent(step -> stepper.goTo(step.number())));
        setCenter(Controls.titled(new HBox(title, Controls.spring(), jump), view));
        Controls.follow(this::update, stepper.current(), stepper.selected());
    }

    private void update() {
        Optional<Step> selected = stepper.selected().get();
        List<String> words = stepper.words();
        drawing.drop();
        derivation = null;
        folding = Folding.DEFAULT;
        Controls.show(jump, selected.isPresent());
        title.setText(selected.isPresent() ? "How the selected item was derived" : "This step");
        if (selected.isEmpty()) {
            stepper.current().get().ifPresent(step -> show(StepFigures.inference(step, words).draw(folding)));
            return;
        }
        jump.setText("Go to step " + selected.get().number());
        drawing.submit(0, cancelled -> StepFigures.derivation(selected.get(), words), figure -> {
            derivation = figure;
            drawing.submit(0, cancelled -> figure.draw(Folding.DEFAULT), this::show);
        });
    }

    private void show(Drawing drawn) {
        view.show(drawn);
        view.fit();
        drawn.spots().stream().findFirst().ifPresent(conclusion -> view.reveal(conclusion.bounds()));
    }

    private void toggleFold(Object part) {
        Figure figure = derivation;
        if (figure != null) {
            Folding next = folding.toggle(part);
            folding = next;
            drawing.submit(0, cancelled -> figure.draw(next), view::show);
        }
    }
}
