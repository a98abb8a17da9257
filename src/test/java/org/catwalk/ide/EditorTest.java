package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import org.catwalk.formalism.Formalisms;
import org.catwalk.ide.gallery.Sample;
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

    @Test
    void namesAreCompletedFoundRenamedAndFixed() {
        openText("pcg", "w :: s/nuon % noun\nv :: noun/noun", "w");
        press(".quick-fix");
        await(() -> editor().getText(), text -> text.startsWith("w :: s/noun"));
        await(() -> rows("#problems"), List::isEmpty);
        caretAfter("v :: no");
        robot.type(KeyCode.F12);
        assertThat(fx(() -> editor().getCaretPosition())).isEqualTo(7);
        robot.type(KeyCode.F2);
        awaitText("#matches", "1 of 3");
        robot.write("s").type(KeyCode.ENTER);
        await(() -> text("#find-refusal"), why -> why.startsWith("Line 1 has “s” already"));
        fill("#replacement", "a b");
        robot.type(KeyCode.ENTER);
        await(() -> text("#find-refusal"), why -> why.startsWith("“a b” would make an error on line 1"));
        fill("#replacement", "n");
        robot.type(KeyCode.ENTER);
        await(() -> editor().getText(), "w :: s/n % noun\nv :: n/n"::equals);
        caretAfter("n/n");
        robot.write("\\oti").push(KeyCode.CONTROL, KeyCode.SPACE);
        shortcut(KeyCode.SLASH);
        assertThat(fx(() -> editor().getText())).endsWith("\n% v :: n/n⊗");
    }

    @Test
    void findTakesWholeWordsAndPatternsAndTabLeadsToReplace() {
        openText("pcg", "n :: np/n\nné :: n\nx :: s", "");
        caretAfter("n");
        shortcut(KeyCode.F);
        robot.write("n");
        await(() -> text("#matches"), count -> count.endsWith("of 5"));
        press("#whole-word");
        await(() -> text("#matches"), count -> count.endsWith("of 3"));
        press("#find-pattern");
        fill("#find", "(np");
        awaitText("#find-refusal", "This is not a pattern yet: unclosed group.");
        fill("#find", "(\\w+)/(\\w+)");
        robot.type(KeyCode.TAB).write("$2\\$1");
        press("#replace-all");
        assertThat(fx(() -> editor().getText())).startsWith("n :: n\\np\n");
        robot.push(KeyCode.CONTROL, KeyCode.G).write("3").type(KeyCode.ENTER);
        assertThat(fx(() -> editor().getCurrentParagraph())).isEqualTo(2);
    }

    private Bounds placeOf(int offset) {
        return editor().getCharacterBoundsOnScreen(offset, offset + 1).orElseThrow();
    }

    @Test
    void hebrewNamesKeepTheirOrderInACategory() {
        String line = "ראה :: (שם\\משפט)/עצם";
        openText("pcg", line, "");
        find("#editor");
        await(() -> styleAt("\\"), styles -> styles.contains("isolate"));
        List<Integer> leftToRight = Stream.of("ה", "א", ":", "(", "ם", "ש", "\\", "ט", "מ", ")", "/", "צ", "ע")
                .map(line::indexOf)
                .toList();
        await(
                () -> leftToRight.stream()
                        .sorted(Comparator.comparingDouble(
                                offset -> placeOf(offset).getCenterX()))
                        .toList(),
                leftToRight::equals);
        assertThat(fx(() -> editor().getText())).isEqualTo(line);
    }

    @Test
    void aWrappedLineHangsAndWrappingCanBeSwitchedOff() {
        String line = "word, ".repeat(20) + "last :: s";
        openText("pcg", line, "");
        find("#editor");
        Callable<Optional<Integer>> secondLine = () -> IntStream.range(1, line.length() - 1)
                .boxed()
                .filter(at -> line.charAt(at) == 'o'
                        && editor().getCharacterBoundsOnScreen(at, at + 1)
                                .filter(place -> place.getMinY() > placeOf(1).getCenterY())
                                .isPresent())
                .findFirst();
        await(
                () -> secondLine
                        .call()
                        .map(at -> (placeOf(at).getMinX() - placeOf(1).getMinX())
                                / (placeOf(2).getMinX() - placeOf(1).getMinX())),
                columns -> columns.isPresent() && Math.round(columns.get()) == 3);
        robot.interact(() -> workbench.frame.appearance().wrap.set(false));
        await(secondLine, Optional::isEmpty);
    }

    @Test
    void aKeywordIsCompletedBeforeTheFileHasIt() {
        robot.interact(() -> workbench.add(
                Sample.template(Formalisms.find("g.cclg").orElseThrow()).copy()));
        find("#editor");
        robot.interact(() -> {
            editor().appendText("\ntransf");
            tab().editor.complete();
        });
        assertThat(fx(() -> editor().getText())).endsWith("\ntransformation");
    }

    @Test
    void aNameWithAHyphenIsCompletedAfterIt() {
        robot.interact(() -> workbench.add(
                Sample.template(Formalisms.find("g.cdg").orElseThrow()).copy()));
        find("#editor");
        robot.interact(() -> editor().appendText("\nread :: inf-obj\nlikes :: [S/inf-o"));
        await(() -> tab().session.checked().getValue().names("inf-"), names -> names.contains("inf-obj"));
        robot.interact(() -> tab().editor.complete());
        assertThat(fx(() -> editor().getText())).endsWith("[S/inf-obj");
    }
}
