package org.catwalk.ide;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.Lazy;
import org.catwalk.grammar.capability.Worksheets;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Proving;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;
import org.catwalk.ide.model.Trial;
import org.catwalk.ide.readings.ForestPane;
import org.catwalk.ide.readings.ProvePane;
import org.catwalk.ide.readings.ReadingsPane;
import org.catwalk.ide.readings.SentenceBar;
import org.catwalk.ide.readings.VerdictLine;
import org.catwalk.ide.readings.WorksheetPane;
import org.catwalk.ide.stepper.StepperPane;
import org.catwalk.text.Words;

/** A sentence, over one of the pages that say something about it. */
final class SentenceSide extends BorderPane {
    enum Page {
        READINGS,
        STEPS,
        FOREST,
        PROVE,
        WORKSHEET
    }

    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    final SentenceBar sentenceBar;
    final Stepper stepper;
    final Proving proving;
    final ExportBar exportBar;
    private final Trial trial;
    private final Supplier<StepperPane> stepperPane;
    private final Map<Page, Supplier<? extends Node>> panes = new EnumMap<>(Page.class);
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.READINGS);
    private final BorderPane results = Controls.styled(new BorderPane(), "results");

    SentenceSide(Session session, Readings readings, Dialogs dialogs, ObservableBooleanValue presenting) {
        this.sentenceBar = new SentenceBar(session);
        this.stepper = new Stepper(session);
        this.proving = new Proving(session);
        this.trial = new Trial(session);
        this.exportBar = new ExportBar(session, readings, dialogs);
        this.stepperPane = new Lazy<>(() -> new StepperPane(session, stepper, presenting));
        panes.put(Page.READINGS, new Lazy<>(() -> new ReadingsPane(session, readings)));
        panes.put(Page.STEPS, stepperPane);
        panes.put(Page.FOREST, new Lazy<>(() -> new ForestPane(session, readings.narrowing())));
        panes.put(Page.PROVE, new Lazy<>(() -> new ProvePane(session, proving)));
        Optional<String> worksheet =
                session.document().formalism().as(Worksheets.class).map(Worksheets::worksheetTitle);
        worksheet.ifPresent(title -> panes.put(Page.WORKSHEET, new Lazy<>(() -> new WorksheetPane(session, trial))));
        HBox pages = Controls.segments(
                List.copyOf(panes.keySet()),
                choice -> choice == Page.WORKSHEET
                        ? worksheet.orElseThrow()
                        : Words.capitalised(choice.name().toLowerCase(Locale.ROOT)),
                page);
        HBox line = Controls.styled(
                new HBox(Controls.styled(pages, "pages"), new VerdictLine(session, readings)), "bar", "page-bar");
        setTop(new VBox(sentenceBar, line, exportBar));
        setCenter(results);
        setMinWidth(0);
        Controls.follow(
                () -> results.pseudoClassStateChanged(STALE, session.broken().get()), session.broken());
        Controls.follow(this::turnPage, page);
        Controls.follow(
                () -> {
                    Controls.show(line, !presenting.get());
                    sentenceBar.showOptions(!presenting.get());
                },
                presenting);
    }

    void show(Page wanted) {
        page.set(wanted);
    }

    /** Turns to the steps, for a command that moves through them. */
    StepperPane steps() {
        show(Page.STEPS);
        return stepperPane.get();
    }

    void close() {
        show(Page.READINGS);
    }

    private void turnPage() {
        exportBar.close();
        stepper.active().set(page.get() == Page.STEPS);
        proving.active().set(page.get() == Page.PROVE);
        trial.active().set(page.get() == Page.WORKSHEET);
        results.setCenter(requireNonNull(panes.get(page.get())).get());
        if (page.get() == Page.STEPS) {
            Platform.runLater(stepperPane.get()::focus);
        }
    }
}
