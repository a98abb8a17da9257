package org.catwalk.ide;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.catwalk.ide.editor.CodeText;
import org.junit.jupiter.api.Test;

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
        robot.clickOn("#other-forms").clickOn("Tree grammar");
        CodeText listing = (CodeText) find("#listing");
        await(listing::getText, text -> text.contains("Start → N(S)"));
    }

    @Test
    void theContextFreeGrammarOfAProjectiveLexiconNeedsNoBound() {
        openSample("first.cdg");
        robot.clickOn("#other-forms").clickOn("Context-free grammar");
        CodeText listing = (CodeText) find("#listing");
        await(listing::getText, text -> text.startsWith("Start -> N1") && text.contains("-> \"quietly\""));
    }
}
