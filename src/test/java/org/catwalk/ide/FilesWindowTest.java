package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import org.catwalk.ide.editor.CodeText;
import org.catwalk.ide.gallery.Sample;
import org.catwalk.ide.model.Preferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesWindowTest extends WindowTest {
    @TempDir
    Path folder;

    private void open(String grammar, String suite) throws IOException {
        answers.path = Files.writeString(folder.resolve("g.pcg"), grammar);
        Files.writeString(folder.resolve("g.sentences"), suite);
        shortcut(KeyCode.O);
        find("#editor");
    }

    private void startAgain() {
        robot.interact(() -> {
            workbench = new Workbench(stage, answers, new Preferences(settings.resolve("settings.json")));
            stage.show();
        });
    }

    private String suite() {
        return fx(() -> tab().session.document().suiteText().get());
    }

    @Test
    void aConflictShowsBothTextsAndUndoBringsMineBack() throws IOException {
        open("a :: s\n", "a\n");
        robot.interact(() -> editor().appendText("mine :: s\n"));
        Files.writeString(answers.path, "a :: s\ntheirs :: s\n");
        shortcut(KeyCode.S);
        CodeText theirs = (CodeText) find("#their-text");
        await(() -> theirs.getStyleOfChar(8), styles -> styles.contains("linked"));
        assertThat(fx(() -> theirs.getStyleOfChar(0))).doesNotContain("linked");
        CodeText mine = (CodeText) find("#my-text");
        assertThat(fx(() -> mine.getText())).isEqualTo("a :: s\nmine :: s\n");
        assertThat(answers.path).hasContent("a :: s\ntheirs :: s\n");
        press("#keep-theirs");
        assertThat(fx(() -> editor().getText())).isEqualTo("a :: s\ntheirs :: s\n");
        await(() -> stage.getScene().getFocusOwner(), CodeText.class::isInstance);
        robot.interact(() -> editor().undo());
        assertThat(fx(() -> editor().getText())).isEqualTo("a :: s\nmine :: s\n");
    }

    @Test
    void aSuiteThatChangesOnDiskIsRunAgain() throws IOException {
        open("a :: s\n", "a\n");
        awaitText("#sentences-tab", "Sentences 1/1");
        Files.writeString(folder.resolve("g.sentences"), "a\na a\n");
        awaitText("#sentences-tab", "Sentences 1/2");
    }

    @Test
    void suiteLinesAreTurnedRoundRemovedAndEdited() throws IOException {
        open("a :: s\n", "a % why\na a\n");
        awaitText("#sentences-tab", "Sentences 1/2");
        press("#add-bad");
        awaitText("#suite-remark", "The suite said the opposite, so “a” became “*a”.");
        assertThat(suite()).isEqualTo("*a % why\na a\n");
        press("#undo-suite");
        await(
                () -> rows("#sentences"),
                rows -> rows.size() == 2 && rows.stream().noneMatch(row -> row.contains("*")));
        robot.interact(() -> {
            ListView<?> list = robot.lookup("#sentences").queryListView();
            list.getSelectionModel().select(rows("#sentences").get(0).startsWith("a a") ? 0 : 1);
            list.requestFocus();
        });
        robot.type(KeyCode.DELETE);
        assertThat(suite()).isEqualTo("a % why\n");
        press("#edit-suite");
        find("#suite-editor");
        robot.write("*a");
        await(() -> tab().problems().count().get(), count -> count == 1);
        press("#problems-tab");
        await(
                () -> rows("#problems"),
                List.of("Suite 2:1  this contradicts line 1, so no grammar can pass both")::equals);
    }

    @Test
    void aGrammarWithErrorsHasNoScoreAndAnEmptyListIsFolded() {
        openSample("first.pcg");
        await(() -> text("#sentences-tab"), title -> title.matches("Sentences (\\d+)/\\1"));
        assertThat(fx(() -> robot.lookup("#problems").tryQuery())).isEmpty();
        robot.interact(() -> editor().appendText("\nw :: ("));
        awaitText("#sentences-tab", "Sentences");
        awaitText("#status-plain", "The grammar has 1 error.");
        find("#problems");
        robot.interact(() -> editor().undo());
        await(() -> robot.lookup("#problems").tryQuery(), Optional::isEmpty);
    }

    @Test
    void aDraftOfAProcessThatDiedComesBack() throws IOException {
        Path drafts = Files.createDirectories(settings.resolve("drafts"));
        Files.writeString(
                drafts.resolve("1.1-a.json"),
                "{\"version\":1,\"name\":\"lost.pcg\",\"text\":\"a :: s\",\"suite\":\"a\\n\"}");
        Files.writeString(drafts.resolve("1.1-b.json"), "{ damaged");
        Files.writeString(
                settings.resolve("settings.json"), "{\"version\":1,\"dark\":true,\"textSize\":15,\"recent\":[]}");
        startAgain();
        await(stage::getTitle, title -> title.startsWith("lost.pcg ●"));
        assertThat(stage.getScene().getRoot().getStyle()).contains("15px");
        shortcut(KeyCode.W);
        await(() -> List.of(drafts.toFile().list()), List.of("1.1-b.json")::equals);
    }

    @Test
    void openTabsComeBackWithTheirSentences() throws IOException {
        open("a :: s\n", "a\n");
        setSentence("a a");
        robot.interact(
                () -> workbench.add(Sample.named("first.pcg").orElseThrow().copy()));
        press("#bank-kitchen-auto");
        Path bank = Files.writeString(folder.resolve("b.conllu"), "1\ta\t_\t_\t_\t_\t0\troot\t_\t_\n");
        robot.interact(() -> workbench.open(List.of(bank)));
        await(stage::getTitle, "b.conllu – Catwalk"::equals);
        robot.interact(() -> workbench.tabs.getSelectionModel().select(1));
        robot.interact(workbench::quit);
        await(stage::isShowing, showing -> !showing);
        startAgain();
        await(
                () -> workbench.tabs.getTabs().stream().map(Tab::getText).toList(),
                List.of("Samples", "g.pcg", "first.pcg", "kitchen.auto", "b.conllu")::equals);
        await(stage::getTitle, "g.pcg – Catwalk"::equals);
        assertThat(fx(() -> tab().session.sentence().get())).isEqualTo("a a");
    }

    @Test
    void aModelOpensWithItsGrammarAndJudgesTheSuiteAsOneTypes() throws IOException {
        Files.writeString(folder.resolve("g.model"), "ann => a\nsleep => {b}\n");
        open(
                "Ann :: np : ann\nsleeps :: np\\s : λx. sleep(x)\nnaps :: np\\s : λx. sleep(x) ∧ brief(x)\n",
                "Ann sleeps\n=> true: Ann sleeps\n=> Ann naps ⊨ Ann sleeps\n=> Ann sleeps ⊨ Ann naps\n");
        awaitText("#sentences-tab", "Sentences 2/4");
        press("#sentences-tab");
        await(
                () -> String.join("\n", rows("#sentences")),
                rows -> rows.contains("should be true, but is false") && rows.contains("countermodel"));
        answers.path = folder.resolve("g.model");
        shortcut(KeyCode.O);
        CodeText model = (CodeText) find("#model-editor");
        robot.interact(() -> model.replaceText("ann => a\nsleep => {a, carl}\n"));
        awaitText("#sentences-tab", "Sentences 3/4");
        await(() -> drawn("#model-picture"), texts -> texts.contains("carl"));
        shortcut(KeyCode.S);
        await(stage::getTitle, "g.pcg – Catwalk"::equals);
        assertThat(folder.resolve("g.model")).content().contains("carl");
    }

    @Test
    void aModelAloneGetsATabWithItsProblems() throws IOException {
        answers.path = Files.writeString(folder.resolve("m.model"), "dog => {rex}\ncat => {\n");
        shortcut(KeyCode.O);
        await(() -> rows("#problems"), rows -> rows.size() == 1);
        await(() -> drawn("#model-picture"), texts -> texts.contains("rex"));
        assertThat(stage.getTitle()).isEqualTo("m.model – Catwalk");
    }
}
