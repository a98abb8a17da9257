package org.catwalk.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import org.catwalk.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbstractWindowTest extends WindowTest {
    private void choose(String list, String item) {
        ChoiceBox<?> box = (ChoiceBox<?>) find(list);
        robot.interact(() -> box.getSelectionModel().select(box.getItems().indexOf(item)));
    }

    @Test
    void allFiveAlgorithmsCanBeSteppedThrough() {
        openSample("loves.acg");
        shortcut(KeyCode.DIGIT2);
        for (String algorithm : List.of("topdown", "tabulated", "chart", "sequent", "incremental")) {
            int steps = Examples.steps(Examples.sample("loves.acg"), "John loves Mary", "algorithm", algorithm)
                    .size();
            choose("#algorithm", algorithm);
            await(
                    () -> text("#status-detail") + text("#place"),
                    text -> text.contains(algorithm + " algorithm") && text.endsWith(" of " + steps));
            robot.clickOn("#last-step");
            awaitText("#place", steps + " of " + steps);
        }
    }

    @Test
    void aClickInTheGraphPicksTheLexiconToGenerateWith() {
        openSample("scope.acg");
        robot.clickOn("Profile");
        await(
                () -> drawn("#reading").stream()
                        .filter(text -> text.contains("LOVES"))
                        .count(),
                lines -> lines == 2);
        robot.clickOn("Realizations").clickOn("Lexicons").clickOn(at("#overview", "meaning"));
        choose("#input", "term");
        setSentence("sleep k");
        await(() -> drawn("#reading"), texts -> texts.contains("kim sleeps"));
    }

    @Test
    void aFileToLoadFirstIsRemembered(@TempDir Path folder) throws IOException {
        Files.writeString(settings.resolve("settings.json"), "{ damaged");
        Path main = Files.writeString(folder.resolve("main.acg"), "lexicon l (X) : X = S := S; end");
        answers.path = main;
        shortcut(KeyCode.O);
        await(() -> text("#verdict"), verdict -> verdict.contains("errors"));
        answers.path = Files.writeString(folder.resolve("x.acg"), "signature X = S : type; end");
        robot.clickOn("_File").clickOn("Load Another File First…");
        await(() -> text("#status"), status -> status.contains("1 lexicon"));
        shortcut(KeyCode.W);
        answers.path = main;
        shortcut(KeyCode.O);
        await(() -> text("#status"), status -> status.contains("1 lexicon"));
    }
}
