package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import org.catwalk.Examples;
import org.catwalk.grammar.option.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbstractWindowTest extends WindowTest {
    private void choose(String list, String item) {
        ChoiceBox<?> box = (ChoiceBox<?>) find(list);
        robot.interact(() -> box.getSelectionModel().select(box.getItems().indexOf(item)));
    }

    @Test
    void everyAlgorithmCanBeSteppedThrough() {
        openSample("loves.acg");
        shortcut(KeyCode.DIGIT2);
        for (String algorithm : List.of("topdown", "tabulated", "chart", "sequent", "incremental", "slides")) {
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

    @Test
    void theStepperShowsTheItemsOfTheSlides() {
        openSample("loves.acg");
        robot.interact(() -> tab().session.settings().set(Settings.DEFAULT.with("algorithm", "slides")));
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of 14");
        press("#paper-notation");
        robot.interact(() -> tab().results.stepper.goTo(4));
        await(
                () -> robot.lookup(".prose").queryAll().stream()
                        .map(Node::getAccessibleText)
                        .toList()
                        .toString(),
                text -> text.contains("Y := J") && text.contains("⟨J, λz. John z, NP°⟩"));
    }

    @Test
    void adviceForANewWordEditsEveryBlockAsOneStep() {
        openSample("garden.acg");
        setSentence("Ada sings");
        robot.interact(((Button) find("Apply"))::fire);
        await(() -> text("#verdict"), verdict -> verdict.contains("1 reading"));
        assertThat(fx(() -> editor().getText())).contains("SINGS : np -> s", "SINGS := sings", "x + sings");
        robot.interact(() -> editor().undo());
        assertThat(fx(() -> editor().getText())).isEqualTo(Examples.sampleText("garden.acg"));
    }
}
