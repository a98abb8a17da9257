package org.catwalk.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DependencyWindowTest extends WindowTest {
    @Test
    void aReadingShowsAsArcsAndItsStepsShowTheDeficits() {
        openSample("whom.cdg");
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of("↖prepos", "#↙prepos", "wh-rel")));
        robot.clickOn("Steps").type(KeyCode.RIGHT, 2);
        await(() -> drawn("#inset"), texts -> texts.contains("↙prepos"));
    }

    @Test
    void anyChoiceOfCategoriesCanBePutToTheTwoTests() {
        openSample("first.cdg");
        robot.clickOn("Two tests");
        await(() -> drawn("#worksheet"), texts -> texts.contains("✓ Test 1: the local projections reduce to S"));
        ComboBox<?> dog = (ComboBox<?>) find("#choice-2");
        robot.interact(() -> dog.getSelectionModel().selectLast());
        await(() -> drawn("#worksheet"), texts -> texts.contains("✗ Test 1: the local projections do not reduce to S"));
    }

    @Test
    void theTreeGrammarShowsBesideTheText() {
        openSample("g0.cdg");
        robot.clickOn("Tree grammar");
        CodeArea listing = (CodeArea) find("#listing");
        await(listing::getText, text -> text.contains("Start → N(S)"));
    }

    @Test
    void aTreebankBecomesAGrammarWithItsFirstSentenceParsed(@TempDir Path folder) throws IOException {
        answers.path = Files.writeString(folder.resolve("t.conllu"), "1\tGo\n");
        robot.clickOn("_File").clickOn("Import Treebank…").clickOn(find("#import"));
        TextArea notes = (TextArea) find("#import-notes");
        await(notes::getText, text -> text.contains(":1:1: error: expected 10 columns"));
        Files.writeString(answers.path, "1\tGo\t_\tVERB\t_\t_\t0\troot\t_\t_\n");
        robot.clickOn("#import");
        await(stage::getTitle, title -> title.startsWith("t.cdg"));
        awaitText("#verdict", "1 reading");
    }
}
