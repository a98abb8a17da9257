package org.catwalk.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javafx.scene.input.KeyCode;
import org.catwalk.ide.control.FigureView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void aNewGrammarWorksAndIsSavedWithItsSuite() {
        shortcut(KeyCode.N);
        awaitText("#verdict", "1 reading");
        caretAfter("John");
        robot.write(", Sue");
        assertThat(stage.getTitle()).isEqualTo("untitled.pcg ● – Catwalk");
        answers.path = folder.resolve("mine");
        shortcut(KeyCode.S);
        await(stage::getTitle, "mine.pcg – Catwalk"::equals);
        assertThat(folder.resolve("mine.pcg")).content(UTF_8).contains("John, Sue, Mary");
        await(() -> Files.exists(folder.resolve("mine.sentences")), there -> there);
    }

    @Test
    void closingAsksAndSavingKeepsTheLineEnds() throws IOException {
        answers.path = Files.writeString(folder.resolve("g.pcg"), "a :: s\r\n");
        shortcut(KeyCode.O);
        find("#editor");
        caretAfter("a");
        robot.write("b");
        answers.closing = Dialogs.Closing.CANCEL;
        shortcut(KeyCode.W);
        assertThat(stage.getTitle()).startsWith("g.pcg ●");
        answers.closing = Dialogs.Closing.SAVE;
        shortcut(KeyCode.W);
        await(stage::getTitle, "Catwalk"::equals);
        assertThat(Files.readString(answers.path)).isEqualTo("ab :: s\r\n");
    }

    @Test
    void aFailedSaveKeepsTheTab() {
        openSample("first.pcg");
        caretAfter("Alice");
        robot.write("x");
        answers.path = folder.resolve("missing/g.pcg");
        answers.closing = Dialogs.Closing.SAVE;
        shortcut(KeyCode.W);
        await(answers.errors::size, size -> size == 1);
        assertThat(answers.errors.remove(0)).contains("no such file or folder", "Your text is still here");
        assertThat(stage.getTitle()).startsWith("first.pcg ●");
    }

    @Test
    void aFileThatCannotBeOpenedGetsAReason() throws IOException {
        answers.path = Files.write(folder.resolve("g.pcg"), new byte[] {0, 1, 2});
        shortcut(KeyCode.O);
        await(answers.errors::size, size -> size == 1);
        assertThat(answers.errors.remove(0)).contains("binary file");
    }

    @Test
    void helpShowsTheSyntaxAndTheShortcuts() {
        robot.type(KeyCode.F1);
        find("#help-card");
        assertThat(fx(() -> robot.lookup("Needs an n on its right").queryAll())).isNotEmpty();
        assertThat(fx(() -> robot.lookup("Shift+F8").queryAll())).isNotEmpty();
    }

    @Test
    void theThemeAndTextSizeReachTheFigure() {
        openSample("ww.pcg");
        setSentence("a a");
        FigureView figure = figure("#reading");
        Callable<Double> brightness = () ->
                figure.snapshot(null, null).getPixelReader().getColor(5, 40).getBrightness();
        await(brightness, value -> value > 0.9);
        robot.clickOn("_View").clickOn("Dark Theme");
        await(brightness, value -> value < 0.2);
        await(figure::scale, scale -> scale == 1.3);
        shortcut(KeyCode.EQUALS);
        await(figure::scale, scale -> scale > 1.3);
    }
}
