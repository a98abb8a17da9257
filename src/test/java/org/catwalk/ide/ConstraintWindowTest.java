package org.catwalk.ide;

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
