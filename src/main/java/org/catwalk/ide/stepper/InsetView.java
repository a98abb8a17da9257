package org.catwalk.ide.stepper;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Drawing;
import org.catwalk.figure.Folding;
import org.catwalk.grammar.Inset;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;

/** A figure about the current or the selected step, beside the agenda. */
final class InsetView extends BorderPane {
    InsetView(Inset inset, Session session, Stepper stepper) {
        FigureView view = new FigureView(inset.title(), session.selection(), new Linking(session, part -> {}));
        view.setId("inset");
        view.getStyleClass().add("small-figure");
        view.fitBetween(0.6, 0.85);
        Label none = Controls.label("None at this step.", "advice");
        Job drawing = new Job(session.background());
        Controls.follow(
                () -> {
                    Optional<Step> step = stepper.selected().get().or(stepper.current()::get);
                    drawing.submit(
                            0,
                            cancelled -> step.flatMap(inset.figure()).map(figure -> figure.draw(Folding.DEFAULT)),
                            drawn -> {
                                view.show(drawn.orElse(Drawing.EMPTY));
                                none.setVisible(drawn.isEmpty());
                            });
                },
                stepper.current(),
                stepper.selected());
        setCenter(Controls.titled(Controls.label(inset.title()), new StackPane(view, none)));
    }
}
