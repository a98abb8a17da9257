package org.catwalk.ide.stepper;

import static java.util.Objects.requireNonNull;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.catwalk.deduction.Step;
import org.catwalk.figure.chart.ChartLayout;
import org.catwalk.figure.chart.StepItem;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;

/** The chart at the current step. It pans to keep that step's cell in sight. */
final class ChartView extends StackPane {
    private static final double SMALLEST_FIT = 0.72;

    /** Text is larger there, so less of it is still legible. */
    private static final double SMALLEST_PROJECTED = 0.5;

    private final Stepper stepper;
    private final FigureView figure;
    private final Label sweep = Controls.label("", "sweep");

    ChartView(Session session, Stepper stepper, ObservableBooleanValue presenting) {
        this.stepper = stepper;
        this.figure = new FigureView("The chart", session.selection(), new Items(session));
        figure.setId("chart");
        Controls.follow(() -> figure.fitBetween(presenting.get() ? SMALLEST_PROJECTED : SMALLEST_FIT, 1.3), presenting);
        sweep.setMouseTransparent(true);
        StackPane.setAlignment(sweep, Pos.TOP_LEFT);
        getChildren().addAll(figure, sweep);
        Controls.follow(() -> update(true), stepper.current());
        Controls.follow(() -> update(false), stepper.selected(), stepper.marksUseful());
    }

    private void update(boolean follow) {
        stepper.current().get().ifPresent(step -> {
            ChartLayout.Frame frame = requireNonNull(stepper.charts().get().get(step.sweep()))
                    .at(
                            step,
                            stepper.selected().get().orElse(null),
                            stepper.marksUseful().get() && stepper.tape().get().isSettled());
            figure.show(frame.drawing());
            if (follow) {
                frame.focus().forEach(figure::reveal);
            }
            sweep.setText(step.sweep().isEmpty() ? "Chart" : "Chart: " + step.sweep());
        });
    }

    private final class Items extends Linking {
        Items(Session session) {
            super(session, stepper::toggleFold);
        }

        @Override
        public void select(HitRegion region) {
            if (region.subject() instanceof StepItem item) {
                stepper.select(item.step());
            } else {
                stepper.deselect();
                super.select(region);
            }
        }

        @Override
        public void deselect() {
            stepper.deselect();
            super.deselect();
        }

        @Override
        public String hint(HitRegion region) {
            if (!(region.subject() instanceof StepItem item)) {
                return region.hint();
            }
            Step step = item.step();
            Stream<String> values = stepper.current().get().stream()
                    .flatMap(now -> step.mentions().stream()
                            .map(row -> SideTable.line(row, stepper.tape().get(), now)));
            return Stream.concat(
                            Stream.of(
                                    step.text(),
                                    "Step " + step.number() + ", "
                                            + step.explanation().rule()),
                            values)
                    .collect(Collectors.joining("\n"));
        }
    }
}
