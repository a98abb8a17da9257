package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;
import org.junit.jupiter.api.Test;

class MeaningWindowTest extends WindowTest {
    private static final String EVERY_SOME = "∀x.(farmer(x) → ∃y.(dog(y) ∧ feed(x,y)))";

    private void openFarm(String sentence, String page) {
        openSample("farm.lambek");
        setSentence(sentence);
        turnTo(page);
    }

    private void turnTo(String page) {
        assertThat(fx(() -> tab().results.show(page))).isTrue();
    }

    private void editModel(String old, String now) {
        robot.interact(() -> tab().session
                .document()
                .model()
                .set(tab().session.document().model().get().replace(old, now)));
    }

    /** Waits until all the text that shows inside a node has each of these parts. */
    private void awaitWords(String query, String... parts) {
        await(
                () -> robot.lookup(query).tryQuery().stream()
                        .flatMap(node -> node.lookupAll("*").stream())
                        .filter(node -> node instanceof Text
                                && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                        .allMatch(Node::isVisible))
                        .map(node -> ((Text) node).getText())
                        .collect(Collectors.joining(" ")),
                text -> Stream.of(parts).allMatch(text::contains));
    }

    @Test
    void truthFollowsTheModelAsItIsEditedAndIsNeverStale() {
        openFarm("every dog barks", "Readings");
        awaitText("#truth-line", "false (counterexample s)");
        editModel("bark => {r}", "bark => {r, s}");
        awaitText("#truth-line", "true");
        editModel("bark => {r, s}", "bark => {r, s");
        awaitText("#truth-line", "The model has errors, so no truth value is shown.");
    }

    @Test
    void aProofShowsTypesAndDenotationsInEitherNotation() {
        openFarm("every dog barks", "Readings");
        robot.interact(() -> tab().readings.terms().set(true));
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of("∀x.(dog(x) → bark(x))", "⟨⟨e,t⟩,t⟩")));
        Point2D noun = at("#reading", "n");
        robot.moveTo(noun);
        // A tooltip starts its delay at the first move after its text has come.
        for (int i = 0; i < 10; i++) {
            robot.sleep(30).moveTo(noun.add(i % 2, 1));
        }
        await(
                () -> robot.listWindows().stream()
                        .filter(Tooltip.class::isInstance)
                        .map(tip -> ((Tooltip) tip).getText())
                        .toList(),
                tips -> tips.contains("Denotes {r, s}"));
        press("#signs");
        await(() -> drawn("#reading"), texts -> texts.contains("all(λx. implies(dog(x), bark(x)))"));
    }

    @Test
    void whyUnfoldsToTheFactsAndAMissingConstantOffersItsLine() {
        openFarm("every dog barks", "Readings");
        awaitText("#truth-line", "false (counterexample s)");
        press("#why-truth");
        awaitWords("#why", "x = s", "s is in dog", "s is not in bark");
        await(() -> drawn("#model-picture"), texts -> texts.contains("feed"));
        assertThat(fx(() -> figure("#model-picture").drawing().shapes()))
                .filteredOn(shape -> shape instanceof Shape.Panel panel && panel.fill() == Tone.NOTICE_WASH)
                .hasSize(1);
        press("#predicate-feed");
        await(() -> drawn("#model-picture"), texts -> !texts.contains("feed"));
        editModel("bark => {r}\n", "");
        awaitWords("#why", "the model has no line for 'bark'");
        press("#add-to-model");
        await(() -> tab().session.document().model().get(), text -> text.endsWith("bark => {}\n"));
    }

    @Test
    void theArrowKeysStepThroughAReduction() {
        openFarm("Ann feeds Rex", "Meaning");
        awaitText("#reduction-place", "Step 1 of 2");
        awaitWords("#reduction-reason", "rex", "in place of");
        robot.push(KeyCode.RIGHT);
        awaitText("#reduction-place", "Step 2 of 2");
        awaitWords("#reduction-reason", "ann");
    }

    @Test
    void aStudentTriesTheStepsAndIsToldTheSlip() {
        openFarm("Ann feeds Rex", "Meaning");
        awaitText("#reduction-place", "Step 1 of 2");
        press("#try-it");
        assertThat(fx(() -> robot.lookup("#reduction").tryQuery())).isEmpty();
        press("#exercise-hint");
        assertThat(fx(() -> ((Labeled) robot.lookup("#exercise .argument").query()).getText()))
                .isEqualTo("rex");
        answer("(\\x. feed(x, ann))(rex)", "order: ");
        answer("(\\x. feed(x, rex))(ann)", "right: Right.");
        answer("feed(ann, rex)", "right: Right, and this is the normal form.");
    }

    private void answer(String term, String verdict) {
        fill("#exercise-answer", term);
        press("#exercise-check");
        await(() -> text("#exercise-verdict"), text -> text.startsWith(verdict));
    }

    @Test
    void readingsAreToldApartAndTheCountermodelIsSaved() throws IOException {
        openFarm("every farmer feeds a dog", "Compare");
        awaitWords("#findings", EVERY_SOME, "2 is stronger than 1", "No countermodel with up to 4 individuals.");
        press("#draw-fuller-0");
        await(() -> drawn("#model-picture"), texts -> texts.contains("b"));
        answers.path = settings.resolve("two.model");
        press("#save-countermodel");
        awaitText("#countermodel-caption", "Saved as two.model");
        assertThat(Files.readString(answers.path)).contains("farmer => {a, b}");
    }

    @Test
    void anArgumentIsCheckedAndALongSearchCanBeCancelled() {
        openText("pcg", "onto :: s : ∀y. ∃x. next(x) = y\ninto :: s : ∀x y. next(x) = next(y) → x = y", "into");
        await(() -> text("#verdict"), verdict -> verdict.contains("reading"));
        turnTo("Compare");
        robot.clickOn("An argument");
        TextArea premises = (TextArea) find("#premises");
        robot.interact(() -> premises.setText("into"));
        fill("#conclusion", "onto");
        press("#find-countermodel");
        awaitWords("#findings", "That is no proof");
        Spinner<?> size = (Spinner<?>) find("#max-size");
        robot.interact(() -> size.increment(26));
        awaitWords("#comparing", "Trying");
        press("#cancel-comparing");
        awaitWords("#findings", "The search did not finish.", "cancelled");
    }

    @Test
    void aGrammarWithoutMeaningsHasNoneOfThesePages() {
        openText("pcg", "a :: s", "a");
        await(() -> text("#verdict"), verdict -> verdict.contains("reading"));
        assertThat(fx(() -> robot.lookup(".page-bar .toggle-button").queryAll().stream()
                        .filter(Node::isVisible)
                        .map(tab -> ((Labeled) tab).getText())
                        .toList()))
                .contains("Readings")
                .doesNotContain("Meaning", "Truth", "Compare");
    }

    @Test
    void anAbstractGrammarHasTheSwitchForSignsToo() {
        openSample("garden.acg");
        List<String> signed = fx(() -> drawn("#reading"));
        assertThat(signed).anyMatch(text -> text.contains("∧") || text.contains("→"));
        robot.clickOn("#signs");
        await(() -> drawn("#reading"), texts -> !texts.equals(signed));
    }
}
