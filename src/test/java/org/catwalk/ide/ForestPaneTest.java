package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.catwalk.ide.control.FigureView;
import org.catwalk.source.Origin;
import org.junit.jupiter.api.Test;

class ForestPaneTest extends WindowTest {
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
}
