package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.catwalk.Examples;
import org.catwalk.analysis.EntryRow;
import org.catwalk.formalism.Formalisms;
import org.catwalk.ide.control.Thumbnail;
import org.catwalk.ide.gallery.Sample;
import org.catwalk.ide.model.Preferences;
import org.catwalk.lesson.Lesson;
import org.junit.jupiter.api.Test;

class FrameTest extends WindowTest {
    @Test
    void theCardsOnTheFirstScreenGetTheirFiguresWithoutScrolling() {
        // This window keeps its first size, so nothing but its first layout can bring the cards into sight.
        Stage fresh = fx(Stage::new);
        Workbench other = fx(() -> new Workbench(fresh, answers, new Preferences(settings.resolve("other.json"))));
        robot.interact(fresh::show);
        try {
            Thumbnail first = (Thumbnail) fx(() -> fresh.getScene().lookup("#sample-first-pcg .thumbnail"));
            await(() -> Examples.texts(first.drawing()), texts -> texts.contains("Alice"));
        } finally {
            robot.interact(other::quit);
        }
    }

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
        await(() -> ((EntryRow) table.getItems().get(0)).weight(), "-3"::equals);
        robot.type(KeyCode.DOWN, KeyCode.ENTER).write("1").type(KeyCode.ENTER);
        await(() -> tab().editor.area().getText(), text -> text.endsWith("b :: s @ 1"));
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

    @Test
    void noButtonIsClippedInASmallWindowWithALessonOpen() {
        robot.interact(() -> {
            stage.setWidth(1024);
            stage.setHeight(700);
            workbench.teach(Lesson.builtIn().get(0));
        });
        await(() -> text("#sentences-tab"), title -> title.contains("/"));
        shortcut(KeyCode.F);
        press("#sentences-tab");
        for (KeyCode page : List.of(KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT4, KeyCode.DIGIT5, KeyCode.DIGIT6)) {
            shortcut(page);
            await(
                    () -> Stream.of(tab().grammar, tab().results)
                            .flatMap(FrameTest::clipped)
                            .toList(),
                    List::isEmpty);
        }
        assertThat(fx(() -> tab().getContent().getLayoutBounds().getWidth())).isBetween(600.0, 800.0);
    }

    private static Stream<Node> clipped(Region side) {
        Bounds room = side.localToScene(side.getLayoutBounds());
        return side.lookupAll("*").stream()
                .filter(node -> node instanceof ButtonBase
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                .filter(node -> {
                    Bounds place = node.localToScene(node.getLayoutBounds());
                    return place.getMinX() < room.getMinX() - 1
                            || place.getMaxX() > room.getMaxX() + 1
                            || place.getWidth() < node.prefWidth(-1) - 1;
                });
    }

    /** A modal dialog freezes its owner's size, and some desktops then un-maximize the owner. */
    @Test
    void aDialogOverAMaximizedWindowIsNotModalButStillBlocksIt() {
        Stage dialog = fx(() -> {
            stage.setMaximized(true);
            new SystemDialogs(stage).showError("What", "Why");
            return (Stage) Window.getWindows().get(Window.getWindows().size() - 1);
        });
        assertThat(dialog.getModality()).isEqualTo(Modality.NONE);
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        robot.interact(dialog::close);
        robot.interact(() -> stage.setMaximized(false));
        openText("pcg", "a :: s", "a");
        awaitText("#verdict", "1 reading");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void aNewCcgHasTheTextbookRulesAndItsTableAddsInItsNotation() {
        robot.interact(() -> workbench.add(
                Sample.template(Formalisms.find("g.ccg").orElseThrow()).copy()));
        assertThat(fx(() -> editor().getText())).contains("\nrules textbook\n");
        shortcut(KeyCode.DIGIT5);
        TableView<?> table = (TableView<?>) find("#lexicon-table");
        await(() -> table.getItems().size(), rows -> rows > 0);
        fill("#new-0", "Sue");
        fill("#new-1", "NP");
        press("#add-entry");
        await(() -> tab().editor.area().getText(), text -> text.endsWith("\nSue := NP\n"));
    }

    @Test
    void theDividerComesBackAfterALecture() {
        openText("pcg", "a :: s", "a");
        robot.interact(() -> tab().present(true));
        robot.interact(() -> tab().present(false));
        await(() -> tab().grammar.getWidth() / stage.getWidth(), share -> Math.abs(share - 0.35) < 0.02);
        assertThat(fx(() -> ((SplitPane) tab().grammar.getParent().getParent()).getDividerPositions()[0]))
                .isBetween(0.33, 0.37);
    }
}
