package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ProvePaneTest extends WindowTest {
    private void clickWord(String word, String category) {
        robot.clickOn(at("#own-proof", word));
        await(() -> drawn("#own-proof"), texts -> texts.contains(category));
    }

    @Test
    void theWordsOfTheFigureAreClickedAndTheProofOutlivesEdits() {
        openText("pcg", "Bob :: np\nruns :: np\\s\n", "Bob runs");
        awaitText("#verdict", "1 reading");
        shortcut(KeyCode.DIGIT4);
        clickWord("Bob", "np");
        clickWord("runs", "np\\s");
        robot.clickOn("#part-1");
        assertThat(fx(() -> robot.lookup(".schema .label").queryAllAs(Label.class)))
                .map(Label::getText)
                .contains("C/A : f      A : x", "A : x      A\\C : f");
        robot.clickOn("/E");
        awaitText("#proof-message", "This rule needs the left phrase to seek something on its right, and np does not.");
        robot.clickOn("#part-1").clickOn("\\E");
        awaitText("#proof-message", "Proved: the whole sentence is s.");

        robot.interact(() -> editor().replaceText("Bob :: np\nruns :: np\\t\n"));
        await(() -> text("#lost-moves"), lost -> lost.endsWith("runs :: np\\s and \\E on “Bob” and “runs”."));
        assertThat(fx(() -> drawn("#own-proof"))).containsExactlyInAnyOrder("Bob", "np", "runs");
        robot.interact(() -> editor().replaceText("% again\nBob :: np\nruns :: np\\s\n"));
        awaitText("#proof-message", "Proved: the whole sentence is s.");
        setSentence("Bob");
        await(() -> drawn("#own-proof"), List.of("Bob")::equals);
        setSentence("Bob runs");
        awaitText("#proof-message", "Proved: the whole sentence is s.");
        robot.clickOn("#proof-undo");
        await(() -> drawn("#own-proof"), texts -> !texts.contains("s"));
    }

    @Test
    void theShortcutPutsTheKeyboardOnTheFirstWord() {
        openText("pcg", "Bob :: np\nruns :: np\\s\n", "Bob runs");
        awaitText("#verdict", "1 reading");
        robot.clickOn("#sentence");
        shortcut(KeyCode.DIGIT4);
        await(() -> stage.getScene().getFocusOwner().getId(), "part-0"::equals);
        robot.type(KeyCode.SPACE);
        await(() -> drawn("#own-proof"), texts -> texts.contains("np"));
    }
}
