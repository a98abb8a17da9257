package org.catwalk.ide.meanings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.readings.Picker;
import org.catwalk.lambda.reduction.Exercise;
import org.catwalk.lambda.reduction.Reduction;
import org.catwalk.lambda.reduction.Step;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.kordamp.ikonli.feather.Feather;

/** The steps from the meaning that a derivation puts together to its normal form. */
final class ReductionPane extends BorderPane {
    /** This many terms are listed on each side of the current step. */
    private static final int NEIGHBOURS = 20;

    private record Reduced(Reduction reduction, Set<String> pointwise) {}

    /** Term 0 is the start. Only the term that the current step leads to has an explanation. */
    private record Row(int number, String sign, MarkedTerm term, Optional<Prose> explanation) {}

    private final MeaningState state;
    private final Job reducing;
    private final Job printing;
    private final VBox rows = Controls.styled(new VBox(), "reduction");
    private final ScrollPane scroll = Styling.scrolling(rows);
    private final ProseView message = Controls.styled(new ProseView(), "explanation");
    private final Label place = Controls.rigid(Controls.label("", "muted"));
    private final ToggleButton trying = Controls.rigid(new ToggleButton("Try it"));
    private final HBox transport = Controls.styled(new HBox(), "labelled");
    private final Toolbar part = Controls.styled(new Toolbar(), "second-bar");
    private final Node tools;
    private final ExerciseView exercise;
    private final ScrollPane attempts;
    private Optional<Reduced> reduced = Optional.empty();
    private int current;

    /** The page takes the keyboard when it is turned to, but not at each later change of the sentence. */
    private boolean arriving;

    ReductionPane(MeaningState state) {
        this.state = state;
        this.reducing = new Job(state.session.background());
        this.printing = new Job(state.session.background());
        this.exercise = new ExerciseView(state.session.background());
        this.attempts = Styling.scrolling(exercise);
        exercise.heightProperty().addListener((value, old, now) -> attempts.setVvalue(1));
        rows.setId("reduction");
        place.setId("reduction-place");
        trying.setId("try-it");
        trying.setTooltip(new Tooltip("Hide the steps, and write them yourself"));
        transport
                .getChildren()
                .addAll(
                        Controls.iconButton("first-reduction", Feather.SKIP_BACK, "First step (Home)", () -> go(1)),
                        Controls.iconButton(
                                "previous-reduction", Feather.CHEVRON_LEFT, "Back (←)", () -> go(current - 1)),
                        Controls.iconButton("next-reduction", Feather.CHEVRON_RIGHT, "Step (→)", () -> go(current + 1)),
                        Controls.iconButton(
                                "last-reduction", Feather.SKIP_FORWARD, "Last step (End)", () -> go(Integer.MAX_VALUE)),
                        place);
        part.getChildren()
                .addAll(
                        Controls.label("These are the steps of the node that is selected under Readings.", "muted"),
                        Controls.button(
                                "whole-reading",
                                "Whole reading",
                                () -> state.readings.node().set(Optional.empty())));
        this.tools = Controls.styled(
                new VBox(
                        new Toolbar(
                                trying, transport, Controls.spring(), new Picker("reading", state.readings.place())),
                        part),
                "tools");
        Styling.dressed(this).addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        trying.selectedProperty().addListener((value, old, now) -> {
            arrange();
            takeKeys();
        });
        sceneProperty().addListener((value, old, now) -> arriving = true);
        Controls.follow(
                this::reduce,
                state.readings.reading(),
                state.readings.node(),
                state.session.outcome(),
                sceneProperty());
    }

    private void reduce() {
        if (getScene() == null) {
            reducing.drop();
            return;
        }
        Optional<Reading> reading = state.readings.reading().get();
        Optional<ProofNode> node = state.readings.node().get();
        Function<BooleanSupplier, Budget> budgets = state.budgets();
        boolean reduces = state.reduces();
        Controls.show(part, node.isPresent());
        reducing.submit(
                0,
                cancelled -> node.flatMap(ProofNode::meaning)
                        .or(() -> reading.flatMap(Meaningful::of))
                        .filter(meaning -> reduces)
                        .map(meaning -> new Reduced(
                                Reduction.of(meaning.start(), meaning.logic().pointwise(), budgets.apply(cancelled)),
                                meaning.logic().pointwise())),
                found -> {
                    // Typing a comment parses again, and must not undo the student's work.
                    boolean same = found.map(ReductionPane::identity).equals(reduced.map(ReductionPane::identity));
                    reduced = found;
                    if (!same) {
                        found.ifPresent(some -> exercise.start(new Exercise(some.reduction.start(), some.pointwise)));
                    }
                    go(same ? current : 1);
                    arrange();
                    if (arriving) {
                        arriving = false;
                        takeKeys();
                    }
                });
    }

    private static List<Object> identity(Reduced reduced) {
        return List.of(reduced.reduction.start(), reduced.pointwise);
    }

    private void takeKeys() {
        (trying.isSelected() ? exercise.field() : scroll).requestFocus();
    }

    private void arrange() {
        message.show(
                state.readings.reading().get().isPresent()
                        ? List.of(Prose.of("This grammar gives its words no meanings, so there is nothing to reduce."))
                        : state.session.told());
        Controls.show(transport, !trying.isSelected());
        setTop(reduced.isPresent() ? tools : null);
        setCenter(reduced.isEmpty() ? message : trying.isSelected() ? attempts : scroll);
    }

    private void go(int wanted) {
        reduced.map(Reduced::reduction)
                .ifPresentOrElse(
                        reduction -> {
                            int number = Math.min(reduction.steps().size(), Math.max(1, wanted));
                            current = number;
                            printing.submit(
                                    0, cancelled -> rows(reduction, number), made -> show(reduction, number, made));
                        },
                        printing::drop);
    }

    private static List<Row> rows(Reduction reduction, int current) {
        List<Step> steps = reduction.steps();
        List<Row> rows = new ArrayList<>();
        for (int i = Math.max(0, current - NEIGHBOURS); i <= Math.min(steps.size(), current + NEIGHBOURS); i++) {
            Optional<Step> reaching = i == 0 ? Optional.empty() : Optional.of(steps.get(i - 1));
            Optional<Step> taken = i == current ? reaching : Optional.empty();
            MarkedTerm term = i == current - 1
                    ? MarkedTerm.before(steps.get(i))
                    : taken.map(MarkedTerm::after)
                            .orElseGet(() ->
                                    MarkedTerm.plain(reaching.map(Step::after).orElse(reduction.start())));
            rows.add(new Row(
                    i, reaching.map(step -> "→" + step.rule().sign()).orElse(""), term, taken.map(Step::explanation)));
        }
        return rows;
    }

    private void show(Reduction reduction, int number, List<Row> made) {
        int total = reduction.steps().size();
        place.setText(
                total == 0
                        ? "No steps"
                        : "Step " + number + " of " + total + (reduction.limit().isPresent() ? "+" : ""));
        VBox pair = Controls.styled(new VBox(), "current-step");
        rows.getChildren().clear();
        for (Row row : made) {
            HBox line = Controls.styled(new HBox(Controls.label(row.sign, "step-sign"), row.term.node()), "term-row");
            if (row.number == number - 1 || row.number == number) {
                row.explanation.ifPresent(sentence -> {
                    ProseView why = ProseView.filling(sentence);
                    why.setId("reduction-reason");
                    pair.getChildren().add(Controls.styled(new HBox(Controls.label("", "step-sign"), why), "term-row"));
                });
                pair.getChildren().add(line);
                if (pair.getParent() == null) {
                    rows.getChildren().add(pair);
                }
            } else {
                line.setOnMouseClicked(event -> go(row.number));
                rows.getChildren().add(Controls.styled(line, row.number > number ? "later" : "earlier"));
            }
        }
        if (number + NEIGHBOURS >= total) {
            rows.getChildren()
                    .add(Styling.wrapped(
                            reduction
                                    .limit()
                                    .map(limit -> "Reduction was given up: " + limit + ".")
                                    .orElse("No redex is left, so the last term is the normal form."),
                            "muted",
                            "ending"));
        }
        Styling.reveal(scroll, pair);
    }

    private void press(KeyEvent event) {
        if (trying.isSelected()
                || event.getTarget() instanceof TextField
                || event.isShortcutDown()
                || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT, PAGE_UP -> go(current - 1);
            case RIGHT, PAGE_DOWN -> go(current + 1);
            case F7 -> go(event.isShiftDown() ? 1 : current - 1);
            case F8 -> go(event.isShiftDown() ? Integer.MAX_VALUE : current + 1);
            case HOME -> go(1);
            case END -> go(Integer.MAX_VALUE);
            default -> {
                return;
            }
        }
        event.consume();
    }
}
