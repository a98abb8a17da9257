package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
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
}
