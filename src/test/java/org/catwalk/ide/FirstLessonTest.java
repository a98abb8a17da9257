package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FirstLessonTest extends WindowTest {
    private static final String MEANING = "see(Ik, Cecilia, help(Henk, feed(hippos)))";

    @Test
    void aStudentStepsThroughDutchThenBreaksAnEntryAndMendsIt() {
        assertThat(stage.getTitle()).contains("Catwalk");
        press("#sample-dutch-pcg");
        awaitText("#headline", MEANING);

        robot.clickOn("Steps");
        awaitText("#place", "1 of 34");
        assertThat(fx(() -> rows("#side-table"))).isEmpty();
        robot.type(KeyCode.END);
        awaitText("#place", "34 of 34");
        await(() -> rows("#side-table"), List.of("α(6,6,8):  n", "α(5,5,8):  n⊗α(6,6,8)")::equals);
        robot.type(KeyCode.LEFT, 20);
        await(() -> rows("#side-table").size(), size -> size == 1);
        robot.type(KeyCode.HOME);
        await(() -> rows("#side-table"), List::isEmpty);

        robot.clickOn("Readings");
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of("zag", "α := n⊗n", "c")));

        caretAfter("voeren :: n\\i");
        robot.type(KeyCode.BACK_SPACE);
        await(() -> rows("#problems"), List.of("15:14  expected a category, but found ':'")::equals);
        assertThat(fx(() -> text("#verdict"))).contains("last good result");
        await(() -> robot.lookup(".results").query().getOpacity(), opacity -> opacity < 0.6);

        robot.write("i");
        awaitText("#verdict", "1 reading");
        await(() -> robot.lookup(".results").query().getOpacity(), opacity -> opacity == 1);
        awaitText("#headline", MEANING);
    }
}
