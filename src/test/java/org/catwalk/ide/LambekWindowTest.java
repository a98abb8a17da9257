package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LambekWindowTest extends WindowTest {
    @Test
    void aSentenceWithAnArrowIsASequent() {
        openSample("hypotheses.lambek");
        setSentence("a/b, b/c => a/c");
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of("[c]¹", "/I¹", "a/c")));
        robot.clickOn("#calculus").clickOn("NL");
        await(() -> text("#explanation"), says -> says.contains("L would accept it"));
        setSentence("a/ => b");
        await(() -> text("#explanation"), says -> says.startsWith("The sequent cannot be read: expected a category"));
    }

    @Test
    void aStepShowsTheRuleThatItTries() {
        openText("lambek", "a :: s", "np ⇒ s/(np\\s)");
        shortcut(KeyCode.DIGIT2);
        awaitText("#rule", "Goal");
        robot.clickOn("#step-forward");
        await(
                () -> drawn("#inference"),
                texts -> texts.containsAll(List.of("np ⇒ s/(np\\s)", "/R", "new", "np, [np\\s]¹ ⇒ s")));
        assertThat(fx(() -> robot.lookup("#agenda").queryAll())).isEmpty();
    }

    @Test
    void aStudentDrawsANetAndIsToldWhatAWrongOneBreaks() {
        openText("lambek", "a :: s", "a/a, a ⇒ a");
        await(() -> text("#verdict"), verdict -> verdict.contains("1 reading"));
        robot.clickOn("Prove");
        await(() -> text("#proof-message"), says -> says.startsWith("Click a sequent"));
        robot.clickOn(
                robot.from(find("#proof-hint").getParent()).lookup("Proof net").<Node>query());
        link(0, 1);
        await(() -> text("#proof-message"), says -> says.startsWith("This breaks acyclicity"));
        robot.clickOn(find("#part-0"));
        link(0, 3);
        link(1, 2);
        awaitText("#proof-message", "Proved: this is a proof net of L.");
    }

    private void link(int one, int other) {
        await(() -> text("#proof-message"), says -> says.startsWith("Click two atoms"));
        robot.clickOn(find("#part-" + one));
        await(() -> text("#proof-message"), says -> says.startsWith("Now click"));
        robot.clickOn(find("#part-" + other));
    }
}
