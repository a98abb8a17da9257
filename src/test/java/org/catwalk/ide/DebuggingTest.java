package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.catwalk.Examples;
import org.catwalk.ide.model.Breakpoints;
import org.catwalk.ide.model.Preferences;
import org.catwalk.source.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggingTest extends WindowTest {
    @TempDir
    Path folder;

    private void replace(String old, String text) {
        robot.interact(() -> {
            int at = editor().getText().indexOf(old);
            editor().replaceText(at, at + old.length(), text);
        });
    }

    @Test
    void theSuiteMarksWhatAnEditBrokeAndOneClickMendsIt() {
        openSample("first.pcg");
        awaitText("#sentences-tab", "Sentences 10/10");
        robot.clickOn("#sentences-tab");
        replace("(np\\s)/np", "np\\(np\\s)");
        await(
                () -> rows("#sentences"),
                rows -> !rows.isEmpty() && rows.get(0).startsWith("Just broken: Alice feeds the hungry cat"));
        robot.clickOn(find("#apply-0"));
        awaitText("#sentences-tab", "Sentences 10/10");
        assertThat(fx(() -> editor().getText())).isEqualTo(Examples.sampleText("first.pcg"));
        shortcut(KeyCode.Z);
        awaitText("#verdict", "Rejected");
    }

    @Test
    void aSentenceIsFiledAndSavedBesideThoseOnDisk() throws IOException {
        answers.path = Files.writeString(folder.resolve("g.pcg"), "a :: s\nb :: s/s");
        Path suite = Files.writeString(folder.resolve("g.sentences"), "a");
        shortcut(KeyCode.O);
        robot.clickOn(find("#sentences-tab"));
        await(() -> rows("#sentences"), List.of("a", "No sentence uses b, s/s")::equals);
        setSentence("a b");
        robot.clickOn("#add-bad");
        awaitText("#sentences-tab", "Sentences 2/2");
        Files.writeString(suite, "a\nb a");
        shortcut(KeyCode.S);
        assertThat(Files.readString(suite).lines().filter(line -> !line.isEmpty()))
                .containsExactly("a", "b a", "*a b");
    }

    @Test
    void continueStopsAtEachKindOfBreakpoint() {
        openSample("first.pcg");
        setSentence("Bob runs");
        shortcut(KeyCode.DIGIT2);
        awaitText("#place", "1 of 6");
        Breakpoints breakpoints =
                workbench.current().get().orElseThrow().session.breakpoints();
        robot.interact(() -> breakpoints.rules().add("Shifting")).type(KeyCode.F9);
        awaitText("#place", "4 of 6");
        robot.interact(() -> breakpoints.cells().add(Origin.ofWords(0, 2))).type(KeyCode.F9);
        awaitText("#place", "5 of 6");
        robot.interact(() -> {
            breakpoints.rules().clear();
            breakpoints.text().set("▷s");
        });
        robot.clickOn("#continue-back");
        awaitText("#place", "3 of 6");
        robot.clickOn(fx(() -> robot.lookup(".lineno")
                .match(node -> ((Label) node).getText().strip().equals("12"))
                .<Node>query()));
        robot.clickOn("#continue-back");
        awaitText("#place", "2 of 6");
    }

    @Test
    void namesAreCompletedFoundRenamedAndFixed() {
        openText("pcg", "w :: s/nuon % noun\nv :: noun/noun", "w");
        robot.clickOn(find(".quick-fix"));
        await(() -> editor().getText(), text -> text.startsWith("w :: s/noun"));
        await(() -> rows("#problems"), List::isEmpty);
        caretAfter("v :: no");
        robot.type(KeyCode.F12);
        assertThat(fx(() -> editor().getCaretPosition())).isEqualTo(7);
        robot.type(KeyCode.F2);
        awaitText("#matches", "1 of 3");
        robot.write("n").type(KeyCode.ENTER);
        assertThat(fx(() -> editor().getText())).isEqualTo("w :: s/n % noun\nv :: n/n");
        caretAfter("n/n");
        robot.write("\\oti").push(KeyCode.CONTROL, KeyCode.SPACE);
        shortcut(KeyCode.SLASH);
        assertThat(fx(() -> editor().getText())).endsWith("\n% v :: n/n⊗");
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        answers.path = Files.writeString(folder.resolve("g.pcg"), "a :: s");
        shortcut(KeyCode.O);
        find("#editor");
        replace("a", "mine");
        Files.writeString(answers.path, "theirs :: s");
        answers.reload = true;
        shortcut(KeyCode.S);
        assertThat(fx(() -> editor().getText())).isEqualTo("theirs :: s");
        shortcut(KeyCode.Z);
        assertThat(fx(() -> editor().getText())).isEqualTo("mine :: s");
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
        robot.interact(
                () -> workbench = new Workbench(stage, answers, new Preferences(settings.resolve("settings.json"))));
        await(stage::getTitle, title -> title.startsWith("lost.pcg ●"));
        assertThat(stage.getScene().getRoot().getStyle()).contains("15px");
        shortcut(KeyCode.W);
        assertThat(drafts.toFile().list()).containsExactly("1.1-b.json");
    }
}
