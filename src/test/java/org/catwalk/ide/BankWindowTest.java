package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.catwalk.figure.Difference;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.ide.model.bank.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BankWindowTest extends WindowTest {
    private static final String SLEEPS = "(<T S 0 2> (<L NP _ _ Ann NP>) (<L S\\NP _ _ sleeps S\\NP>) )\n";
    private static final String DUCKS =
            "(<T S 0 2> (<L NP _ _ Ann NP>) (<T S\\NP 0 2> (<L (S\\NP)/NP _ _ sees (S\\NP)/NP>) (<L NP _ _ ducks NP>) ) )\n";
    private static final String GRAMMAR = """
            :- S, NP
            rules bank
            Ann => NP
            sees => (S\\NP)/NP @ -3
            sees => S\\NP @ -1
            ducks => NP @ -0.5
            ducks => (S\\NP)\\(S\\NP) @ -1
            """;

    @TempDir
    Path folder;

    private void openBank(String name) {
        press("#bank-" + name.replace('.', '-'));
        await(() -> text("#bank-size"), size -> size.contains("words"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void openFiles(Path... files) {
        robot.interact(() -> workbench.open(List.of(files)));
    }

    private void turnToBank() {
        robot.interact(() -> workbench.tabs.getTabs().stream()
                .filter(BankTab.class::isInstance)
                .forEach(workbench.tabs.getSelectionModel()::select));
    }

    private void evaluate(String expected) {
        press("#evaluate");
        awaitText("#evaluate-status", expected);
    }

    private List<String> errorRows() {
        return ((TableView<?>) robot.lookup("#bank-errors").query())
                .getItems().stream()
                        .map(Findings.Row.class::cast)
                        .map(row -> row.words() + " " + row.gold() + " > " + row.found())
                        .toList();
    }

    @Test
    void searchFindsWordsCategoriesAndRules() {
        openBank("kitchen.auto");
        awaitText("#bank-found", "41 sentences");
        fill("#bank-search", "THE cat");
        awaitText("#bank-found", "3 of 41 sentences");
        await(() -> drawn("#gold-tree"), texts -> texts.contains("watches"));
        awaitText("#tree-place", "Tree 12, on line 24");
        fill("#bank-search", "(NP\\NP) / NP");
        awaitText("#bank-found", "12 of 41 sentences");
        fill("#bank-search", "unary");
        await(
                () -> rows("#bank-sentences"),
                rows -> rows.contains("the baker sells fresh bread") && !rows.contains("Maria sleeps"));
        fill("#bank-search", "coo");
        awaitText("#bank-found", "0 of 41 sentences");
        await(() -> drawn("#gold-tree"), List::isEmpty);
    }

    @Test
    void theSummaryLeadsToAnUnexplainedNodeWhichCanBeExported() throws IOException {
        openBank("kitchen.auto");
        robot.clickOn("Summary").clickOn(find("NP NP => NP"));
        awaitText("#unexplained", "No rule makes NP from NP and NP in “Tom the baker”.");
        await(() -> drawn("#gold-tree"), texts -> texts.contains("no rule"));
        answers.path = folder.resolve("tree.svg");
        press("#bank-export");
        press("#export-save");
        awaitText("#export-status", "Saved tree.svg.");
        assertThat(Files.readString(answers.path)).contains(">baker<", ">no rule<");
    }

    @Test
    void aBadTreeIsSkippedWithItsLineAndSeveralFilesShareATab() throws IOException {
        Path first = write("a.auto", SLEEPS + "(<T S 0 2> (<L NP _ _ Ann NP>)\n");
        Path second = write("b.auto", DUCKS);
        openFiles(first, second);
        awaitText("#bank-size", "2 trees · 5 words · 1 skipped (see Summary)");
        robot.clickOn("Ann sees ducks");
        awaitText("#tree-place", "Tree 1, on line 1 of b.auto");
        robot.clickOn("Summary");
        await(
                () -> rows("#bank-problems"),
                rows -> rows.size() == 1 && rows.get(0).startsWith("a.auto, line 2: "));
        openFiles(first, second);
        assertThat(fx(() -> workbench.tabs.getTabs().size())).isEqualTo(2);
    }

    @Test
    void aFileWithNoTreeSaysSo() throws IOException {
        openFiles(write("t.conllu", "1\tGo\n"));
        await(() -> text("#bank-fault"), fault -> fault.contains("t.conllu:1:1: ") && fault.contains("10 columns"));
    }

    @Test
    void anExtractedGrammarOpensWithTheBankAsItsSuite() {
        openBank("kitchen.conllu");
        robot.clickOn("Extract");
        press("#extract");
        await(() -> text("#verdict"), verdict -> verdict.contains("reading"));
        assertThat(fx(() -> tab().session.document().name().get())).isEqualTo("kitchen.cdg");
        assertThat(fx(() -> tab().session.document().suite().expectations())).hasSize(40);
        turnToBank();
        robot.clickOn("#extract-weights");
        press("#extract");
        await(
                () -> workbench
                        .current()
                        .get()
                        .map(tab -> tab.session.document().text().get())
                        .orElse(""),
                text -> text.contains(" @ -"));
    }

    @Test
    void anErrorLeadsToItsWeightsAndMendingOneRaisesTheScore() throws IOException {
        openText("ccg", GRAMMAR, "");
        openFiles(write("b.auto", DUCKS + SLEEPS));
        find("#bank-size");
        robot.clickOn("Evaluate");
        evaluate("Tested 2 sentences.");
        assertThat(fx(this::errorRows))
                .containsExactly("2  > no reading", "1 (S\\NP)/NP > S\\NP", "1 NP > (S\\NP)\\(S\\NP)");
        assertThat(fx(() -> text("#bank-score")))
                .startsWith("20.0% of words have the right category")
                .contains("50.0% of sentences have a reading");
        await(
                () -> text("#gold-reason"),
                reason -> reason.startsWith("The gold tree scores -3.5 and the best reading -2, so it has rank 2"));
        assertThat(fx(() -> text("#gold-differences"))).contains("“sees” should be (S\\NP)/NP, but is S\\NP.");
        await(() -> drawn("#gold-and-best"), texts -> texts.containsAll(List.of("Gold tree", "Best reading")));
        assertThat(fx(() -> figure("#gold-and-best").drawing().shapes().stream()
                        .filter(shape -> shape instanceof Shape.Panel panel && Difference.MARK.equals(panel.border()))
                        .count()))
                .isEqualTo(4);

        press("line 4");
        await(() -> editor().getCurrentParagraph(), line -> line == 3);
        assertThat(fx(() -> tab().session.sentence().get())).isEqualTo("Ann sees ducks");
        robot.interact(() -> editor().replaceText("# Edited.\n" + GRAMMAR.replace("@ -3", "@ -0.1")));
        turnToBank();
        await(() -> robot.lookup("#grammar-changed").query().isVisible(), shown -> shown);
        press("line 6");
        await(() -> editor().getCurrentParagraph(), line -> line == 6);

        turnToBank();
        robot.clickOn("no reading");
        awaitText("#wrong-count", "1 sentence with this error");
        awaitText("#missing-entries", "sleeps => S\\NP");
        press("#add-entries");
        await(() -> editor().getText(), text -> text.endsWith("sleeps => S\\NP\n"));
        turnToBank();
        press("#evaluate");
        await(
                () -> text("#bank-score"),
                score -> score.startsWith("100.0% of words") && score.endsWith("100.0% have every word right"));
        assertThat(fx(this::errorRows)).isEmpty();
        assertThat(fx(() -> robot.lookup("#grammar-changed").query().isVisible()))
                .isFalse();
    }

    @Test
    void aBankAloneIsTestedOnEveryTenthTreeEvenAfterItsGrammarIsOpened() {
        openBank("kitchen.conllu");
        robot.clickOn("Evaluate");
        evaluate("Tested 4 sentences that the grammar was not made from.");
        press("#only-gold .hyperlink");
        await(stage::getTitle, title -> title.startsWith("kitchen.cdg"));
        turnToBank();
        fill("#bank-longest", "7");
        evaluate("Tested 1 sentence that the grammar was not made from.");
        fill("#bank-longest", "1");
        robot.clickOn("#bank-longest").type(KeyCode.ENTER);
        awaitText("#evaluate-status", "No sentence is that short, so nothing was tested.");
    }
}
