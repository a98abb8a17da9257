package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.FigureView;
import org.catwalk.source.Origin;
import org.junit.jupiter.api.Test;

class ForestPaneTest extends WindowTest {
    private static final String PHRASES = """
            :- S, NP
            we => NP
            saw => (S\\NP)/NP
            it => NP
            near => (NP\\NP)/NP
            near => ((S\\NP)\\(S\\NP))/NP
            """;

    private int answer(String id) {
        return Integer.parseInt(
                ((Button) find(id)).getText().replaceFirst("\\w+: ", "").replace(",", ""));
    }

    private boolean inSight(Origin phrase) {
        FigureView view = figure("#forest");
        return view.drawing().regions().stream()
                .filter(region -> region.origin().answersTo(phrase))
                .anyMatch(region -> view.getLayoutBounds()
                        .contains(view.locate(
                                region.bounds().centre(), region.bounds().middle())));
    }

    @Test
    void itStartsAtTheFirstQuestionAndScrollsToAnother() {
        openText(
                "pcg",
                "goal t\na :: s/s\nb :: s\nc :: s\\s\nlongconnective :: (s\\t)/u\nfillerword :: u/u\nagain :: u/s",
                "a b c longconnective" + " fillerword".repeat(14) + " again a b c");
        awaitText("#verdict", "4 readings");
        shortcut(KeyCode.DIGIT3);
        robot.moveTo(find("#question-0"));
        Origin first = fx(() -> tab().session.selection().get());
        await(() -> inSight(first), seen -> seen);
        int far = IntStream.range(1, 4)
                .filter(i ->
                        fx(() -> text("#question-" + i)).startsWith(first.from() < 3 ? "From word 20" : "From word 1,"))
                .findFirst()
                .orElseThrow();
        robot.clickOn("#question-" + far);
        Origin other = fx(() -> tab().session.selection().get());
        await(() -> inSight(other) && !inSight(first), seen -> seen);
        assertThat(answer("#yes-0")).isEqualTo(2);
        press("#yes-0");
        awaitText("#verdict", "2 of 4 readings");
        press("#take-back-0");
        awaitText("#verdict", "4 readings");
    }

    @Test
    void choicesAmongEndlesslyManyReadingsSayWhatWasCompared() {
        openText("pcg", "a :: s/s\nb :: s\nc :: s\\s\nε :: s/s", "a b c");
        awaitText("#verdict", "Infinitely many readings");
        awaitText("#reading-total", "of ∞");
        shortcut(KeyCode.DIGIT3);
        int yes = answer("#yes-0");
        assertThat(answer("#no-0")).isPositive().isEqualTo(30 - yes);
        press("#yes-0");
        awaitText("#verdict", yes + " of the first 30 readings");
    }

    @Test
    void aCountThatWasCutShortIsNeverTreatedAsTheTotal() {
        openText("ccg", PHRASES, "we saw it" + " near it".repeat(5));
        robot.interact(() -> tab().session.settings().set(Settings.DEFAULT.with("max-items", "300")));
        awaitText("#verdict", "At least 40 readings");
        awaitText("#reading-total", "of the first 40");
        shortcut(KeyCode.DIGIT3);
        awaitText("#forest-remark", "Only the first 40 readings are compared.");
        for (int i = 0; i < 6; i++) {
            assertThat(answer("#no-" + i)).isBetween(1, 39).isEqualTo(40 - answer("#yes-" + i));
        }
        int no = answer("#no-0");
        press("#no-0");
        awaitText("#verdict", no + " of the first 40 readings");

        robot.interact(() -> tab().session.settings().set(Settings.DEFAULT.with("max-items", "100")));
        awaitText("#verdict", "At least 1 reading");
        assertThat(fx(() -> robot.lookup("#yes-0").tryQuery())).isEmpty();
    }

    @Test
    void aDenseForestDrawsTheLinesThroughThePhraseThatIsClicked() {
        openText(
                "pcg",
                "we :: np\nsaw :: (np\\s)/np\nit :: np\nnear :: (np\\np)/np",
                "we saw it" + " near it".repeat(5));
        awaitText("#verdict", "42 readings");
        shortcut(KeyCode.DIGIT3);
        await(() -> robot.lookup("#forest-thinned").tryQuery().filter(Node::isVisible), Optional::isPresent);
        robot.clickOn("#forest").push(KeyCode.N);
        Origin first = fx(() -> tab().session.selection().get());
        List<Shape> before = fx(() -> figure("#forest").drawing().shapes());
        robot.push(KeyCode.N).push(KeyCode.N);
        await(() -> figure("#forest").drawing().shapes(), shapes -> !shapes.equals(before));
        assertThat(fx(() -> tab().session.selection().get())).isNotEqualTo(first);
    }
}
