package org.catwalk.ide;

import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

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
        awaitText("#explanation", "The lexicon has no word “bob”. Did you mean “Bob”?");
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
        ChoiceBox<?> algorithm = (ChoiceBox<?>) find("#algorithm");
        robot.interact(() -> algorithm.getSelectionModel().selectLast());
        awaitText("#status-detail", "The chart algorithm runs, because it was asked for.");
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
}
