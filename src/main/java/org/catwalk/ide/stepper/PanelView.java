package org.catwalk.ide.stepper;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.BorderPane;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.grammar.StepPanel;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FoldingView;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;

/** A figure about the current or the selected step. */
final class PanelView extends BorderPane {
    PanelView(StepPanel panel, Session session, Stepper stepper) {
        FoldingView figure = new FoldingView(panel.title(), session);
        figure.view().setId("inset");
        figure.view().getStyleClass().add("small-figure");
        figure.view().fitBetween(0.75, panel.large() ? 1.1 : 0.9);
        Controls.follow(
                () -> {
                    Optional<Step> step = stepper.selected().get().or(stepper.current()::get);
                    List<Step> steps = stepper.current()
                            .get()
                            .map(now -> stepper.tape().get().steps().subList(0, now.number()))
                            .orElse(List.of());
                    // The view outlives an edit, so it asks the algorithm that is running now.
                    StepPanel current = stepper.algorithm().stream()
                            .flatMap(running -> running.display().panels().stream())
                            .filter(each -> each.title().equals(panel.title()))
                            .findFirst()
                            .orElse(panel);
                    figure.show(() -> step.map(shown -> current.figure()
                            .apply(steps, shown)
                            .orElseGet(() -> Matrix.text("None at this step.", Ink.FEATURE))));
                },
                stepper.current(),
                stepper.selected());
        setCenter(Controls.titled(Controls.label(panel.title()), figure.view()));
    }
}
