package org.catwalk.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Preferences;
import org.catwalk.ide.model.Progress;
import org.catwalk.ide.model.Proving;
import org.catwalk.lesson.Lesson;
import org.catwalk.lesson.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TeachingTest extends WindowTest {
    @TempDir
    Path folder;

    static Stream<String> lessons() {
        return Lesson.builtIn().stream().map(Lesson::key);
    }

    private void check(String start) {
        await(() -> tab().session.busy().get(), busy -> !busy);
        press("#check");
        await(() -> text("#mark"), mark -> mark.startsWith(start));
    }

    private void proveByHints() {
        Proving proving = tab().results.proving;
        await(() -> proving.state().get(), Optional::isPresent);
        while (!fx(proving::isProved)) {
            ProofState before = fx(() -> proving.state().get().orElseThrow());
            press("#proof-hint");
            await(() -> proving.hint().get(), Optional::isPresent);
            robot.interact(() -> proving.hint()
                    .get()
                    .ifPresent(hint -> robot.lookup("#part-" + hint.part())
                            .queryAs(MenuButton.class)
                            .getItems()
                            .get(hint.move())
                            .fire()));
            await(() -> proving.state().get().orElseThrow(), now -> !now.equals(before));
        }
    }

    private void answer(Task task, boolean rightly) {
        switch (task.kind()) {
            case CATEGORY -> fill("#answer", rightly ? " (" + task.expected().get(0) + ")" : "s");
            case NUMBER -> fill("#answer", task.expected().get(0) + (rightly ? "" : "0"));
            case RIGHT ->
                press("#option-"
                        + task.options().stream()
                                .map(Task.Option::right)
                                .toList()
                                .indexOf(rightly));
            case SUITE -> robot.interact(() -> editor().appendText(rightly ? task.solution() + "\n" : "\n"));
            case READINGS ->
                setSentence(
                        rightly
                                ? task.solution()
                                : fx(() -> tab().session.sentence().get()));
            case PROVE -> {
                if (rightly) {
                    proveByHints();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyTaskRefusesAWrongAnswerAndTakesTheRightOne(String key) {
        Lesson lesson = Lesson.builtIn().stream()
                .filter(known -> known.key().equals(key))
                .findFirst()
                .orElseThrow();
        press("#lesson-" + key.replace('.', '-'));
        for (Lesson.Page page : lesson.pages()) {
            Task task = page.task().orElseThrow();
            answer(task, false);
            check("Not yet.");
            answer(task, true);
            check("Right.");
            press("#next-page");
        }
        Preferences stored = new Preferences(settings.resolve("settings.json"));
        await(
                () -> new Progress(stored, new Background(Runnable::run, fault -> {})).pagesDone(lesson),
                done -> done == lesson.pages().size());
    }

    @Test
    void aWrongMoveIsExplainedAndARightOneCanBeUndone() {
        openSample("first.pcg");
        setSentence("Bob runs");
        shortcut(KeyCode.DIGIT4);
        await(() -> drawn("#own-proof"), texts -> texts.size() == 2);
        robot.clickOn("#part-0").clickOn("Bob :: np");
        await(() -> drawn("#own-proof"), texts -> texts.contains("np"));
        robot.clickOn("#part-2").clickOn("runs :: np\\s");
        await(() -> drawn("#own-proof"), texts -> texts.contains("np\\s"));
        robot.clickOn("#part-1").clickOn("/E");
        awaitText("#proof-message", "This rule needs the left phrase to seek something on its right, and np does not.");
        robot.clickOn("#part-1").clickOn("\\E");
        awaitText("#proof-message", "Proved: the whole sentence is s.");
        robot.clickOn("#proof-undo");
        await(() -> drawn("#own-proof"), texts -> !texts.contains("s"));
    }

    @Test
    void aPredictionIsComparedAsACategory() {
        openSample("english.pcg");
        setSentence("John saw Mary");
        shortcut(KeyCode.P);
        await(() -> text("#place"), place -> place.startsWith("1 of"));
        robot.interact(
                () -> IntStream.range(0, 20).forEach(i -> tab().results.stepper.step(1)));
        await(
                () -> text("#question"),
                question -> question.endsWith("What category does the next step give “saw Mary”?"));
        assertThat(fx(() -> drawn("#inference"))).contains("?");
        assertThat(fx(() -> rows("#agenda"))).isEmpty();
        robot.clickOn("#prediction").write("s/np").type(KeyCode.ENTER);
        await(() -> text("#question"), question -> question.startsWith("No, not s/np."));
        fill("#prediction", "VP");
        robot.type(KeyCode.ENTER);
        await(() -> text("#question"), question -> question.startsWith("Right. 0 of 1"));
    }

    @Test
    void aFigureGoesToAFileAndToTheClipboard() {
        openSample("first.cdg");
        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        answers.path = folder.resolve("arcs.svg");
        press("#export-save");
        awaitText("#export-status", "Saved arcs.svg.");
        assertThat(answers.path).content(UTF_8).contains(">hungry<");
        ChoiceBox<?> form = (ChoiceBox<?>) find("#export-form");
        robot.interact(() -> form.getSelectionModel()
                .select(form.getItems().stream().map(String::valueOf).toList().indexOf("LaTeX snippet")));
        press("#export-copy");
        awaitText("#export-status", "Copied.");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).contains("\\begin{dependency}");
    }

    @Test
    void oneKeyLeavesTheSentenceTheChartAndTheStep() {
        openSample("first.pcg");
        robot.type(KeyCode.F11);
        await(() -> drawn("#chart"), texts -> texts.contains("Alice"));
        assertThat(fx(() -> robot.lookup("#editor").queryAll())).isEmpty();
        assertThat(fx(() -> robot.lookup("#agenda").queryAll())).isEmpty();
        assertThat(stage.getScene().getRoot().getStyle()).contains("21px");
        robot.type(KeyCode.F11);
        assertThat(find("#editor").isVisible()).isTrue();
    }
}
