package org.catwalk.ide.stepper;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.Step;
import org.catwalk.grammar.Algorithm;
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
    private final Map<String, Node> panels = new HashMap<>();

    public StepperPane(Session session, Stepper stepper, ObservableBooleanValue presenting) {
        this.session = session;
        this.stepper = stepper;
        this.transport = new Transport(stepper, session.breakpoints());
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
        split.setDividerPositions(0.66);
        this.content = new BorderPane(split);
        content.setTop(new VBox(transport, new PredictionBar(stepper, () -> Platform.runLater(this::focus)), words));
        Controls.follow(this::markWords, stepper.current(), session.outcome());
        advice.setId("no-steps");
        getChildren().addAll(content, advice, Controls.styled(inner, "inner"));
        Controls.follow(() -> Controls.show(into, subject().isPresent()), stepper.current(), stepper.selected());
        stepper.current().addListener((step, old, now) -> stepOut());
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Controls.follow(this::arrange, stepper.tape(), session.outcome(), presenting);
        Controls.follow(() -> transport.showMenus(!presenting.get()), presenting);
    }

    public Transport transport() {
        return transport;
    }

    /** The chart joins the scene only once the split pane has its skin. */
    public void focus() {
        applyCss();
        Optional.ofNullable(above.lookup(".figure")).orElse(this).requestFocus();
    }

    /** Opens the computation inside the selected or the current step, if it has one. */
    public void stepInto() {
        subject().ifPresent(step -> {
            inner.setVisible(true);
            inner.open(algorithm().orElseThrow(), step);
        });
    }

    public void stepOut() {
        if (inner.isVisible()) {
            inner.close();
            inner.setVisible(false);
            focus();
        }
    }

    private Optional<Algorithm> algorithm() {
        return session.outcome().get().ifParsed().map(parse -> parse.parser().algorithm());
    }

    private Optional<Step> subject() {
        return stepper.selected()
                .get()
                .or(stepper.current()::get)
                .filter(step -> algorithm()
                        .flatMap(running -> InnerSteps.opening(running, step))
                        .isPresent());
    }

    /** Where there is no chart to show it, the input stands above with the step's words marked. */
    private void markWords() {
        Controls.show(
                words,
                algorithm().filter(running -> !running.display().hasChart()).isPresent());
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
        content.setVisible(steps);
        advice.setVisible(!steps);
        advice.show(
                outcome.explanation().isEmpty()
                        ? List.of(Prose.of("Nothing was parsed, so there are no steps."))
                        : outcome.explanation());
        algorithm().ifPresent(this::showPanels);
    }

    private void showPanels(Algorithm algorithm) {
        List<Node> wanted = new ArrayList<>(algorithm.display().hasAgenda() ? List.of(agenda) : List.of());
        algorithm
                .display()
                .sideTables()
                .forEach(name -> wanted.add(panels.computeIfAbsent(name, unseen -> new SideTable(name, stepper))));
        List<Node> large = new ArrayList<>(algorithm.display().hasChart() ? List.of(chart) : List.of());
        for (StepPanel panel : algorithm.display().panels()) {
            (panel.large() ? large : wanted)
                    .add(panels.computeIfAbsent(panel.title(), unseen -> new PanelView(panel, session, stepper)));
        }
        if (!above.getItems().equals(large)) {
            above.getItems().setAll(large);
            above.setDividerPositions(0.56);
        }
        if (presenting.get()) {
            wanted.clear();
        }
        List<Node> shown = details.getItems().subList(1, details.getItems().size());
        if (!shown.equals(wanted)) {
            shown.clear();
            details.getItems().addAll(wanted);
            double first = wanted.size() == 1 ? 0.68 : 0.46;
            details.setDividerPositions(IntStream.range(0, wanted.size())
                    .mapToDouble(i -> first + (1 - first) * i / wanted.size())
                    .toArray());
        }
    }

    /** With Shift the arrows reach the figure, and pan it. Space is left to a button that has the focus. */
    private void press(KeyEvent event) {
        if (event.getTarget() instanceof TextField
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
            case LEFT, F7 -> inner.move(-1);
            case RIGHT, F8 -> inner.move(1);
            case ESCAPE -> stepOut();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
