package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.catwalk.Examples;
import org.catwalk.ide.model.Breakpoints;
import org.catwalk.source.Origin;
import org.junit.jupiter.api.Test;

class DebuggingTest extends WindowTest {

    private void replace(String old, String text) {
        robot.interact(() -> {
            int at = editor().getText().indexOf(old);
            editor().replaceText(at, at + old.length(), text);
        });
    }

    @Test
    void theSuiteMarksWhatAnEditBrokeAndOneClickMendsIt() {
        openSample("first.pcg");
        awaitText("#sentences-tab", "Sentences 10/10");
        robot.clickOn("#sentences-tab");
        replace("(np\\s)/np", "np\\(np\\s)");
        await(
                () -> rows("#sentences"),
                rows -> !rows.isEmpty() && rows.get(0).startsWith("Just broken: Alice feeds the hungry cat"));
        robot.clickOn(find("#apply-0"));
        awaitText("#sentences-tab", "Sentences 10/10");
        assertThat(fx(() -> editor().getText())).isEqualTo(Examples.sampleText("first.pcg"));
        shortcut(KeyCode.Z);
        awaitText("#verdict", "Rejected");
    }

    @Test
    void continueStopsAtEachKindOfBreakpoint() {
        openSample("first.pcg");
        setSentence("Bob runs");
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of 6");
        Breakpoints breakpoints =
                workbench.current().get().orElseThrow().session.breakpoints();
        robot.interact(() -> breakpoints.rules().add("Shifting")).type(KeyCode.F9);
        awaitText("#place", "4 of 6");
        robot.interact(() -> breakpoints.cells().add(Origin.ofWords(0, 2))).type(KeyCode.F9);
        awaitText("#place", "5 of 6");
        robot.interact(() -> {
            breakpoints.rules().clear();
            breakpoints.text().set("▷s");
        });
        robot.clickOn("#continue-back");
        awaitText("#place", "3 of 6");
        robot.clickOn(fx(() -> robot.lookup(".lineno")
                .match(node -> ((Label) node).getText().strip().equals("12"))
                .<Node>query()));
        robot.clickOn("#continue-back");
        awaitText("#place", "2 of 6");
    }
}
