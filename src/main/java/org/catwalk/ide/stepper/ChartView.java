package org.catwalk.ide.stepper;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.chart.ChartLayout;
import org.catwalk.figure.chart.StepItem;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.model.Prediction;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;

/** The chart at the current step. It pans to keep that step's cell in sight. */
final class ChartView extends StackPane {
    private static final double SMALLEST_FIT = 0.75;

    /** In a lecture the text is larger, and the whole chart should show unless it is huge. */
    private static final double SMALLEST_PROJECTED = 0.3;

    private final Stepper stepper;
    private final FigureView figure;
    private final Label sweep = Controls.label("", "sweep");

    ChartView(Session session, Stepper stepper, ObservableBooleanValue presenting) {
        this.stepper = stepper;
        this.figure = new FigureView("The chart", session.selection(), new Items(session));
        figure.setId("chart");
        Controls.follow(
                () -> figure.fitBetween(
                        presenting.get() ? SMALLEST_PROJECTED : SMALLEST_FIT, presenting.get() ? 2 : 1.3),
                presenting);
        sweep.setMouseTransparent(true);
        StackPane.setAlignment(sweep, Pos.TOP_LEFT);
        getChildren().addAll(figure, sweep);
        Controls.follow(
                () -> update(true), stepper.current(), stepper.prediction().question());
        Controls.follow(
                () -> update(false), stepper.selected(), stepper.pairing().partner(), stepper.marksUseful());
    }

    private void update(boolean follow) {
        Optional<Step> asked = stepper.prediction().question().get();
        asked.or(stepper.current()::get).ifPresent(step -> {
            ChartLayout layout = requireNonNull(stepper.charts().get().get(step.sweep()));
            Optional<Step> partner = stepper.pairing().partner().get();
            ChartLayout.Frame frame = asked.isPresent()
                    ? layout.asking(step, Prediction.phrasesOf(step))
                    : partner.isPresent()
                            ? layout.pairing(step, stepper.selected().get().orElseThrow(), partner.get())
                            : layout.at(
                                    step,
                                    stepper.selected().get().orElse(null),
                                    stepper.marksUseful().get()
                                            && stepper.tape().get().isSettled());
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
        public void extend(HitRegion region) {
            if (region.subject() instanceof StepItem item) {
                stepper.pairing().choose(item.step());
            }
        }

        @Override
        public void hint(HitRegion region, Consumer<String> show) {
            show.accept(region.subject() instanceof StepItem item ? describe(item.step()) : region.hint());
        }

        private String describe(Step step) {
            Stream<String> values = stepper.current().get().stream()
                    .flatMap(now -> step.mentions().stream()
                            .map(row -> SideTable.line(row, stepper.tape().get(), now)));
            return Stream.concat(
                            Stream.of(
                                    stepper.text(step),
                                    "Step " + step.number() + ", "
                                            + step.explanation().rule()),
                            values)
                    .collect(Collectors.joining("\n"));
        }
    }
}
