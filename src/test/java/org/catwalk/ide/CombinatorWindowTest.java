package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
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

    @Test
    void theTableEditsAMeaningAfterItsColon() {
        openText("ccg", "rules textbook\n:- S\na := S : p\n", "a");
        shortcut(KeyCode.DIGIT5);
        await(() -> rows("#lexicon-table"), cells -> cells.contains("p"));
        robot.doubleClickOn(fx(() -> robot.lookup(".table-cell").lookup("p").<Node>query()));
        robot.push(KeyCode.SHORTCUT, KeyCode.A).write("q").type(KeyCode.ENTER);
        awaitText("#headline", "q");
        assertThat(fx(() -> tab().session.document().text().get())).endsWith("a := S : q\n");
    }

    @Test
    void oneReadingCanBeDrawnLeftBranching() {
        openSample("clusters.ccg");
        setSentence("Ada cooks soup");
        await(
                () -> drawn("#reading"),
                texts -> texts.contains("S\\NP") && !texts.contains(">T") && !texts.contains("&"));
        press("#landmark-0");
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of(">T", ">B", "S/NP")));
        awaitText("#headline", "cook(ada, soup)");
    }

    @Test
    void twoPhrasesOfTheChartAreToldWhyTheyDoNotJoin() {
        openText("ccg", "rules textbook\n:- S, A, B\nf := S/⋄A\ng := A\\B\n", "f g");
        shortcut(KeyCode.DIGIT2);
        press("#last-step");
        robot.clickOn(at("#chart", "S/⋄A"));
        robot.press(KeyCode.SHIFT).clickOn(at("#chart", "A\\B")).release(KeyCode.SHIFT);
        await(
                () -> robot.lookup("#attempts .verdict").queryAllAs(Label.class).stream()
                        .map(Label::getAccessibleText)
                        .toList(),
                rules -> rules.contains(">Bx does not apply"));
    }
}
