package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.catwalk.Examples;
import org.catwalk.ide.control.Thumbnail;
import org.junit.jupiter.api.Test;

class FrameTest extends WindowTest {
    @Test
    void aCardShowsItsFigureOnceItIsInSightAndAllOfItsText() {
        Node card = find("#sample-first-pcg");
        robot.clickOn("Polymorphic");
        await(
                () -> Examples.texts(((Thumbnail) card.lookup(".thumbnail")).drawing()),
                texts -> texts.contains("Alice"));
        assertThat(fx(() -> robot.lookup(".sample .face > .label").queryAllAs(Label.class).stream()
                        .filter(label ->
                                !((Text) label.lookup(".text")).getText().equals(label.getText()))
                        .toList()))
                .isEmpty();
        assertThat(fx(() -> robot.lookup(".thumbnail").queryAllAs(Thumbnail.class)))
                .anyMatch(picture -> picture.drawing().shapes().isEmpty());
    }

    @Test
    void aBeginnerSeesThreePagesAndAPlainStatus() {
        openText("pcg", "Ann :: np\nsleeps :: np\\s", "Ann sleeps");
        awaitText("#status-plain", "Polymorphic categorial grammar · 2 entries");
        assertThat(fx(() -> tab().grammar.getCenter().lookupAll(".pages .toggle-button").stream()
                        .filter(Node::isVisible)
                        .map(page -> ((ToggleButton) page).getText())
                        .toList()))
                .containsExactlyInAnyOrder("Text", "Table", "Generate");
        assertThat(find("#status-detail").isVisible()).isFalse();
        press("#status-more");
        await(() -> text("#status-detail"), detail -> detail.contains("algorithm"));
        assertThat(find("#status-detail").isVisible()).isTrue();
    }

    @Test
    void theTableHasAWeightColumnWhenTheGrammarHasWeights() {
        openText("pcg", "a :: s @ -10 : f\nb :: s @ -2", "a");
        shortcut(KeyCode.DIGIT5);
        TableView<?> table = (TableView<?>) find("#lexicon-table");
        await(() -> table.getItems().size(), rows -> rows == 2);
        assertThat(fx(() -> table.getVisibleLeafColumns().stream()
                        .map(TableColumn::getText)
                        .toList()))
                .containsExactly("Word", "Category", "Weight", "Meaning");
        robot.clickOn("-10").type(KeyCode.ENTER).write("-3").type(KeyCode.ENTER);
        await(() -> tab().editor.area().getText(), "a :: s @ -3 : f\nb :: s @ -2"::equals);
        robot.interact(() -> tab().editor.area().replaceText("a :: s"));
        await(() -> table.getVisibleLeafColumns().size(), columns -> columns == 3);
    }

    @Test
    void controlTabLeavesTheSentenceForABankAndComesBack() {
        press("#bank-kitchen-conllu");
        openText("cdg", "a :: S", "a");
        shortcut(KeyCode.L);
        robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.TAB);
        await(stage::getTitle, "kitchen.conllu – Catwalk"::equals);
        robot.push(KeyCode.CONTROL, KeyCode.TAB);
        await(stage::getTitle, "test.cdg – Catwalk"::equals);
    }

    @Test
    void theKeysOfTheSuiteAndTheTableTakeTheKeyboardThere() {
        openText("pcg", "a :: s\nb :: s", "a\n*b");
        awaitText("#sentences-tab", "Sentences 1/2");
        shortcut(KeyCode.DIGIT7);
        robot.type(KeyCode.ENTER);
        await(() -> tab().session.sentence().get(), "b"::equals);
        shortcut(KeyCode.DIGIT5);
        await(() -> stage.getScene().getFocusOwner(), TableView.class::isInstance);
    }
}
