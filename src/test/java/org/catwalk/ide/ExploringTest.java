package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.catwalk.Examples;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.ide.model.Preferences;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploringTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void theTableEditsTheTextAndSharesItsUndo() {
        openText("pcg", "a, b :: s % both\nc :: s/s\n", "c a");
        shortcut(KeyCode.DIGIT5);
        await(() -> rows("#lexicon-table"), cells -> cells.contains("s/s"));
        robot.doubleClickOn("s/s");
        robot.push(KeyCode.SHORTCUT, KeyCode.A).write("s\\s").type(KeyCode.ENTER);
        awaitText("#verdict", "Rejected");
        robot.clickOn("#undo-entry");
        awaitText("#verdict", "1 reading");
        fill("#table-filter", "B");
        await(() -> rows("#lexicon-table"), cells -> cells.contains("b") && !cells.contains("a"));
        robot.clickOn(fx(() -> robot.lookup(".table-cell").lookup("b").<Node>query()))
                .type(KeyCode.DELETE);
        await(() -> rows("#lexicon-table"), cells -> !cells.contains("b"));
        fill("#new-0", "d");
        fill("#new-1", "s");
        robot.clickOn("#add-entry");
        assertThat(fx(() -> tab().session.document().text().get())).isEqualTo("a :: s % both\nc :: s/s\nd :: s\n");
    }

    @Test
    void aGeneratedSentenceIsStarredInOneClick() {
        openText("pcg", "a :: s\nb :: s/s", "a");
        shortcut(KeyCode.DIGIT6);
        awaitText("#generated-status", "5 sentences, and no other of up to 5 words.");
        await(() -> rows("#generated"), shown -> shown.size() == 5);
        robot.clickOn("b b a");
        await(() -> tab().session.sentence().get(), "b b a"::equals);
        robot.clickOn(fx(() -> robot.lookup("b a").<Node>query().lookup("#star")));
        awaitText("#sentences-tab", "Sentences 1/2");
        assertThat(fx(() -> tab().session.document().suiteText().get())).isEqualTo("a\n*b a\n");
    }

    @Test
    void aStackTakesTheNewestItemAndAnItemKnowsItsFuture() {
        openText("pcg", "a :: s/n\nb :: n\nb :: x", "a b");
        shortcut(KeyCode.DIGIT2);
        awaitText("#rule", "Lexicon");
        robot.clickOn("#filters").clickOn("Stack: newest first");
        awaitText("#rule", "Goal");
        await(() -> rows("#agenda"), List.of("(1, x, 2)", "(1, n, 2)", "(0, s/n, 1)")::equals);
        robot.clickOn("#last-step").clickOn(at("#chart", "x"));
        await(() -> text("#step-sentence"), says -> says.endsWith("It is in no reading."));
        robot.clickOn(at("#chart", "n"));
        await(() -> text("#step-sentence"), says -> says.endsWith("It is used in step 6. It ends up in a reading."));
    }

    @Test
    void aUnificationCanBeSteppedInto() {
        Parser parser = Examples.parser(Examples.grammar("pcg", "a :: s/(α/α)\nb :: n/n"), "algorithm", "chart");
        Step step = Examples.steps(parser.grammar(), "a b", "algorithm", "chart").stream()
                .filter(taken -> taken.fate() == Step.Fate.NEW
                        && InnerSteps.opening(parser.algorithm(), taken).isPresent())
                .findFirst()
                .orElseThrow();
        assertThat(((InnerSteps) parser.algorithm()).innerSteps(step, Budget.unlimited()))
                .map(InnerStep::rule)
                .containsExactly("decompose", "bind", "same");
    }

    @Test
    void theLayoutComesBack() throws IOException {
        Path file = Files.writeString(
                folder.resolve("settings.json"), "{\"version\":1,\"layout\":{\"sides\":0.5,\"width\":\"wide\"}}");
        robot.interact(() -> workbench = new Workbench(stage, answers, new Preferences(file)));
        openSample("first.pcg");
        await(() -> tab().grammar.getWidth() / stage.getScene().getWidth(), share -> Math.abs(share - 0.5) < 0.02);
    }
}
