package org.catwalk.ide.readings;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.listing.Packing;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.chart.PackedForest;
import org.catwalk.grammar.Reading;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FoldingView;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Narrowing;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** The readings packed in one graph, over the questions that tell them apart. */
public final class ForestPane extends BorderPane {
    private static final int MOST_QUESTIONS = 6;
    private static final int LONGEST_NUMBER = 7;

    private final Session session;
    private final Narrowing narrowing;
    private final Keeping keeping;
    private final Job comparing;
    private final FoldingView graph;
    private final VBox made = Controls.styled(new VBox(), "choices");
    private final VBox open = Controls.styled(new VBox(), "choices");
    private final Label thinned = Controls.paragraph(
            "Only the lines through one phrase are drawn. Click another phrase to see its own.", "muted", "footnote");
    private final SplitPane content;
    private final ProseView advice = Controls.styled(new ProseView(), "explanation");
    private List<Narrowing.Question> questions = List.of();

    public ForestPane(Session session, Readings readings) {
        this.session = session;
        this.narrowing = readings.narrowing();
        this.keeping = new Keeping(session, readings);
        this.comparing = new Job(session.background());
        this.graph = new FoldingView("The packed forest", session);
        graph.view().setId("forest");
        thinned.setId("forest-thinned");
        BorderPane drawn = new BorderPane(graph.view());
        drawn.setBottom(thinned);
        this.content = new SplitPane(
                drawn,
                Controls.titled(
                        Controls.label("What tells the readings apart"), Controls.scrolling(new VBox(made, open))));
        content.setOrientation(Orientation.VERTICAL);
        content.setDividerPositions(0.66);
        Controls.follow(this::update, narrowing.readings(), sceneProperty());
    }

    private void update() {
        comparing.drop();
        questions = List.of();
        Controls.show(thinned, false);
        Derivations<Reading> readings = narrowing.readings().get();
        Optional<Packing<Reading>> packing =
                readings.packing().filter(all -> readings.count().exceeds(BigInteger.ZERO));
        List<Prose> why = session.told();
        advice.show(
                why.isEmpty()
                        ? List.of(Prose.of("These readings are not kept in a forest. See them under Readings."))
                        : why);
        setCenter(packing.isPresent() ? content : advice);
        if (getScene() == null || packing.isEmpty()) {
            graph.show(Optional::empty);
            return;
        }
        List<String> words = session.outcome().get().ifParsed().orElseThrow().words();
        Supplier<Figure> forest = new Lazy<>(() -> PackedForest.of(packing.get(), words, Budget.governing()));
        graph.show(() -> Optional.of(forest.get()));
        showMade(words);
        open.getChildren().setAll(Controls.label("Comparing the readings…", "advice"));
        comparing.submit(
                0,
                cancelled -> Map.entry(
                        Narrowing.questions(packing.get(), MOST_QUESTIONS, Budget.until(cancelled)),
                        forest.get() instanceof PackedForest whole && whole.isDense()),
                found -> {
                    questions = found.getKey();
                    Controls.show(thinned, found.getValue());
                    showOpen(readings.count(), words);
                    questions.stream().findFirst().ifPresent(first -> scrollTo(first.phrase()));
                });
    }

    private void showOpen(Count left, List<String> words) {
        open.getChildren().clear();
        boolean all = narrowing.isExhaustive();
        boolean single = !left.exceeds(BigInteger.ONE);
        if (questions.isEmpty()) {
            String some = all ? "" : " of those that were compared";
            open.getChildren()
                    .add(Controls.paragraph(
                            single
                                    ? narrowing.choices().isEmpty()
                                            ? all
                                                    ? "There is just one reading."
                                                    : "One reading was found, and there may be others."
                                            : "One reading" + some + " is left."
                                    : "No phrase tells " + (all ? "the readings" : "the first readings") + " apart.",
                            "advice"));
        } else if (!all && narrowing.choices().isEmpty()) {
            BigInteger compared = questions.get(0).yes().add(questions.get(0).no());
            Label remark = Controls.paragraph(
                    "Only the first " + Words.grouped(compared) + " readings are compared.", "advice");
            remark.setId("forest-remark");
            open.getChildren().add(remark);
        }
        if (single) {
            open.getChildren().add(keeping.bar());
        }
        for (int i = 0; i < questions.size(); i++) {
            Narrowing.Question question = questions.get(i);
            open.getChildren()
                    .add(row(
                            "question-" + i,
                            question.phrase(),
                            question.phrase().claim(words),
                            Controls.button(
                                    "yes-" + i,
                                    "Yes: " + number(question.yes()),
                                    () -> narrowing.choose(question, true)),
                            Controls.button(
                                    "no-" + i,
                                    "No: " + number(question.no()),
                                    () -> narrowing.choose(question, false))));
        }
    }

    private void showMade(List<String> words) {
        made.getChildren().clear();
        for (Narrowing.Choice choice : narrowing.choices()) {
            int earlier = made.getChildren().size();
            Constituent phrase = choice.question().phrase();
            made.getChildren()
                    .add(row(
                            "choice-made-" + earlier,
                            phrase,
                            Prose.of(choice.present() ? "Yes: {}" : "No: {}", phrase.claim(words)),
                            Controls.button("take-back-" + earlier, "Take back", () -> narrowing.keep(earlier))));
        }
        Controls.show(made, !made.getChildren().isEmpty());
    }

    private HBox row(String id, Constituent phrase, Prose claim, Button... buttons) {
        ProseView text = ProseView.filling(claim);
        text.setId(id);
        HBox row = Controls.styled(new HBox(text), "choice");
        for (Button button : buttons) {
            button.setAccessibleText(claim + ". " + button.getText());
            button.focusVisibleProperty().addListener((focus, old, now) -> {
                if (now) {
                    scrollTo(phrase);
                }
            });
            row.getChildren().add(button);
        }
        row.setOnMouseEntered(event -> session.selection().set(phrase.origin()));
        text.setOnMouseClicked(event -> scrollTo(phrase));
        return row;
    }

    private void scrollTo(Constituent phrase) {
        Folding.Choice node = new Folding.Choice(new PackedForest.Phrase(phrase));
        graph.choose(
                node,
                () -> graph.view().drawing().regions().stream()
                        .filter(region -> region.subject().equals(node))
                        .findFirst()
                        .ifPresent(region -> graph.view().centre(region.bounds())));
    }

    private static String number(BigInteger count) {
        String digits = count.toString();
        return digits.length() <= LONGEST_NUMBER
                ? Words.grouped(count)
                : digits.charAt(0) + "." + digits.charAt(1) + "×10" + Words.superscript(digits.length() - 1);
    }
}
