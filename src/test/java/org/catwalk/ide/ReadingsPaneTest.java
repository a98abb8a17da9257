package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.catwalk.analysis.Expectation;
import org.catwalk.figure.drawing.Ink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingsPaneTest extends WindowTest {
    @Test
    void readingsViewsAndTermsCanBeSwitched() {
        openSample("english.pcg");
        String first = fx(() -> text("#headline"));
        robot.clickOn("#next-reading");
        await(() -> text("#headline"), headline -> !headline.equals(first));
        robot.clickOn("#terms");
        await(() -> drawn("#reading"), texts -> texts.contains("a(telescope)"));
        robot.clickOn("Sequents");
        await(() -> drawn("#reading"), texts -> texts.contains("np → np"));
        robot.clickOn("Tree");
        await(() -> drawn("#reading"), texts -> texts.contains("s") && !texts.contains("/E"));
    }

    @Test
    void anyOfAstronomicallyManyReadingsCanBeHadByNumber() {
        openSample("english.pcg");
        setSentence("John saw a man" + " with a telescope".repeat(38));
        awaitText("#verdict", "680,425,371,729,975,800,390 readings");
        await(() -> text("#headline"), headline -> headline.length() > 500);
        String first = fx(() -> text("#headline"));
        TextField number = (TextField) find("#reading-number");
        robot.clickOn(number)
                .interact(() -> number.setText("100,000,000,000,000,000,000"))
                .type(KeyCode.ENTER);
        await(() -> text("#headline"), headline -> !headline.equals(first));
    }

    @Test
    void aFigureZoomsAndFolds() {
        openSample("first.pcg");
        Point2D rule = at("#reading", "\\E");
        double fitted = fx(() -> figure("#reading").scale());
        robot.clickOn("#zoom-in");
        await(() -> figure("#reading").scale(), scale -> scale > fitted);
        robot.clickOn("#zoom-fit");
        await(() -> figure("#reading").scale(), scale -> scale == fitted);
        robot.clickOn(rule);
        await(() -> drawn("#reading"), texts -> texts.contains("⋮"));
    }

    @Test
    void whereThereIsNoReadingThePaneSaysWhy() {
        openSample("first.pcg");
        setSentence("bob runs");
        await(() -> text("#explanation"), text -> text.contains("“bob”") && text.contains("“Bob”"));
        setSentence("the cat");
        await(() -> text("#explanation"), text -> text.contains("“the cat” is np."));
        robot.clickOn("#goal").write("np");
        awaitText("#verdict", "1 reading");
        robot.write("/");
        await(() -> text("#explanation"), text -> text.startsWith("The goal 'np/' cannot be read"));
        setSentence(" ");
        await(() -> text("#explanation"), text -> text.startsWith("Type a sentence"));
    }

    @Test
    void theAlgorithmCanBeChosen() {
        openSample("first.pcg");
        assertThat(find("#algorithm").getParent().isVisible()).isFalse();
        robot.clickOn("#options").clickOn("#algorithm").clickOn("chart");
        await(() -> tab().results.stepper.algorithm().orElseThrow().name(), "chart"::equals);
    }

    @Test
    void aLongParseCanBeCancelled() {
        openText(
                "pcg",
                "new :: t/c\nf :: (t/α)\\(t/(α*a))\nf :: (t/α)\\(t/(α*b))",
                "--algorithm chart\nnew" + " f".repeat(60));
        Button cancel = (Button) find("#cancel");
        await(() -> cancel.getParent().isVisible(), visible -> visible);
        robot.interact(cancel::fire);
        awaitText("#verdict", "Undecided");
    }

    @Test
    void twoReadingsAreComparedAndOneIsKept() {
        openSample("english.pcg");
        robot.clickOn("#reading-menu").clickOn("Show beside another reading");
        awaitText("#reading-title", "Reading 1");
        awaitText("#other-reading-title", "Reading 2");
        assertThat(fx(() -> drawn("#other-reading"))).contains("telescope").isNotEqualTo(fx(() -> drawn("#reading")));
        await(
                () -> figure("#other-reading")
                        .localToScene(0, 0)
                        .subtract(figure("#reading").localToScene(0, 0)),
                apart -> apart.getX() > 200 && apart.getY() == 0);
        press("#stack-readings");
        await(
                () -> figure("#other-reading")
                        .localToScene(0, 0)
                        .subtract(figure("#reading").localToScene(0, 0)),
                apart -> apart.getX() == 0 && apart.getY() > 100);
        assertThat(fx(() -> text("#headline")).lines()).hasSize(2);
        robot.clickOn("#stop-comparing").clickOn("#next-reading");
        await(() -> tab().readings.job().running().get(), running -> !running);
        robot.clickOn("#reading-menu").clickOn("Keep this reading in the suite");
        await(() -> text("#kept"), remark -> !remark.isEmpty());
        assertThat(fx(() -> tab().session.document().suite().expectations()))
                .map(Expectation::meaning)
                .contains(Optional.of(fx(() -> text("#headline"))));
    }

    @Test
    void aLongSentenceStartsLegibleAndScrollsSideways() {
        openText("cdg", "v :: [S/dependent*]\nword :: dependent", "v" + " word".repeat(17));
        await(() -> drawn("#reading"), texts -> texts.contains("word"));
        await(() -> figure("#reading").scale() * Ink.LOCAL_ARC.size(), pixels -> pixels == 9);
        double before = fx(() -> figure("#reading").locate(0, 0).getX());
        robot.moveTo("#reading").scroll(3, VerticalDirection.DOWN).scroll(1, VerticalDirection.UP);
        await(() -> figure("#reading").locate(0, 0).getX(), x -> x < before);
    }

    @Test
    void aFigureGoesToAFileOrTheClipboardButNeverOverItsGrammar(@TempDir Path folder) throws IOException {
        Path grammar = Files.writeString(folder.resolve("g.cdg"), "hungry :: S");
        answers.path = grammar;
        shortcut(KeyCode.O);
        setSentence("hungry");
        await(() -> drawn("#reading"), texts -> texts.contains("hungry"));
        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        press("#export-save");
        awaitText(
                "#export-status",
                "It was not saved: g.cdg is one of the files that the figure comes from. Choose another name.");
        assertThat(grammar).hasContent("hungry :: S");
        answers.path = folder.resolve("arcs.svg");
        press("#export-save");
        awaitText("#export-status", "Saved arcs.svg.");
        assertThat(Files.readString(answers.path)).contains(">hungry<");
        ChoiceBox<?> form = (ChoiceBox<?>) find("#export-form");
        robot.interact(() -> form.getSelectionModel()
                .select(form.getItems().stream().map(String::valueOf).toList().indexOf("LaTeX snippet")));
        press("#export-copy");
        awaitText("#export-status", "Copied.");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).contains("\\begin{dependency}");
    }
}
