package org.catwalk.ide.meanings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.lambda.reduction.Exercise;
import org.catwalk.lambda.reduction.Reduction;
import org.catwalk.lambda.reduction.Step;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/** Try it: the student writes each next term, and is told what kind of slip a wrong one is. */
public final class ExerciseView extends VBox {
    private static final Duration TIME_TO_JUDGE = Duration.ofSeconds(3);
    private static final int LARGEST = 1500;
    private static final List<Map.Entry<String, String>> KEYS = List.of(
            Map.entry("λ", "\\"),
            Map.entry("∀", "all"),
            Map.entry("∃", "exists"),
            Map.entry("ι", "iota"),
            Map.entry("¬", "-"),
            Map.entry("∧", "&"),
            Map.entry("∨", "|"),
            Map.entry("→", "->"),
            Map.entry("↔", "<->"),
            Map.entry("≠", "!="));

    private final Job judging;
    private final List<Exercise> reached = new ArrayList<>();
    private final VBox terms = Controls.styled(new VBox(), "reduction");
    private final Label keys = Styling.wrapped("", "muted", "footnote");
    private final TextField answer = new TextField();
    private final VBox verdict = Controls.styled(new VBox(), "judgement");
    private final Toolbar entry;
    private final ReadOnlyBooleanWrapper done = new ReadOnlyBooleanWrapper();

    public ExerciseView(Background background) {
        this.judging = new Job(background);
        terms.setId("exercise");
        answer.setId("exercise-answer");
        answer.setPromptText("The next term");
        answer.setAccessibleText("The next term");
        answer.setOnAction(event -> check());
        verdict.setId("exercise-verdict");
        HBox.setHgrow(answer, Priority.ALWAYS);
        Button copy = Controls.button("exercise-copy", "Copy", () -> {
            answer.setText(last().text());
            answer.requestFocus();
        });
        copy.setTooltip(new Tooltip("Put the last term in the field, to change it there"));
        this.entry = new Toolbar(
                answer,
                Controls.button("exercise-check", "Check", this::check),
                copy,
                Controls.button("exercise-hint", "Hint", () -> list(true)));
        keys.visibleProperty().bind(entry.visibleProperty());
        keys.managedProperty().bind(entry.visibleProperty());
        Styling.dressed(this).getChildren().addAll(terms, entry, verdict, keys);
        getStyleClass().add("exercise");
        setMinHeight(USE_PREF_SIZE);
    }

    Node field() {
        return answer;
    }

    /** Holds whether the student has reached the normal form. */
    public ReadOnlyBooleanProperty done() {
        return done.getReadOnlyProperty();
    }

    public void start(Exercise exercise) {
        done.set(false);
        judging.drop();
        reached.clear();
        reached.add(exercise);
        answer.clear();
        if (exercise.term().size() > LARGEST) {
            tell("", "unsure", "This term is too large to reduce by hand. Select a smaller node under Readings.");
            terms.getChildren().clear();
            Controls.show(entry, false);
            return;
        }
        tell(
                "",
                "plain",
                exercise.isDone() ? "This term is in normal form already." : "Write the term that one step leads to.");
        list(false);
    }

    private Exercise last() {
        return reached.get(reached.size() - 1);
    }

    private void list(boolean hinting) {
        terms.getChildren().clear();
        for (int i = 0; i < reached.size(); i++) {
            Exercise each = reached.get(i);
            Optional<Step> marked = hinting && i == reached.size() - 1
                    ? Reduction.next(each.term(), each.pointwise())
                    : Optional.empty();
            MarkedTerm term = marked.map(MarkedTerm::before).orElseGet(() -> MarkedTerm.plain(each.term()));
            terms.getChildren()
                    .add(Controls.styled(
                            new HBox(Controls.label(i == 0 ? "" : "→", "step-sign"), term.node()), "term-row"));
        }
        done.set(last().isDone());
        Controls.show(entry, !done.get());
        keys.setText(typingHelp(last().text()));
    }

    private static String typingHelp(String term) {
        List<String> needed = KEYS.stream()
                .filter(key -> term.contains(key.getKey()))
                .map(key -> key.getValue() + " for " + key.getKey())
                .toList();
        return needed.isEmpty() ? "" : "You can type " + Words.series(needed, "and") + ".";
    }

    private void check() {
        Exercise exercise = last();
        String text = answer.getText();
        judging.<Optional<Exercise.Judgement>>submit(
                0,
                cancelled -> {
                    try {
                        return Optional.of(
                                exercise.judge(text, new Budget(TIME_TO_JUDGE, OptionalInt.empty(), cancelled)));
                    } catch (LimitReached | StackOverflowError stop) {
                        return Optional.empty();
                    }
                },
                judged -> judged.ifPresentOrElse(
                        this::show, () -> tell("undecided", "unsure", "This takes too long to judge.")));
    }

    private void show(Exercise.Judgement judgement) {
        tell(judgement.verdict().keyword(), judgement.next().isPresent() ? "yes" : "no", judgement.reason());
        judgement.next().ifPresent(next -> {
            reached.add(next);
            answer.clear();
            list(false);
        });
    }

    private void tell(String word, String tone, String reason) {
        verdict.getChildren().setAll(Styling.wrapped(reason));
        if (!word.isEmpty()) {
            verdict.getChildren().add(0, Styling.badge(word, tone));
        }
        verdict.setAccessibleText(word.isEmpty() ? reason : word + ": " + reason);
    }
}
