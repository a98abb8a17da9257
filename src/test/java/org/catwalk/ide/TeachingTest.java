package org.catwalk.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeachingTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void aWrongMoveIsExplainedAndARightOneCanBeUndone() {
        openSample("first.pcg");
        setSentence("Bob runs");
        shortcut(KeyCode.DIGIT4);
        await(() -> drawn("#own-proof"), texts -> texts.size() == 2);
        robot.clickOn("#part-0");
        await(() -> drawn("#own-proof"), texts -> texts.contains("np"));
        robot.clickOn("#part-2");
        await(() -> drawn("#own-proof"), texts -> texts.contains("np\\s"));
        robot.clickOn("#part-1").clickOn("/E");
        awaitText("#proof-message", "This rule needs the left phrase to seek something on its right, and np does not.");
        robot.clickOn("#part-1").clickOn("\\E");
        awaitText("#proof-message", "Proved: the whole sentence is s.");
        robot.clickOn("#proof-undo");
        await(() -> drawn("#own-proof"), texts -> !texts.contains("s"));
    }

    @Test
    void aPredictionIsComparedAsACategory() {
        openSample("english.pcg");
        setSentence("John saw Mary");
        shortcut(KeyCode.P);
        await(() -> text("#place"), place -> place.startsWith("1 of"));
        robot.interact(
                () -> IntStream.range(0, 20).forEach(i -> tab().results.stepper.step(1)));
        await(
                () -> text("#question"),
                question -> question.endsWith("What category does the next step give “saw Mary”?"));
        assertThat(fx(() -> drawn("#inference"))).contains("?");
        assertThat(fx(() -> rows("#agenda"))).isEmpty();
        robot.clickOn("#prediction").write("s/np").type(KeyCode.ENTER);
        await(() -> text("#question"), question -> question.startsWith("No, not s/np."));
        fill("#prediction", "VP");
        robot.type(KeyCode.ENTER);
        await(() -> text("#question"), question -> question.startsWith("Right. 0 of 1"));
    }

    @Test
    void aFigureGoesToAFileAndToTheClipboard() {
        openSample("first.cdg");
        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        answers.path = folder.resolve("arcs.svg");
        press("#export-save");
        awaitText("#export-status", "Saved arcs.svg.");
        assertThat(answers.path).content(UTF_8).contains(">hungry<");
        ChoiceBox<?> form = (ChoiceBox<?>) find("#export-form");
        robot.interact(() -> form.getSelectionModel()
                .select(form.getItems().stream().map(String::valueOf).toList().indexOf("LaTeX snippet")));
        press("#export-copy");
        awaitText("#export-status", "Copied.");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).contains("\\begin{dependency}");
    }

    @Test
    void oneKeyLeavesTheSentenceTheChartAndTheStep() {
        openSample("first.pcg");
        robot.type(KeyCode.F11);
        await(() -> drawn("#chart"), texts -> texts.contains("Alice"));
        assertThat(fx(() -> robot.lookup("#editor").queryAll())).isEmpty();
        assertThat(fx(() -> robot.lookup("#agenda").queryAll())).isEmpty();
        assertThat(stage.getScene().getRoot().getStyle()).matches(".*font-size: [2-9]\\dpx.*");
        robot.type(KeyCode.F11);
        assertThat(find("#editor").isVisible()).isTrue();
    }
}
