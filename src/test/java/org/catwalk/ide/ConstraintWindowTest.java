package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ConstraintWindowTest extends WindowTest {
    @Test
    void tagsLightUpTogether() {
        openSample("cycles.cclg");
        robot.moveTo(at("#reading", "1"));
        await(() -> figure("#reading").lit().size(), lit -> lit == 3);
    }

    @Test
    void aNodeOfTheDerivationShowsItsMatrix() {
        openSample("agreement.cclg");
        robot.clickOn("Derivation").clickOn(at("#reading", "n"));
        await(() -> drawn("#reading"), texts -> texts.containsAll(List.of("dogs, n", "dog", "pl")));
    }

    @Test
    void aClashShowsAsTwoMatricesAndAdviceMendsIt() {
        openText("cclg", """
                Base_Categories s = fs->bool, np = fs->bool;
                lex lei, np, \\x. x.pred=she & x.num=sg;
                lex dorme, np\\s, \\S \\e. e.pred=sleep & S e.ag & e.ag.num=pl;
                lex dormono, np\\s, \\S \\e. e.pred=sleep & S e.ag & e.ag.num=pl;
                """, "lei dorme");
        awaitText("#verdict", "Rejected");
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of 3");
        robot.type(KeyCode.END);
        await(() -> drawn("#inset"), texts -> texts.containsAll(List.of("From “lei”", "From “dorme”", "sg", "pl")));
        shortcut(KeyCode.DIGIT8);
        await(
                () -> robot.lookup("#apply-0").tryQuery().isPresent()
                        && text("#explanation").contains("ag.num is sg from “lei”"),
                told -> told);
        press("#apply-0");
        awaitText("#verdict", "1 reading");
    }

    @Test
    void anUndeclaredFeatureIsMendedByItsFix() {
        openText(
                "cclg", "Base_Categories s = fs->bool;\nfeature case = nom, acc;\nlex he, s, \\x. x.case=nom;\n", "he");
        awaitText("#verdict", "1 reading");
        robot.interact(() -> editor().replaceText(editor().getText().replace("x.case", "x.csae")));
        await(() -> rows("#problems"), rows -> rows.size() == 1 && rows.get(0).contains("did you mean 'case'?"));
        robot.interact(() -> tab().problems().fixOne());
        await(() -> editor().getText(), text -> text.contains("x.case=nom"));
    }

    private void attach(int phrases) {
        openText("cclg", """
                Base_Categories s = fs->bool, np = fs->bool;
                lex kim, np, \\x. x.name=kim;
                lex waits, np\\s, \\S \\s. S s.subj;
                lex with, (np\\np)/np, \\O \\H \\x. H x.head & O x.obj;
                """, "");
        setSentence("kim" + " with kim".repeat(phrases) + " waits");
    }

    @Test
    void thirtyPhrasesEndWithTheirFirstReadingsAndNoCount() {
        attach(30);
        awaitText("#verdict", "At least 20 readings");
        await(() -> !tab().session.busy().get() && drawn("#reading").contains("subj"), done -> done);
    }

    @Test
    void twelvePhrasesShowAReadingWhileTheCountRuns() {
        attach(12);
        await(() -> tab().session.busy().get() && drawn("#reading").contains("subj"), early -> early);
        assertThat(fx(() -> text("#verdict"))).isEqualTo("Accepted; counting…");
    }

    @Test
    void aKeywordIsCompletedBeforeTheFileHasIt() {
        openText("cclg", "Base_Categories s = fs->bool;\nlex go, s, true;\n", "go");
        awaitText("#verdict", "1 reading");
        robot.interact(() -> editor().appendText("transf"));
        caretAfter("transf");
        robot.interact(() -> tab().editor.complete());
        await(() -> editor().getText(), text -> text.endsWith("\ntransformation"));
    }

    @Test
    void aPrunedItemCanBeSteppedInto() {
        openSample("agreement.cclg");
        setSentence("her sleeps");
        awaitText("#verdict", "Rejected");
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of 4");
        await(() -> drawn("#inset"), texts -> texts.contains("female"));
        robot.type(KeyCode.END);
        await(() -> drawn("#chart"), texts -> texts.contains("s"));
        robot.clickOn("#step-into");
        await(() -> rows("#inner-steps"), rows -> rows.contains("1  beta (1)"));
        robot.type(KeyCode.END);
        await(() -> text("#inner-sentence"), text -> text.contains("subj.case is acc from “her”"));
        robot.type(KeyCode.ESCAPE);
        await(() -> figure("#chart").isFocused(), focused -> focused);
    }
}
