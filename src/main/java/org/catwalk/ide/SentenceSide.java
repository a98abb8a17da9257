package org.catwalk.ide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.capability.Worksheets;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.meanings.MeaningPanes;
import org.catwalk.ide.model.Advising;
import org.catwalk.ide.model.Outcome;
import org.catwalk.ide.model.Proving;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;
import org.catwalk.ide.model.Trial;
import org.catwalk.ide.readings.Additions;
import org.catwalk.ide.readings.ForestPane;
import org.catwalk.ide.readings.ProvePane;
import org.catwalk.ide.readings.ReadingsPane;
import org.catwalk.ide.readings.SecondOpinionLine;
import org.catwalk.ide.readings.SentenceBar;
import org.catwalk.ide.readings.SidePage;
import org.catwalk.ide.readings.VerdictLine;
import org.catwalk.ide.readings.WhyNotPane;
import org.catwalk.ide.readings.WorksheetPane;
import org.catwalk.ide.stepper.StepperPane;
import org.catwalk.limit.Lazy;
import org.catwalk.parsing.Verdict;

/** A sentence, over one of the pages that say something about it. */
final class SentenceSide extends BorderPane {
    /** The pages that the menus and lessons can name. */
    enum Page {
        READINGS,
        WHY_NOT,
        STEPS,
        FOREST,
        PROVE,
        WORKSHEET
    }

    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final ObservableValue<Boolean> ALWAYS = new SimpleBooleanProperty(true);

    final SentenceBar sentenceBar;
    final Stepper stepper;
    final Proving proving;
    final ExportBar exportBar;
    private final Session session;
    private final Trial trial;
    private final Advising advising;
    private final Supplier<StepperPane> stepperPane;
    private final Map<Page, SidePage> named = new EnumMap<>(Page.class);
    private final List<SidePage> pages = new ArrayList<>();
    private final ObjectProperty<SidePage> page;
    private final BorderPane results = Controls.styled(new BorderPane(), "results");

    SentenceSide(Session session, Readings readings, Dialogs dialogs, ObservableBooleanValue presenting) {
        this.sentenceBar = new SentenceBar(session);
        this.stepper = new Stepper(session);
        this.proving = new Proving(session);
        this.session = session;
        this.trial = new Trial(session);
        this.advising = new Advising(session, readings);
        this.exportBar = new ExportBar(session, readings, dialogs);
        this.stepperPane = new Lazy<>(() -> new StepperPane(session, stepper, presenting));
        Additions meanings = MeaningPanes.of(session, readings, dialogs::chooseToExport, this::show);
        add(Page.READINGS, "Readings", ALWAYS, () -> new ReadingsPane(session, readings, advising, meanings));
        add(Page.WHY_NOT, "Why not", ALWAYS, () -> new WhyNotPane(session, readings, advising));
        add(Page.STEPS, "Steps", ALWAYS, stepperPane::get);

        add(Page.PROVE, "Prove", ALWAYS, () -> new ProvePane(session, proving));
        session.document()
                .formalism()
                .as(Worksheets.class)
                .ifPresent(sheets ->
                        add(Page.WORKSHEET, sheets.worksheetTitle(), ALWAYS, () -> new WorksheetPane(session, trial)));
        meanings.pages()
                .forEach(extra -> pages.add(new SidePage(extra.title(), extra.offered(), new Lazy<>(extra.pane()))));
        add(
                Page.FOREST,
                "Forest",
                session.outcome()
                        .map(outcome -> outcome.ifParsed()
                                .filter(parse -> parse.count().exceeds(BigInteger.ONE))
                                .isPresent()),
                () -> new ForestPane(session, readings));
        this.page = new SimpleObjectProperty<>(pages.get(0));
        HBox tabs = Controls.segments(pages, SidePage::title, page);
        for (SidePage each : pages) {
            Node tab = tabs.getChildren().get(pages.indexOf(each));
            // The page in front keeps its tab, so that typing does not turn the page.
            Controls.follow(
                    () -> Controls.show(tab, each.offered().getValue() || each.equals(page.get())),
                    each.offered(),
                    page);
        }
        VerdictLine verdict = new VerdictLine(session, readings);
        Toolbar row = Controls.styled(new Toolbar(tabs.getChildren().toArray(Node[]::new)), "pages");
        row.getChildren().addAll(Controls.spring(), verdict);
        Node line = Controls.styled(row, "page-bar");
        setTop(new VBox(sentenceBar, line, exportBar));
        results.setTop(new SecondOpinionLine(session));
        setCenter(results);
        setMinWidth(0);
        Controls.follow(
                () -> results.pseudoClassStateChanged(
                        STALE, verdict.stale().get() && !(session.outcome().get() instanceof Outcome.Waiting)),
                verdict.stale(),
                session.outcome());
        session.outcome().addListener((outcome, old, now) -> followVerdict(old));
        Controls.follow(
                () -> {
                    if (advising.isObjecting()) {
                        show(Page.WHY_NOT);
                    } else if (shows(Page.WHY_NOT)
                            && !isRejected(session.outcome().get())) {
                        show(Page.READINGS);
                    }
                },
                session.unwanted(),
                advising.wrongReading());
        Controls.follow(this::turnPage, page);
        Controls.follow(
                () -> {
                    Controls.show(line, !presenting.get());
                    sentenceBar.showOptions(!presenting.get());
                },
                presenting);
    }

    void show(Page wanted) {
        page.set(named.getOrDefault(
                wanted == Page.READINGS && isRejected(session.outcome().get()) ? Page.WHY_NOT : wanted, pages.get(0)));
    }

    /** Turns to a page and gives it the keyboard. */
    void goTo(Page wanted) {
        show(wanted);
        focusPage();
    }

    /** Turns to the page with this title, in any letter case, and returns whether there is one. */
    boolean show(String title) {
        Optional<SidePage> wanted = pages.stream()
                .filter(each -> each.title().equalsIgnoreCase(title))
                .findFirst();
        wanted.ifPresent(page::set);
        return wanted.isPresent();
    }

    /** Turns to the steps, for a command that moves through them. */
    StepperPane steps() {
        show(Page.STEPS);
        return stepperPane.get();
    }

    void close() {
        page.set(pages.get(0));
    }

    /** Gives the keyboard to the page in front. */
    void focusPage() {
        if (shows(Page.STEPS)) {
            stepperPane.get().focus();
        } else if (results.getCenter() instanceof ProvePane prove) {
            prove.focus();
        } else {
            results.applyCss();
            Stream.of(".figure", ".tree-view", ".button")
                    .flatMap(kind -> results.getCenter().lookupAll(kind).stream())
                    .filter(node -> node.isFocusTraversable()
                            && !node.isDisabled()
                            && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                    .allMatch(Node::isVisible))
                    .findFirst()
                    .orElse(results.getCenter())
                    .requestFocus();
        }
    }

    /** Readings gives way to Why not while the sentence is rejected, and comes back when it is mended. */
    private void followVerdict(Outcome before) {
        boolean rejected = isRejected(session.outcome().get());
        if (rejected && shows(Page.READINGS)) {
            show(Page.WHY_NOT);
        } else if (!rejected && isRejected(before) && shows(Page.WHY_NOT) && !advising.isObjecting()) {
            show(Page.READINGS);
        }
    }

    private static boolean isRejected(Outcome outcome) {
        return outcome.ifParsed()
                .filter(parse -> parse.verdict() == Verdict.REJECTED)
                .isPresent();
    }

    private void add(Page name, String title, ObservableValue<Boolean> offered, Supplier<Node> pane) {
        SidePage added = new SidePage(title, offered, new Lazy<>(pane));
        named.put(name, added);
        pages.add(added);
    }

    private boolean shows(Page name) {
        return page.get().equals(named.get(name));
    }

    private void turnPage() {
        exportBar.close();
        stepper.active().set(shows(Page.STEPS));
        proving.active().set(shows(Page.PROVE));
        advising.active().set(shows(Page.WHY_NOT));
        trial.active().set(shows(Page.WORKSHEET));
        results.setCenter(page.get().pane().get());
        if (shows(Page.STEPS)) {
            Platform.runLater(stepperPane.get()::focus);
        }
    }
}
