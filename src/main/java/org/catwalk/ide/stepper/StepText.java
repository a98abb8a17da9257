package org.catwalk.ide.stepper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.trace.Step;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Stepper;
import org.catwalk.ide.model.Tape;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** The current or the selected step in one plain sentence, with its substitution and what became of it. */
final class StepText extends HBox {
    private static final int MOST_USES = 4;

    private final Stepper stepper;
    private final Label rule = Controls.rigid(Controls.label("", "rule"));
    private final ProseView sentence = new ProseView();

    StepText(Stepper stepper) {
        this.stepper = stepper;
        rule.setId("rule");
        sentence.setId("step-sentence");
        sentence.setPrefWidth(100);
        HBox.setHgrow(sentence, Priority.ALWAYS);
        getStyleClass().add("step-text");
        getChildren().addAll(rule, sentence);
        Controls.follow(
                this::update,
                stepper.current(),
                stepper.selected(),
                stepper.prediction().question());
    }

    private void update() {
        Optional<Step> asked = stepper.prediction().question().get();
        if (asked.isPresent()) {
            rule.setText(asked.get().explanation().rule());
            rule.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), false);
            sentence.show(List.of(Prose.of("This rule comes next. What does it make of the marked phrases?")));
            return;
        }
        stepper.selected().get().or(stepper.current()::get).ifPresent(step -> {
            Explanation explanation = step.explanation();
            rule.setText(explanation.rule());
            rule.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), step.fate() == Step.Fate.FAILED);
            Prose text = explanation.sentence();
            if (!explanation.substitution().isEmpty()) {
                text = Prose.of("{} Here {}.", text, Prose.formula(explanation.substitution()));
            }
            if (step.scores().isPresent()) {
                text = Prose.of(
                        "{} Its score is {}.",
                        text,
                        Prose.plain(AgendaList.priority(step.scores().get())));
            }
            if (step.fate() == Step.Fate.REPEAT) {
                text = Prose.of("{} It is " + step.remark() + ".", text);
            }
            Tape tape = stepper.tape().get();
            if (stepper.selected().get().isPresent() && step.fate() != Step.Fate.FAILED) {
                text = Prose.of("{} " + future(step, tape), text);
            }
            if (step.number() == tape.taken() && tape.finished()) {
                text = Prose.of(
                        "{} " + (tape.limit().isEmpty() ? "That was the last step." : "Then " + tape.limit() + "."),
                        text);
            }
            if (step.number() == tape.taken()
                    && tape.finished()
                    && step.scores().isPresent()) {
                text = Prose.of(
                        "{} {}", text, Prose.plain(Words.count(step.untaken(), "item") + " never had to be taken."));
            }
            // Without a chart, the paper's text is a whole state, which is too long for a figure.
            Optional<Prose> state = step.paper()
                    .filter(any -> stepper.inPaperNotation().get()
                            && stepper.algorithm()
                                    .filter(running -> !running.display().hasChart())
                                    .isPresent())
                    .map(Prose::formula);
            sentence.show(Stream.concat(Stream.of(text), state.stream()).toList());
        });
    }

    /** Says which later steps use the item, and whether it ends up in a reading. */
    private static String future(Step step, Tape tape) {
        List<String> uses = tape.usesOf(step, MOST_USES + 1).stream()
                .map(use -> Integer.toString(use.number()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (uses.size() > MOST_USES) {
            uses.set(MOST_USES, "others");
        }
        String used = uses.isEmpty()
                ? ""
                : "It is used in step" + (uses.size() > 1 ? "s " : " ") + Words.series(uses, "and") + ". ";
        return (used + (!tape.isSettled() ? "" : step.isUseful() ? "It ends up in a reading." : "It is in no reading."))
                .strip();
    }
}
