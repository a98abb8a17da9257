package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.catwalk.Examples;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.figure.chart.Mark;
import org.catwalk.grammar.option.Settings;
import org.junit.jupiter.api.Test;

class StepperPaneTest extends WindowTest {
    private void stepThrough(String sentence, String total) {
        openSample("first.pcg");
        setSentence(sentence);
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of " + total);
    }

    @Test
    void eachStepIsDrawnToldAndMovesTheAgenda() {
        stepThrough("Bob runs", "6");
        await(() -> rows("#agenda"), List.of("(1, np\\s, 2)", "(0, ▷s → ✓, 0)")::equals);
        robot.clickOn("#step-forward");
        await(() -> rows("#agenda"), List.of("(0, ▷s → ✓, 0)", "+ (1, np◁ → s, 2)")::equals);
        robot.type(KeyCode.F8, 3);
        awaitText("#step-sentence", "“runs” needs an np on its left, and “Bob” is one.");
        assertThat(fx(() -> drawn("#inference")))
                .containsExactlyInAnyOrder("(1, np◁ → s, 2)", "(0, np, 1)", "(0, s, 2)", "Completion");
        assertThat(fx(() -> drawn("#chart"))).contains("s");
        robot.clickOn("#step-back");
        await(() -> drawn("#chart"), texts -> !texts.contains("s"));
    }

    @Test
    void playAndTheTimelineMoveTheStep() {
        stepThrough("Bob runs", "6");
        Slider timeline = (Slider) find("#timeline");
        robot.interact(() -> timeline.setValue(4));
        awaitText("#rule", "Shifting");
        robot.type(KeyCode.SPACE);
        awaitText("#place", "6 of 6");
    }

    @Test
    void aSelectedItemShowsItsDerivation() {
        stepThrough("Bob runs", "6");
        robot.type(KeyCode.END).clickOn(at("#chart", "s"));
        await(
                () -> rows("#derivation"),
                List.of("(0, s, 2)", "(1, np◁ → s, 2)", "(1, np\\s, 2)", "(0, np, 1)")::equals);
        robot.clickOn("#jump");
        awaitText("#place", "5 of 6");
    }

    @Test
    void failedAttemptsShowOnRequest() {
        stepThrough("Bob runs", "6");
        robot.clickOn("#filters").clickOn("Failed attempts");
        awaitText("#place", "1 of 7");
        robot.type(KeyCode.F8, 4);
        awaitText("#step-sentence", "The goal needs an s, but “Bob” is an np.");
    }

    @Test
    void aLongTraceIsRecordedOnlyAsFarAsItIsWalked() {
        openSample("english.pcg");
        setSentence("John saw a man" + " with a telescope".repeat(32));
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of 5,000+");

        robot.clickOn("#last-step");
        await(() -> text("#place"), place -> place.matches("([0-9,]+) of \\1"));
    }

    @Test
    void thinkingSpendsNoTime() {
        openText(
                "pcg",
                Examples.sampleText("english.pcg"),
                "--timeout 3\nJohn saw a man" + " with a telescope".repeat(26));
        await(() -> text("#verdict"), verdict -> verdict.endsWith("readings"));
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of 5,000+");
        assertThat(find("#timeout").getParent().isVisible())
                .as("a limit that is set stays in sight")
                .isTrue();
        robot.sleep(3100).clickOn("#last-step");
        await(() -> text("#step-sentence"), says -> says.endsWith("That was the last step."));
    }

    @Test
    void theRuleTheLegendAndThePapersNotationAreAtHand() {
        openSample("loves.acg");
        robot.interact(() -> tab().session.settings().set(Settings.DEFAULT.with("algorithm", "slides")));
        shortcut(KeyCode.DIGIT2);
        await(() -> robot.lookup("#paper-notation").query().isVisible(), shown -> shown);
        robot.interact(() -> tab().results.stepper.goTo(3)).clickOn("#paper-notation");
        await(() -> text("#step-sentence"), says -> says.endsWith("⟨Y, Y, NP⁺⟩, ⟨Z, Z, NP⁺⟩"));
        Schema shift =
                fx(() -> tab().results.stepper.current().get().orElseThrow().schema());
        assertThat(fx(() -> drawn("#schema"))).contains("Shift", shift.conclusion());
        robot.clickOn("#show-legend");
        assertThat(fx(() -> Stream.of(".prose", ".schema")
                        .flatMap(kind -> robot.lookup("#legend").query().lookupAll(kind).stream())
                        .map(Node::getAccessibleText)
                        .toList()))
                .anyMatch(row -> row.startsWith(shift.line()))
                .contains(Mark.PREMISE.meaning());
        await(
                () -> robot.lookup("#legend").query().localToScene(0, 0).getX()
                        - figure("#schema")
                                .localToScene(figure("#schema").getWidth(), 0)
                                .getX(),
                gap -> gap >= 0);
        robot.type(KeyCode.ESCAPE);
        assertThat(find("#legend").isVisible()).isFalse();
        robot.type(KeyCode.F1);
        assertThat(find("#help-card").lookupAll(".rule-table .schema"))
                .map(Node::getAccessibleText)
                .anyMatch(row -> row.startsWith(shift.line()));
    }

    @Test
    void predictHidesItsAnswerAndFramesItsCell() {
        openSample("english.pcg");
        setSentence("John saw Mary");
        shortcut(KeyCode.P);
        await(() -> text("#place"), place -> place.startsWith("1 of"));
        robot.interact(
                () -> IntStream.range(0, 20).forEach(i -> tab().results.stepper.step(1)));
        await(
                () -> text("#question"),
                question -> question.endsWith("What category does the next step give “saw Mary”?"));
        assertThat(fx(() -> drawn("#inference"))).contains("?", "(np\\s)/np", "np");
        assertThat(fx(() -> Stream.of(
                                drawn("#inference"), drawn("#chart"), rows("#agenda"), List.of(text("#step-sentence")))
                        .flatMap(List::stream)
                        .toList()))
                .noneMatch(shown -> shown.endsWith("np\\s"));
        assertThat(fx(() -> figure("#chart").drawing().shapes()))
                .filteredOn(shape -> shape.equals(Mark.ASKED.on(shape.bounds())))
                .hasSize(1);
        robot.clickOn("#prediction").write("s/np").type(KeyCode.ENTER);
        await(() -> text("#question"), question -> question.startsWith("No, not s/np."));
        fill("#prediction", "NP\\S");
        robot.type(KeyCode.ENTER);
        await(() -> text("#question"), question -> question.contains("Letter case matters"));
        fill("#prediction", "VP");
        robot.type(KeyCode.ENTER);
        await(() -> text("#question"), question -> question.startsWith("Right. 0 of 1"));
    }

    @Test
    void aLectureFillsTheScreenKeepsItsTablesAndFollowsAClicker() {
        openSample("anbncn.pcg");
        robot.type(KeyCode.F11);
        await(() -> drawn("#chart"), texts -> !texts.isEmpty());
        assertThat(fx(stage::isFullScreen)).isTrue();
        assertThat(fx(() -> Stream.of("#editor", "#agenda")
                        .flatMap(id -> robot.lookup(id).queryAll().stream())
                        .toList()))
                .isEmpty();
        assertThat(find("#side-table").isVisible()).isTrue();
        await(
                () -> figure("#chart").scale()
                        * figure("#chart").drawing().height()
                        / figure("#chart").getHeight(),
                share -> share <= 1);
        robot.clickOn("#sentence").type(KeyCode.PAGE_DOWN, 3).type(KeyCode.PAGE_UP);
        await(() -> text("#place"), place -> place.startsWith("3 of"));
        robot.type(KeyCode.ESCAPE);
        assertThat(find("#editor").isVisible()).isTrue();
        assertThat(fx(stage::isFullScreen)).isFalse();
    }

    @Test
    void theKeysReachTheStepperEvenIfItIsOpenedBeforeThereAreSteps() {
        openText("pcg", "a :: s/s\nb :: s", "c");
        awaitText("#verdict", "Rejected");
        robot.clickOn("#sentence");
        shortcut(KeyCode.DIGIT2);
        setSentence("a b");
        await(() -> text("#place"), place -> place.startsWith("1 of"));
        robot.type(KeyCode.RIGHT);
        await(() -> text("#place"), place -> place.startsWith("2 of"));
    }
}
