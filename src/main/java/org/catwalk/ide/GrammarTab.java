package org.catwalk.ide;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.Named;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.editor.ListingView;
import org.catwalk.ide.editor.OverviewView;
import org.catwalk.ide.editor.Problems;
import org.catwalk.ide.editor.SentencesPane;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;
import org.catwalk.ide.model.SuiteRun;
import org.catwalk.ide.model.Trial;
import org.catwalk.ide.readings.ReadingsPane;
import org.catwalk.ide.readings.SentenceBar;
import org.catwalk.ide.readings.VerdictLine;
import org.catwalk.ide.readings.WorksheetPane;
import org.catwalk.ide.stepper.StepperPane;
import org.jspecify.annotations.Nullable;

/** One grammar: its text on the left, and on the right a sentence with its readings or steps. */
final class GrammarTab extends Tab {
    enum Page {
        READINGS,
        STEPS,
        WORKSHEET
    }

    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    final Session session;
    final Readings readings;
    final Editor editor;
    final SentenceBar sentenceBar;

    private final Stepper stepper;
    private final Trial trial;
    private final SuiteRun suite;
    private final WorksheetPane worksheetPane;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.READINGS);
    private final ReadingsPane readingsPane;
    private final BorderPane results = Controls.styled(new BorderPane(), "results");
    private @Nullable StepperPane stepperPane;

    GrammarTab(Document document, Background background) {
        this.session = new Session(document, background);
        this.readings = new Readings(session);
        this.stepper = new Stepper(session);
        this.suite = new SuiteRun(session);
        this.trial = new Trial(session);
        this.worksheetPane = new WorksheetPane(session, trial);
        this.editor = new Editor(session);
        this.sentenceBar = new SentenceBar(session);
        this.readingsPane = new ReadingsPane(session, readings);
        Controls.follow(
                () -> setText(document.name().get() + (document.modified().get() ? " ●" : "")),
                document.name(),
                document.modified());
        Controls.follow(
                () -> results.pseudoClassStateChanged(STALE, session.broken().get()), session.broken());
        Controls.follow(this::turnPage, page);
        BorderPane whole = new BorderPane(split(Orientation.HORIZONTAL, 0.35, textSide(), sentenceSide()));
        whole.setBottom(new StatusBar(session));
        setContent(whole);
    }

    void show(Page wanted) {
        page.set(wanted);
    }

    /** Turns to the steps, for a command that moves through them. */
    StepperPane steps() {
        show(Page.STEPS);
        return stepperPane();
    }

    void close() {
        stepper.active().set(false);
        suite.close();
        session.close();
    }

    private StepperPane stepperPane() {
        if (stepperPane == null) {
            stepperPane = new StepperPane(session, stepper);
        }
        return stepperPane;
    }

    private void turnPage() {
        boolean steps = page.get() == Page.STEPS;
        stepper.active().set(steps);
        trial.active().set(page.get() == Page.WORKSHEET);
        results.setCenter(steps ? stepperPane() : trial.active().get() ? worksheetPane : readingsPane);
        if (steps) {
            Platform.runLater(stepperPane()::focus);
        }
    }

    private Node textSide() {
        List<Named> listings = session.document().formalism().listings();
        BorderPane text = new BorderPane(editor);
        Map<Node, String> views = new LinkedHashMap<>(Map.of(editor, "Text"));
        listings.forEach(listing -> views.put(new ListingView(session, listing), listing.title()));
        session.document().formalism().overviewTitle().ifPresent(title -> views.put(new OverviewView(session), title));
        if (views.size() > 1) {
            HBox tabs = Controls.segments(
                    List.copyOf(views.keySet()), view -> requireNonNull(views.get(view)), text.centerProperty());
            text.setTop(Controls.styled(new HBox(Controls.styled(tabs, "pages")), "bar", "page-bar"));
            session.onReveal(span -> text.setCenter(editor));
        }
        return split(Orientation.VERTICAL, 0.74, text, checks());
    }

    private Node checks() {
        Problems problems = new Problems(session);
        SentencesPane sentences = new SentencesPane(session, suite);
        BorderPane checks = new BorderPane(problems);
        HBox tabs = Controls.segments(List.<Node>of(problems, sentences), pane -> "", checks.centerProperty());
        ((Labeled) tabs.getChildren().get(0)).textProperty().bind(problems.title());
        ((Labeled) tabs.getChildren().get(1)).textProperty().bind(sentences.title());
        tabs.getChildren().get(1).setId("sentences-tab");
        HBox bar = new HBox(Controls.styled(tabs, "pages"), Controls.spring());
        bar.getChildren().addAll(sentences.actions());
        checks.setTop(Controls.styled(bar, "bar", "page-bar", "checks-bar"));
        checks.setMinHeight(0);
        return checks;
    }

    private Node sentenceSide() {
        Map<Page, String> titles = new EnumMap<>(Map.of(Page.READINGS, "Readings", Page.STEPS, "Steps"));
        session.document().formalism().worksheetTitle().ifPresent(title -> titles.put(Page.WORKSHEET, title));
        HBox pages =
                Controls.segments(List.copyOf(titles.keySet()), choice -> requireNonNull(titles.get(choice)), page);
        HBox line = new HBox(Controls.styled(pages, "pages"), new VerdictLine(session, readings));
        BorderPane side = new BorderPane(results);
        side.setTop(new VBox(sentenceBar, Controls.styled(line, "bar", "page-bar")));
        side.setMinWidth(0);
        return side;
    }

    private static SplitPane split(Orientation orientation, double at, Node first, Node second) {
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        split.setDividerPositions(at);
        return split;
    }
}
