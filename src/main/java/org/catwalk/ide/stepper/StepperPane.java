package org.catwalk.ide.stepper;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Outcome;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The transport over the chart, and under that the step, the agenda and the side tables. */
public final class StepperPane extends StackPane {
    private static final double LEGEND_SHARE = 0.38;

    private final Session session;
    private final Stepper stepper;
    private final Transport transport;
    private final ObservableBooleanValue presenting;
    private final ChartView chart;
    private final AgendaList agenda;
    private final SplitPane above;
    private final SplitPane details;
    private final InnerPane inner;
    private final ProseView words = Controls.styled(new ProseView(), "input");
    private final BorderPane content;
    private final ProseView advice = Controls.styled(new ProseView(), "explanation");
    private final BooleanProperty explaining = new SimpleBooleanProperty();
    private final Map<String, Node> panels = new HashMap<>();

    public StepperPane(Session session, Stepper stepper, ObservableBooleanValue presenting) {
        this.session = session;
        this.stepper = stepper;
        this.transport = new Transport(stepper, session.breakpoints(), explaining);
        this.chart = new ChartView(session, stepper, presenting);
        this.presenting = presenting;
        this.agenda = new AgendaList(stepper);
        this.details = new SplitPane(new InferenceView(session, stepper), agenda);
        details.setDividerPositions(0.68);
        BorderPane below = new BorderPane(details);
        Button into = Controls.rigid(
                Controls.styled(new Button("Step Into", new FontIcon(Feather.CORNER_DOWN_RIGHT)), Styles.SMALL));
        into.setId("step-into");
        into.setOnAction(event -> stepInto());
        StepText text = new StepText(stepper);
        text.getChildren().add(into);
        below.setTop(text);
        this.inner = new InnerPane(session, this::stepOut);
        inner.setVisible(false);
        below.setMinHeight(0);
        this.above = new SplitPane(chart);
        SplitPane split = new SplitPane(above, below);
        split.setOrientation(Orientation.VERTICAL);
        Controls.follow(
                () -> split.setDividerPositions(
                        presenting.get() && !stepper.prediction().active().get() ? 0.64 : 0.56),
                presenting,
                stepper.prediction().active());
        Legend legend = new Legend(() -> {
            explaining.set(false);
            focus();
        });
        legend.prefWidthProperty().bind(widthProperty().multiply(LEGEND_SHARE));
        Controls.follow(
                () -> {
                    Controls.show(legend, explaining.get());
                    stepper.algorithm().filter(any -> explaining.get()).ifPresent(legend::explain);
                },
                explaining,
                session.outcome());
        this.content = new BorderPane(split);
        content.setRight(legend);
        Stream.of(this, content, split, above, details).forEach(region -> region.setMinSize(0, 0));
        content.setTop(new VBox(transport, new PredictionBar(stepper, () -> Platform.runLater(this::focus)), words));
        Controls.follow(this::markWords, stepper.current(), session.outcome());
        advice.setId("no-steps");
        getChildren().addAll(content, advice, Controls.styled(inner, "inner"));
        Controls.follow(() -> Controls.show(into, subject().isPresent()), stepper.current(), stepper.selected());
        stepper.current().addListener((step, old, now) -> stepOut());
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Controls.follow(
                this::arrange,
                stepper.tape(),
                session.outcome(),
                presenting,
                stepper.prediction().active());
        Controls.follow(() -> transport.showMenus(!presenting.get()), presenting);
    }

    public Transport transport() {
        return transport;
    }

    /** The chart joins the scene only once the split pane has its skin. While it is hidden, the pane takes the keys itself. */
    public void focus() {
        applyCss();
        requestFocus();
        Optional.ofNullable(above.lookup(".figure")).ifPresent(Node::requestFocus);
    }

    /** Opens the computation inside the selected or the current step, if it has one. */
    public void stepInto() {
        subject().ifPresent(step -> {
            inner.setVisible(true);
            inner.open(stepper.algorithm().orElseThrow(), step);
        });
    }

    /** Goes a step on or back, inside the step if that is open. A clicker has no keys to answer Predict, so it shows the answer. */
    public void turn(int direction) {
        if (inner.isVisible()) {
            inner.move(direction);
        } else if (direction > 0 && stepper.prediction().question().get().isPresent()) {
            stepper.prediction().reveal();
        } else {
            transport.step(direction);
        }
    }

    /** Tells whether the legend or the inside of a step is open, so that Esc closes that first. */
    public boolean isCovered() {
        return explaining.get() || inner.isVisible();
    }

    public void stepOut() {
        if (inner.isVisible()) {
            inner.close();
            inner.setVisible(false);
            focus();
        }
    }

    private Optional<Step> subject() {
        return stepper.selected()
                .get()
                .or(stepper.current()::get)
                .filter(step -> stepper.algorithm()
                        .flatMap(running -> InnerSteps.opening(running, step))
                        .isPresent());
    }

    /** Where there is no chart to show it, the input stands above with the step's words marked. */
    private void markWords() {
        Controls.show(
                words,
                stepper.algorithm()
                        .filter(running -> !running.display().hasChart())
                        .isPresent());
        List<String> all = stepper.words();
        Origin origin = stepper.current()
                .get()
                .map(Step::origin)
                .filter(Origin::hasWords)
                .orElse(Origin.ofWords(0, 0));
        IntUnaryOperator offset = position ->
                all.stream().limit(position).mapToInt(word -> word.length() + 1).sum();
        words.show(List.of(Prose.marking(
                String.join(" ", all) + " ", offset.applyAsInt(origin.from()), offset.applyAsInt(origin.to()))));
    }

    private void arrange() {
        Outcome outcome = session.outcome().get();
        boolean steps = outcome.ifParsed()
                .filter(parse -> parse.items() > 0
                        || (parse.unknownWords().isEmpty()
                                && parse.parser().vocabulary().isPresent()))
                .isPresent();
        // The keys must go on stepping when the part that has them is hidden or replaced.
        boolean hadKeys = above.isFocusWithin();
        content.setVisible(steps);
        advice.setVisible(!steps);
        advice.show(
                session.told().isEmpty()
                        ? List.of(Prose.of("Nothing was parsed, so there are no steps."))
                        : session.told());
        stepper.algorithm().ifPresent(this::showPanels);
        if (hadKeys) {
            focus();
        }
    }

    /** A lecture does without the agenda and the tables that stay empty. Predict hides all that may hold its answer. */
    private void showPanels(Algorithm algorithm) {
        StepDisplay display = algorithm.display();
        boolean predicting = stepper.prediction().active().get();
        List<Node> wanted = new ArrayList<>(display.hasAgenda() && !presenting.get() ? List.of(agenda) : List.of());
        for (String name : display.sideTables()) {
            boolean used = stepper.tape().get().rows().keySet().stream()
                    .anyMatch(row -> row.table().equals(name));
            if (!predicting && (used || !presenting.get())) {
                wanted.add(panels.computeIfAbsent(name, unseen -> new SideTable(name, stepper)));
            }
        }
        List<Node> large = new ArrayList<>(display.hasChart() ? List.of(chart) : List.of());
        for (StepPanel panel : display.panels()) {
            if (!predicting || (panel.large() && large.isEmpty())) {
                (panel.large() ? large : wanted)
                        .add(panels.computeIfAbsent(panel.title(), unseen -> new PanelView(panel, session, stepper)));
            }
        }
        if (!above.getItems().equals(large)) {
            above.getItems().setAll(large);
            above.setDividerPositions(0.56);
        }
        List<Node> shown = details.getItems().subList(1, details.getItems().size());
        if (!shown.equals(wanted)) {
            shown.clear();
            details.getItems().addAll(wanted);
            double first = wanted.size() == 1 ? 0.7 : 0.5;
            details.setDividerPositions(IntStream.range(0, wanted.size())
                    .mapToDouble(i -> first + (1 - first) * i / wanted.size())
                    .toArray());
        }
    }

    /** With Shift the arrows reach the figure, and pan it. Space is left to a button that has the focus. */
    private void press(KeyEvent event) {
        boolean clicker = event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN;
        if ((event.getTarget() instanceof TextField && !clicker)
                || event.isShiftDown()
                || event.isShortcutDown()
                || event.isAltDown()) {
            return;
        }
        if (inner.isVisible()) {
            pressInside(event);
            return;
        }
        switch (event.getCode()) {
            case LEFT -> transport.step(-1);
            case RIGHT -> transport.step(1);
            case PAGE_UP -> turn(-1);
            case PAGE_DOWN -> turn(1);
            case L -> explaining.set(!explaining.get());
            case ESCAPE -> {
                if (!explaining.get()) {
                    return;
                }
                explaining.set(false);
            }
            case HOME -> transport.first();
            case END -> transport.last();
            case SPACE -> {
                if (event.getTarget() instanceof ButtonBase || event.getTarget() instanceof ChoiceBox) {
                    return;
                }
                transport.togglePlay();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void pressInside(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT, PAGE_UP, F7 -> inner.move(-1);
            case RIGHT, PAGE_DOWN, F8 -> inner.move(1);
            case ESCAPE -> stepOut();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
