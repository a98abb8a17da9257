package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TextField;
import org.catwalk.Examples;
import org.catwalk.ide.model.Document;
import org.junit.jupiter.api.Test;

class WhyNotTest extends WindowTest {
    private static final String GRAMMAR = "Ana, Luis :: np\nun :: np/n\nlibro :: n\nve, da :: (np\\s)/np % verbos\n";
    private static final String SUITE = "Ana da Luis un libro\nAna ve un libro\n";

    private void awaitAdvice() {
        await(() -> text("#advice-0") + "|" + text("#advice-status"), shown -> shown.matches(".+\\|"));
    }

    @Test
    void adviceIsShownLitAppliedAndUndoneInOneStep() {
        openText("pcg", GRAMMAR, SUITE);
        awaitAdvice();
        assertThat(fx(() -> text("#explanation")))
                .startsWith("“da” takes one np on its right")
                .contains("“un libro” is np.");
        assertThat(fx(() -> drawn("#phrases"))).containsExactly("Ana", "da", "Luis", "un", "libro", "s", "np");
        assertThat(fx(() -> robot.lookup("It mends 1 suite line.").queryAll())).isNotEmpty();
        robot.clickOn("#advice-0");
        assertThat(fx(() -> tab().session.litStatements()))
                .map(span -> GRAMMAR.substring(span.start(), span.end()))
                .containsExactly("ve, da :: (np\\s)/np % verbos");
        assertThat(fx(() -> figure("#phrases").lit()))
                .map(region -> region.origin().from())
                .containsExactly(1);
        robot.clickOn("#apply-0");
        await(() -> drawn("#reading"), texts -> texts.contains("((np\\s)/np)/np"));
        robot.interact(() -> editor().undo());
        assertThat(fx(() -> editor().getText())).isEqualTo(GRAMMAR);
    }

    @Test
    void adviceChangesTheSentenceOrTheGoal() {
        openText("pcg", GRAMMAR, "");
        setSentence("ana ve Luis");
        awaitAdvice();
        press("#apply-0");
        await(() -> tab().session.sentence().get(), "Ana ve Luis"::equals);
        setSentence("un libro");
        await(() -> text("#advice-0"), "Set the goal to np."::equals);
        press("#apply-0");
        await(() -> drawn("#reading"), texts -> texts.contains("libro"));
        assertThat(((TextField) find("#goal")).getText()).isEqualTo("np");
    }

    @Test
    void thereIsNoAdviceWhileTheGrammarHasErrorsOrALessonWithholdsIt() {
        openText("pcg", GRAMMAR, SUITE);
        awaitAdvice();
        robot.interact(() -> editor().appendText("(("));
        awaitText("#advice-status", "Mend the errors in the grammar to get advice.");
        assertThat(fx(() -> robot.lookup("#apply-0").queryAll())).isEmpty();
        assertThat(fx(() -> text("#verdict"))).startsWith("The grammar has errors");
        await(() -> robot.lookup(".results").query().getOpacity(), opacity -> opacity < 0.6);
        robot.interact(() -> {
            tab().session.advising().set(false);
            editor().undo();
        });
        await(() -> text("#verdict") + text("#advice-status"), shown -> shown.startsWith("RejectedAdvice is off"));
        assertThat(fx(() -> text("#explanation"))).isEqualTo("The sentence is rejected.");
        assertThat(fx(() -> robot.lookup("#apply-0").queryAll())).isEmpty();
        robot.interact(() -> tab().session.advising().set(true));
        awaitAdvice();
    }

    @Test
    void aSentenceOrAReadingCanBeObjectedTo() {
        openText(
                "pcg",
                "Ana :: np\nduerme :: np\\s\nduerme :: (np\\s)/np\nhoy :: s\\s\nhoy :: (np\\s)\\(np\\s)\n",
                "Ana duerme hoy\nAna duerme\n");
        awaitText("#verdict", "2 readings");
        robot.clickOn("#reading-menu").clickOn("This reading is wrong");
        awaitAdvice();
        press("#apply-0");
        awaitText("#verdict", "1 reading");
        find("#reading");
        setSentence("Ana duerme Ana");
        await(() -> drawn("#reading"), texts -> texts.contains("(np\\s)/np"));
        robot.clickOn("Why not").clickOn("This should be rejected");
        awaitAdvice();
        press("#apply-0");
        await(() -> text("#explanation"), says -> says.startsWith("The sentence is rejected, as it should be."));
        assertThat(fx(() -> robot.lookup("#apply-0").queryAll())).isEmpty();
        assertThat(fx(() -> editor().getText())).contains("duerme :: np\\s");
    }

    @Test
    void whatToDoAboutAFileWithErrorsIsNotDimmed() {
        robot.interact(() ->
                workbench.add(new Document(Examples.grammar("pcg", GRAMMAR).formalism(), "bad.pcg", "a :: (", "a")));
        await(() -> text("#explanation"), says -> says.startsWith("Mend the errors"));
        assertThat(fx(() ->
                        robot.lookup(".results").query().getPseudoClassStates().toString()))
                .doesNotContain("stale");
    }
}
