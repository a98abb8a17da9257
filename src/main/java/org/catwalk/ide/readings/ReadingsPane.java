package org.catwalk.ide.readings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Advising;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Prose;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One reading as a figure, or two with their difference marked. */
public final class ReadingsPane extends BorderPane {
    private final Session session;
    private final Readings readings;
    private final ReadingViews figure;
    private final Label headline = Controls.label("", "headline");
    private final Label score = Controls.rigid(Controls.label("", "muted"));
    private final ProseView remarks = Controls.styled(new ProseView(), "footnote");
    private final ProseView explanation = Controls.styled(new ProseView(), "explanation");
    private final ToggleButton terms = Controls.rigid(new ToggleButton("λ Terms"));
    private final VBox tools;
    private final VBox captions;

    public ReadingsPane(Session session, Readings readings, Advising advising, Additions additions) {
        this.session = session;
        this.readings = readings;
        this.figure = new ReadingViews(session, new Nodes());
        headline.setId("headline");
        headline.setWrapText(true);
        headline.setMaxWidth(Double.MAX_VALUE);
        score.setId("score");
        remarks.setId("reading-remarks");
        explanation.setId("explanation");
        terms.setId("terms");
        terms.setTooltip(new Tooltip("Show the meaning at each node"));
        terms.selectedProperty().bindBidirectional(readings.terms());
        Keeping keeping = new Keeping(session, readings);
        Toolbar first =
                new Toolbar(ViewChooser.of(session.document().formalism().views(), readings.view()), terms);
        first.getChildren().addAll(additions.tools().get());
        first.getChildren()
                .addAll(
                        Controls.spring(),
                        Controls.styled(
                                new HBox(score, new Picker("reading", readings.place()), menu(advising, keeping)),
                                "labelled"));
        this.tools = Controls.styled(new VBox(first, comparison(), derivations(), keeping.remark()), "tools");
        this.captions = new VBox(remarks, headline);
        captions.getChildren().addAll(additions.captions().get());
        Controls.follow(this::showReading, readings.shown());
        Controls.follow(this::arrange, readings.shown(), session.outcome(), session.advising());
    }

    private MenuButton menu(Advising advising, Keeping keeping) {
        CheckMenuItem compare = new CheckMenuItem("Show beside another reading");
        compare.setId("compare");
        compare.selectedProperty().bindBidirectional(readings.comparing());
        MenuItem wrong = Controls.item("wrong-reading", "This reading is wrong", advising::objectToReading);
        MenuButton menu = Controls.rigid(new MenuButton(
                null,
                new FontIcon(Feather.MORE_HORIZONTAL),
                compare,
                Controls.item("keep", Keeping.TITLE, keeping::keep),
                new SeparatorMenuItem(),
                Controls.item("unwanted", "This should be rejected", advising::objectToSentence),
                wrong));
        menu.setId("reading-menu");
        menu.setAccessibleText("More");
        menu.setTooltip(new Tooltip("Show this reading beside another, keep it, or object to it"));
        Controls.follow(
                () -> {
                    compare.setVisible(readings.has(BigInteger.ONE));
                    wrong.setVisible(session.outcome()
                            .get()
                            .ifParsed()
                            .filter(parse -> parse.count().exceeds(BigInteger.ONE))
                            .isPresent());
                },
                readings.place().count());
        menu.disableProperty().bind(session.broken());
        return menu;
    }

    private Node comparison() {
        ToggleButton stacked = Controls.rigid(new ToggleButton("Stack"));
        stacked.setId("stack-readings");
        stacked.setTooltip(new Tooltip("Put one reading under the other, which suits a long sentence"));
        stacked.selectedProperty().addListener((selected, old, now) -> figure.stack(now));
        Toolbar bar = new Toolbar(
                Controls.label("What differs is framed in red.", "muted"),
                Controls.spring(),
                stacked,
                Controls.label("Beside reading", "muted"),
                new Picker("other reading", readings.other()),
                Controls.iconButton(
                        "stop-comparing",
                        Feather.X,
                        "Stop comparing",
                        () -> readings.comparing().set(false)));
        Controls.follow(
                () -> Controls.show(bar, isComparing()),
                readings.comparing(),
                readings.place().count());
        return Controls.styled(bar, "second-bar");
    }

    private Node derivations() {
        Toolbar bar = Controls.styled(new Toolbar(), "second-bar");
        Picker picker = new Picker("derivation", readings.derivation());
        Controls.follow(
                () -> {
                    Controls.show(
                            bar,
                            readings.equivalents().get().isPresent()
                                    && readings.derivation().has(BigInteger.ONE)
                                    && !isComparing());
                    bar.getChildren().setAll(Controls.label("Derivations of this reading", "muted"), picker);
                    readings.equivalents()
                            .get()
                            .ifPresent(found -> found.landmarks()
                                    .forEach(landmark -> bar.getChildren()
                                            .add(Controls.button(
                                                    "landmark-"
                                                            + found.landmarks().indexOf(landmark),
                                                    landmark.title(),
                                                    () -> readings.derivation().show(landmark.index())))));
                },
                readings.equivalents(),
                readings.comparing());
        return bar;
    }

    private boolean isComparing() {
        return readings.comparing().get() && readings.has(BigInteger.ONE);
    }

    private void showReading() {
        Optional<Readings.Shown> shown = readings.shown().get();

        headline.setText(Script.isolated(
                String.join("\n", shown.map(Readings.Shown::headlines).orElse(List.of()))));
        Controls.show(headline, !headline.getText().isEmpty());
        OptionalLong points = shown.map(Readings.Shown::score).orElse(OptionalLong.empty());
        score.setText(
                points.isPresent()
                        ? "score "
                                + Scored.decimal(points.getAsLong()).toString().replace('-', '−')
                        : "");
        Controls.show(score, points.isPresent());
        figure.show(shown, readings.figure(), guessed());
    }

    private List<String> guessed() {
        return session.outcome()
                .get()
                .ifParsed()
                .map(parse -> parse.sentence().guessed())
                .orElse(List.of());
    }

    private void arrange() {
        boolean accepted = readings.has(BigInteger.ZERO);
        Optional<Parse> parse = session.outcome().get().ifParsed();
        explanation.show(
                parse.filter(done -> done.verdict() == Verdict.REJECTED).isPresent()
                        ? List.of(Prose.of("The sentence is rejected, so it has no reading. Why not says more."))
                        : session.told());
        List<Prose> notes = new ArrayList<>(session.outcome().get().explanation());
        if (!guessed().isEmpty()) {
            notes.add(Prose.of(
                    "The lexicon lacks {}, so a pattern guessed the "
                            + (guessed().size() == 1 ? "entry" : "entries") + " (dashed line).",
                    Prose.series(
                            guessed().stream()
                                    .map(word -> Prose.words(List.of(word)))
                                    .toList(),
                            "and")));
        }
        remarks.show(notes);
        Controls.show(remarks, !notes.isEmpty());
        Controls.show(
                terms,
                parse.filter(done -> done.parser().grammar().hasMeanings()).isPresent());
        setTop(accepted ? tools : null);
        setCenter(accepted ? figure : explanation);
        setBottom(accepted ? captions : null);
    }

    /** Shares the node that the user selects, and asks what hovering over one should say. */
    private final class Nodes extends Linking {
        private final Job hinting = new Job(session.background());

        Nodes() {
            super(session, readings::toggleFold);
        }

        @Override
        public void select(HitRegion region) {
            super.select(region);
            readings.node().set(nodeOf(region));
        }

        @Override
        public void deselect() {
            super.deselect();
            readings.node().set(Optional.empty());
        }

        @Override
        public void hint(HitRegion region, Consumer<String> show) {
            Function<ProofNode, String> hint = readings.nodeHint().get();
            nodeOf(region)
                    .filter(node -> region.hint().isEmpty())
                    .ifPresentOrElse(
                            node -> hinting.submit(0, cancelled -> hint.apply(node), show),
                            () -> show.accept(region.hint()));
        }

        private static Optional<ProofNode> nodeOf(HitRegion region) {
            return region.subject() instanceof ProofNode node ? Optional.of(node) : Optional.empty();
        }
    }
}
