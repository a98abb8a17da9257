package org.catwalk.ide.meanings;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.readings.Additions;
import org.catwalk.ide.readings.SidePage;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.truth.Evaluation;
import org.catwalk.text.Words;

/** What meanings add to the sentence side. Each page is offered only when the grammar has a use for it. */
public final class MeaningPanes {
    private static final String TRUTH = "Truth";

    private MeaningPanes() {}

    /**
     * Makes the additions for one grammar.
     *
     * @param chooser is given a file's name and extension, and asks the user where to save it
     * @param turning turns to the page that has a title
     */
    public static Additions of(
            Session session,
            Readings readings,
            BiFunction<String, String, Optional<Path>> chooser,
            Consumer<String> turning) {
        MeaningState state = new MeaningState(session, readings);
        ObservableValue<Boolean> reduces = Bindings.createBooleanBinding(state::reduces, state.logic());
        ObservableValue<Boolean> logical =
                Bindings.createBooleanBinding(state::isLogical, state.logic(), state.model());
        Supplier<TruthPane> truth = new Lazy<>(() -> new TruthPane(state));
        Runnable explain = () -> {
            truth.get().unfoldReading(readings.index().get());
            turning.accept(TRUTH);
        };
        return new Additions(
                List.of(
                        new SidePage("Meaning", reduces, () -> new ReductionPane(state)),
                        new SidePage(TRUTH, logical, truth::get),
                        new SidePage("Compare", logical, () -> new ComparePane(state, chooser))),
                () -> List.of(signs(state, state.logic().map(Optional::isPresent))),
                () -> List.of(truthLine(state, explain)));
    }

    private static Node signs(MeaningState state, ObservableValue<Boolean> offered) {
        ToggleButton signs = Controls.rigid(new ToggleButton("∀ Signs"));
        signs.setId("signs");
        signs.setTooltip(new Tooltip("Write meanings with the signs of logic, as in p ∧ q and ∀x.p"));
        signs.selectedProperty().bindBidirectional(state.signs);
        Controls.follow(() -> Controls.show(signs, offered.getValue()), offered);
        return signs;
    }

    /** Makes the line under a reading's formula that says what it comes to in the model. */
    private static Node truthLine(MeaningState state, Runnable explain) {
        Hyperlink why = Controls.rigid(new Hyperlink("Why?"));
        why.setId("why-truth");
        why.setOnAction(event -> explain.run());
        HBox line = Styling.dressed(Controls.styled(new HBox(), "truth-line"));
        line.setId("truth-line");
        Job job = new Job(state.session.background());
        Controls.follow(
                () -> {
                    Optional<Reading> reading = state.readings.reading().get();
                    Optional<Model> model = state.usableModel();
                    Function<BooleanSupplier, Budget> budgets = state.budgets();
                    job.submit(
                            0,
                            cancelled -> model.flatMap(found -> reading.flatMap(Meaningful::of)
                                    .map(meaning -> Evaluation.of(meaning, found, budgets.apply(cancelled)))),
                            evaluation -> {
                                show(evaluation, state.model().get().hasErrors(), line);
                                evaluation
                                        .filter(Evaluation::isStatement)
                                        .ifPresent(
                                                statement -> line.getChildren().add(why));
                                if (evaluation.isPresent()
                                        && state.readings.comparing().get()
                                        && state.readings.has(BigInteger.ONE)) {
                                    line.getChildren()
                                            .add(
                                                    0,
                                                    Controls.rigid(Controls.label(
                                                            "Reading "
                                                                    + Words.grouped(state.readings
                                                                            .index()
                                                                            .get()
                                                                            .add(BigInteger.ONE))
                                                                    + ":",
                                                            "muted")));
                                }
                            });
                },
                state.readings.reading(),
                state.readings.comparing(),
                state.model());
        line.disableProperty().bind(job.running());
        show(Optional.empty(), false, line);
        return line;
    }

    private static void show(Optional<Evaluation> evaluation, boolean broken, HBox line) {
        String text = evaluation
                .map(Evaluation::detail)
                .orElse(broken ? "The model has errors, so no truth value is shown." : "");
        String words = evaluation.isPresent() && evaluation.get().isStatement()
                ? "in the model" + (text.isEmpty() ? "" : ": " + text)
                : text;
        Controls.show(line, !words.isEmpty());
        line.getChildren().setAll(Styling.wrapped(words, "muted"));
        evaluation.ifPresent(found -> line.getChildren()
                .add(0, Styling.truth(found.isStatement() || found.value().isEmpty() ? found.text() : "")));
        line.setAccessibleText(evaluation.map(Evaluation::summary).orElse(words));
    }
}
