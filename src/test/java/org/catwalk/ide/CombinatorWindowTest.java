package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CombinatorWindowTest extends WindowTest {
    @Test
    void theRulesCanBeNarrowed() {
        openSample("relatives.ccg");
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of(">T", ">B", "S/NP")));
        robot.clickOn("#rules").clickOn("application");
        await(() -> text("#explanation"), says -> says.endsWith("The default rules would accept it."));
    }

    @Test
    void theTableEditsAMeaningInItsBraces() {
        openText("ccg", ":- S\na -> S {p} # one\n", "a");
        shortcut(KeyCode.DIGIT5);
        await(() -> rows("#lexicon-table"), cells -> cells.contains("p"));
        robot.doubleClickOn(fx(() -> robot.lookup(".table-cell").lookup("p").<Node>query()));
        robot.push(KeyCode.SHORTCUT, KeyCode.A).write("-q").type(KeyCode.ENTER);
        awaitText("#headline", "not(q)");
        assertThat(fx(() -> tab().session.document().text().get())).isEqualTo(":- S\na -> S {-q} # one\n");
    }
}
