package org.catwalk.ide.readings;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Packing;
import org.catwalk.figure.chart.PackedForest;
import org.catwalk.grammar.Reading;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FoldingView;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Narrowing;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** The readings packed in one graph, beside the choices that tell them apart. */
public final class ForestPane extends BorderPane {
    private static final int MOST_CHOICES = 6;
    private static final int LONGEST_NUMBER = 7;

    private final Session session;
    private final Narrowing narrowing;
    private final Job comparing;
    private final FoldingView graph;
    private final VBox made = Controls.styled(new VBox(), "choices");
    private final VBox open = Controls.styled(new VBox(), "choices");
    private final SplitPane content;
    private final ProseView advice = Controls.styled(new ProseView(), "explanation");

    public ForestPane(Session session, Narrowing narrowing) {
        this.session = session;
        this.narrowing = narrowing;
        this.comparing = new Job(session.background());
        this.graph = new FoldingView("The packed forest", session);
        graph.view().setId("forest");
        ScrollPane choices = new ScrollPane(new VBox(made, open));
        choices.setFitToWidth(true);
        this.content =
                new SplitPane(graph.view(), Controls.titled(Controls.label("What tells the readings apart"), choices));
        content.setOrientation(Orientation.VERTICAL);
        content.setDividerPositions(0.7);
        Controls.follow(this::update, narrowing.readings(), sceneProperty());
    }

    private void update() {
        comparing.drop();
        Derivations<Reading> readings = narrowing.readings().get();
        Optional<Packing<Reading>> packing =
                readings.packing().filter(all -> readings.count().exceeds(BigInteger.ZERO));
        List<Prose> why = session.outcome().get().explanation();
        advice.show(why.isEmpty() ? List.of(Prose.of("There is no forest, as nothing was parsed.")) : why);
        setCenter(packing.isPresent() ? content : advice);
        if (getScene() == null || packing.isEmpty()) {
            graph.show(Optional::empty);
            return;
        }
        List<String> words = session.outcome().get().ifParsed().orElseThrow().words();
        graph.show(() -> Optional.of(PackedForest.of(packing.get(), words, Budget.unlimited())));
        showMade(words);
        open.getChildren().setAll(Controls.label("Comparing the readings…", "advice"));
        comparing.submit(0, cancelled -> packing.get().distinctions(MOST_CHOICES, Budget.until(cancelled)), found -> {
            OptionalInt sample = packing.get().sample();
            BigInteger total = sample.isPresent() || !(readings.count() instanceof Count.Finite finite)
                    ? BigInteger.valueOf(sample.orElse(0))
                    : finite.value();
            open.getChildren().clear();
            sample.ifPresent(n -> open.getChildren()
                    .add(Controls.label("Among the first " + Words.count(n, "reading") + ":", "advice")));
            found.forEach(distinction -> open.getChildren().add(row(distinction, total, words)));
            if (found.isEmpty()) {
                open.getChildren()
                        .add(Controls.label(
                                total.equals(BigInteger.ONE)
                                        ? "One reading is left. See it under Readings."
                                        : "The readings have the same phrases.",
                                "advice"));
            }
        });
    }

    private void showMade(List<String> words) {
        made.getChildren().clear();
        for (Narrowing.Choice choice : narrowing.choices()) {
            int earlier = made.getChildren().size();
            Button back = Controls.button("take-back-" + earlier, "Take back", () -> narrowing.keep(earlier));
            made.getChildren()
                    .add(row(
                            Prose.of(
                                    choice.present() ? "Yes: {}" : "No: {}",
                                    choice.phrase().claim(words)),
                            back));
        }
        Controls.show(made, !made.getChildren().isEmpty());
    }

    private HBox row(Packing.Distinction distinction, BigInteger total, List<String> words) {
        Constituent phrase = distinction.phrase();
        int index = open.getChildren().size();
        HBox row = row(
                phrase.claim(words),
                Controls.button(
                        "yes-" + index, "Yes: " + number(distinction.readings()), () -> narrowing.choose(phrase, true)),
                Controls.button(
                        "no-" + index,
                        "No: " + number(total.subtract(distinction.readings())),
                        () -> narrowing.choose(phrase, false)));
        row.setOnMouseEntered(event -> session.selection().set(phrase.origin()));
        return row;
    }

    private static HBox row(Prose claim, Button... buttons) {
        ProseView text = new ProseView();
        text.show(List.of(claim));
        text.setPrefWidth(100);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = Controls.styled(new HBox(text), "choice");
        for (Button button : buttons) {
            button.setAccessibleText(claim + ". " + button.getText());
            row.getChildren().add(button);
        }
        return row;
    }

    private static String number(BigInteger count) {
        String digits = count.toString();
        return digits.length() <= LONGEST_NUMBER
                ? Words.grouped(count)
                : digits.charAt(0) + "." + digits.charAt(1) + "×10" + Words.superscript(digits.length() - 1);
    }
}
