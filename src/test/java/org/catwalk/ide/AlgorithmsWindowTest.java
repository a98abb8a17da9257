package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.catwalk.grammar.option.Settings;
import org.junit.jupiter.api.Test;

/** The sentence side shows what only some grammars and algorithms have. */
class AlgorithmsWindowTest extends WindowTest {
    private static final String WEIGHTED = """
:- S, NP
rules bank
they => NP
can => (S\\NP)/NP @ -2
can => (S\\NP)/(S\\NP) @ -0.5
fish => NP @ -0.25
fish => S\\NP @ -1
unknown lower *s => NP @ -3
""";

    @Test
    void weightedReadingsComeBestFirstAndGuessesAreMarked() {
        openText("ccg", WEIGHTED, "they can fish");
        awaitText("#score", "score −1.5");
        press("#next-reading");
        awaitText("#score", "score −2.25");
        setSentence("They can peas");
        awaitText("#verdict", "Rejected");
        robot.clickOn("#options").clickOn("#tokenize");
        awaitText("#score", "score −5");
        assertThat(fx(() -> text("#reading-remarks"))).startsWith("The lexicon lacks “peas”");
        assertThat(fx(() -> drawn("#reading"))).contains("they", "peas");
    }

    @Test
    void theAgendaOfAStarIsInTheOrderOfItsScores() {
        openText("ccg", WEIGHTED, "--algorithm astar\nthey can fish");
        awaitText("#score", "score −1.5");
        shortcut(KeyCode.DIGIT2);
        await(() -> rows("#agenda"), rows -> rows.size() == 4);
        assertThat(fx(() -> rows("#agenda")))
                .map(row -> row.replaceFirst("(?s).*\n *(\\S+) .*", "$1"))
                .containsExactly("−0.75", "−0.75", "−1.5", "−2.25");
        press("#last-step");
        await(() -> text("#step-sentence"), says -> says.endsWith("1 item never had to be taken."));
    }

    @Test
    void aReadingsDerivationsArePagedAndTwoPhrasesAreTried() {
        openText("ccg", ":- S, A, B\nrules textbook, no raising\nx => S/A\ny => A/B\nz => B", "x y z");
        awaitText("#derivation-total", "of 2");
        assertThat(fx(() -> drawn("#reading"))).doesNotContain(">B");
        robot.clickOn("Left-branching");
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of(">B", "S/B")));
        shortcut(KeyCode.DIGIT2);
        await(() -> text("#place"), place -> place.startsWith("1 of"));
        press("#last-step");
        robot.clickOn(at("#chart", "S/A"));
        robot.press(KeyCode.SHIFT).clickOn(at("#chart", "A/B")).release(KeyCode.SHIFT);
        await(
                () -> robot.lookup("#attempts .verdict").queryAll().stream()
                        .map(Node::getAccessibleText)
                        .toList(),
                rules -> rules.contains(">B applies"));
    }

    @Test
    void theVerdictAndAReadingDoNotWaitForTheCount() {
        openText(
                "ccg",
                ":- S, NP\nwe => NP\nsaw => (S\\NP)/NP\nit => NP\nnear => (NP\\NP)/NP\nnear => ((S\\NP)\\(S\\NP))/NP",
                "");
        robot.interact(() -> tab().session.settings().set(Settings.DEFAULT.with("max-items", "1000000000")));
        setSentence("we saw it" + " near it".repeat(22));
        awaitText("#verdict", "Accepted; counting…");
        await(() -> drawn("#reading"), texts -> texts.contains("S"));
        press("#cancel");
        await(() -> text("#verdict"), verdict -> verdict.startsWith("At least"));
    }

    @Test
    void aSecondOpinionStandsBesideTheVerdict() {
        openText("pcg", "Bob :: np\nruns :: np\\s", "--algorithm fig3\nBob runs");
        await(() -> text("#second-opinion"), says -> says.startsWith("Fig. 3 as printed accepts"));
        robot.interact(() -> tab().session.settings().set(Settings.DEFAULT));
        awaitText("#second-opinion", "");
    }

    @Test
    void viewsThatABeginnerDoesNotNeedAreInAMenu() {
        openText("cdg", "we :: subj\nsing :: [subj\\S]", "we sing");
        await(() -> drawn("#reading"), texts -> texts.contains("subj"));
        assertThat(fx(() -> robot.lookup("Projections").queryAll())).isEmpty();
        robot.clickOn("#other-views").clickOn("Projections");
        awaitText("#other-views", "Projections");
        assertThat(fx(() -> tab().readings.view().get().name())).isEqualTo("tests");
    }
}
