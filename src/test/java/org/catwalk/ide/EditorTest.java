package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EditorTest extends WindowTest {
    private Collection<String> styleAt(String text) {
        return editor().getStyleOfChar(editor().getText().indexOf(text));
    }

    @Test
    void tokensAreColouredAndBracketsMatched() {
        openText("pcg", "w :: (α\\s)/α % note", "w");
        find("#editor");
        await(() -> styleAt("α"), styles -> styles.contains("variable"));
        assertThat(fx(() -> styleAt("note"))).containsExactly("comment");
        caretAfter("s)");
        await(() -> styleAt("("), styles -> styles.contains("partner"));
    }

    @Test
    void anErrorIsUnderlinedListedAndUndone() {
        openSample("first.pcg");
        caretAfter("cat, dog      :: n");
        robot.write("!");
        await(() -> styleAt("!"), styles -> styles.contains("error"));
        caretAfter("goal");
        robot.clickOn(fx(() -> robot.lookup("#problems .list-cell").queryAll().stream()
                .filter(cell -> !((ListCell<?>) cell).isEmpty())
                .findFirst()
                .orElseThrow()));
        assertThat(fx(() -> editor().getCaretPosition()))
                .isEqualTo(fx(() -> editor().getText().indexOf('!')));
        shortcut(KeyCode.Z);
        awaitText("#verdict", "1 reading");
    }

    @Test
    void linesFarDownAreColouredWhenScrolledTo() {
        String text =
                IntStream.range(0, 2000).mapToObj(i -> "w" + i + " :: s\n").collect(Collectors.joining()) + "goal s";
        openText("pcg", text, "w1");
        awaitText("#verdict", "1 reading");
        robot.interact(() -> editor().showParagraphAtBottom(2000));
        await(() -> styleAt("goal"), styles -> styles.contains("keyword"));
    }

    @Test
    void aVeryLongLineIsColouredAtItsStartAndAtItsError() {
        openText("pcg", "w :: α" + "/s".repeat(2000) + "/β", "w");
        find("#editor");
        robot.interact(() -> editor().appendText("!"));
        await(() -> styleAt("!"), styles -> styles.contains("error"));
        assertThat(fx(() -> styleAt("α"))).contains("variable");
        assertThat(fx(() -> styleAt("β"))).isEmpty();
    }

    @Test
    void theEditorAndTheProofLightEachOtherUp() {
        openSample("first.pcg");
        robot.clickOn(at("#reading", "hungry"));
        await(() -> styleAt("small, hungry"), styles -> styles.contains("linked"));
        robot.doubleClickOn(at("#reading", "feeds"));
        await(() -> editor().getText(editor().getCurrentParagraph()), line -> line.startsWith("sees, feeds"));
        caretAfter("cat, dog");
        await(
                () -> figure("#reading").lit().stream()
                        .map(spot -> spot.origin().from())
                        .distinct()
                        .toList(),
                List.of(4)::equals);
    }

    @Test
    void aCommentIsColouredOnAllItsLines() {
        openText("acg", "(* one\ntwo *) signature X = S : type; end", "");
        find("#editor");
        await(() -> styleAt("two"), styles -> styles.contains("comment"));
    }
}
