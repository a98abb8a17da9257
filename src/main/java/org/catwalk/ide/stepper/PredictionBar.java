package org.catwalk.ide.stepper;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.trace.Step;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Prediction;
import org.catwalk.ide.model.Stepper;
import org.catwalk.text.Prose;

/** Asks for the category that the next step concludes. */
final class PredictionBar extends HBox {
    PredictionBar(Stepper stepper, Runnable refocus) {
        Prediction prediction = stepper.prediction();
        ProseView question = new ProseView();
        question.setId("question");
        question.setPrefWidth(100);
        HBox.setHgrow(question, Priority.ALWAYS);
        TextField answer = Controls.rigid(new TextField());
        answer.setId("prediction");
        answer.setAccessibleText("The category");
        answer.setPrefColumnCount(8);
        answer.setOnAction(event -> prediction.answer(answer.getText()));
        Button reveal = Controls.button("reveal", "Show me", prediction::reveal);
        getStyleClass().addAll("step-text", "prediction");
        getChildren().addAll(question, answer, reveal);
        Controls.follow(() -> Controls.show(this, prediction.active().get()), prediction.active());
        Controls.follow(
                () -> question.show(List.of(Prose.of(
                        "{} {}",
                        prediction.reply().get(),
                        prediction
                                .question()
                                .get()
                                .map(step -> ask(step, stepper.words()))
                                .orElse(Prose.of("Step on. Before each new phrase you are asked for its category."))))),
                prediction.question(),
                prediction.reply());
        prediction.question().addListener((step, old, now) -> {
            answer.clear();
            (now.isPresent() ? (Runnable) () -> Platform.runLater(answer::requestFocus) : refocus).run();
        });
        Controls.follow(
                () -> Stream.of(answer, reveal)
                        .forEach(control -> Controls.show(
                                control, prediction.question().get().isPresent())),
                prediction.question());
    }

    private static Prose ask(Step step, List<String> words) {
        Constituent phrase = step.constituent().orElseThrow();
        return Prose.of(
                "What category does the next step give {}?",
                phrase.from() < 0
                        ? Prose.of("its conclusion")
                        : Prose.words(words.subList(phrase.from(), phrase.to())));
    }
}
