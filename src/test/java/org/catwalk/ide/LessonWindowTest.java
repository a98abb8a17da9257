package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Preferences;
import org.catwalk.ide.model.Progress;
import org.catwalk.ide.model.Proving;
import org.catwalk.lambda.reduction.Exercise;
import org.catwalk.lambda.reduction.Reduction;
import org.catwalk.lesson.Answer;
import org.catwalk.lesson.Lesson;
import org.catwalk.lesson.Material;
import org.catwalk.lesson.Solutions;
import org.catwalk.lesson.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonWindowTest extends WindowTest {
    @TempDir
    Path folder;

    static Stream<String> lessons() {
        return Lesson.builtIn().stream().map(Lesson::key);
    }

    private void check(boolean right) {
        await(() -> tab().session.busy().get(), busy -> !busy);
        press("#check");
        await(() -> text("#mark"), mark -> mark != null && mark.startsWith("Right") == right);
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
                            .filtered(item -> before.parts()
                                    .get(hint.part())
                                    .moves()
                                    .get(hint.move())
                                    .title()
                                    .equals(item.getText()))
                            .get(0)
                            .fire()));
            await(() -> proving.state().get().orElseThrow(), now -> !now.equals(before));
        }
    }

    private void reduce(String term) {
        for (Exercise now = Exercise.of(term); !now.isDone(); ) {
            now = new Exercise(
                    Reduction.next(now.term(), now.pointwise()).orElseThrow().after(), now.pointwise());
            fill("#lesson #exercise-answer", now.text());
            press("#lesson #exercise-check");
            await(
                    () -> robot.lookup("#lesson #exercise-answer")
                            .queryTextInputControl()
                            .getText(),
                    String::isEmpty);
        }
    }

    private void solve(Task task) {
        switch (task.kind()) {
            case CATEGORY -> fill("#answer", " (" + task.expected() + ")");
            case NUMBER -> fill("#answer", task.expected());
            case RIGHT ->
                press("#option-"
                        + task.answers().stream().map(Answer::right).toList().indexOf(true));
            case SUITE ->
                robot.interact(() -> {
                    Document open = tab().session.document();
                    Material solved = Solutions.applied(
                            new Material(
                                    open.formalism(),
                                    "",
                                    open.text().get(),
                                    "",
                                    open.model().get()),
                            task.solution());
                    tab().editor.area().replaceText(solved.text());
                    open.model().set(solved.model());
                });
            case READINGS -> setSentence(task.solution());
            case REDUCE -> reduce(task.expected());
            case PROVE -> proveByHints();
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyLessonCanBeTakenToItsEndWhichOffersTheNext(String key) {
        Lesson lesson = Lesson.builtIn().stream()
                .filter(known -> known.key().equals(key))
                .findFirst()
                .orElseThrow();
        press("#lesson-" + key.replace('.', '-'));
        for (Lesson.Page page : lesson.pages()) {
            page.task().ifPresent(task -> {
                solve(task);
                if (task.kind() != Task.Kind.REDUCE) {
                    check(true);
                }
                await(() -> text("#lesson-place"), place -> place.endsWith("✓"));
            });
            press("#next-page");
        }
        await(
                () -> new Progress(
                                new Preferences(settings.resolve("settings.json")),
                                new Background(Runnable::run, fault -> {}))
                        .pagesDone(lesson),
                done -> done == lesson.pages().size());
        press(lesson.nextBuiltIn().isPresent() ? "#next-lesson" : "#end-lesson");
        awaitText(
                "#lesson-place",
                lesson.nextBuiltIn().map(next -> "1 of " + next.pages().size()).orElse(""));
    }

    private void teach(String pages) throws IOException {
        answers.path = Files.writeString(
                folder.resolve("own.md"), "# Own\n```lesson\nformat: 1\nnext: more.md\n```\n" + pages);
        shortcut(KeyCode.O);
        find("#lesson-place");
    }

    @Test
    void adviceIsOffUntilTheStudentAsksForAHintOrLeaves() throws IOException {
        String task =
                "```task\nask: Add it.\nsuite: Alice gives Bob the cat\nsolution: gives :: ((np\\s)/np)/np\n```\n";
        teach("## One\n```setup\nsample: first.pcg\nsentence: Alice gives Bob the cat\n```\n" + task + "## Two\n"
                + task);
        check(false);
        assertThat(fx(() -> tab().session.advising().get())).isFalse();
        assertThat(fx(() -> robot.lookup("Apply").queryAll())).isEmpty();
        press("#task-hint");
        find("Apply");
        assertThat(fx(() -> robot.lookup("#task-help .listing").queryAll())).isEmpty();
        press("#task-hint");
        find("#task-help .listing");
        press("#next-page");
        assertThat(fx(() -> tab().session.advising().get())).isFalse();
        press("#close-lesson");
        assertThat(fx(() -> tab().session.advising().get())).isTrue();
    }

    @Test
    void theArrowKeysGoOnSteppingAfterCheck() throws IOException {
        teach(
                "## One\n```setup\nsample: first.pcg\nsentence: the dog sleeps\noptions: --algorithm cky\nshow: steps\n```\n```task\nask: Which?\nwrong: This | Look again.\nright: That\n```\n");
        awaitText("#place", "1 of 5");
        robot.type(KeyCode.RIGHT);
        awaitText("#place", "2 of 5");
        robot.clickOn("#option-0").clickOn("#check");
        awaitText("#mark", "No. Look again.");
        robot.type(KeyCode.RIGHT);
        awaitText("#place", "3 of 5");
        robot.clickOn("#option-1").clickOn("#check");
        await(() -> text("#lesson-place"), place -> place.endsWith("✓"));
        shortcut(KeyCode.DIGIT9);
        robot.type(KeyCode.SPACE);
        find("#next-lesson");
    }

    @Test
    void theEndingListsWhatIsLeftAndOpensATeachersNextLesson() throws IOException {
        Files.writeString(folder.resolve("more.md"), "```lesson\nformat: 1\n```\n## A\n## B\n## C\n");
        teach("## Read\n## Reduce\n```task\nask: Reduce it.\nreduce: (λx y. see(y, x))(ann, bob)\n```\n");
        press("#next-page");
        press("#next-page");
        press("#open-page-1");
        reduce("(λx y. see(y, x))(ann, bob)");
        awaitText("#lesson-place", "2 of 2 ✓");
        press("#next-page");
        press("#next-lesson");
        awaitText("#lesson-place", "1 of 3");
    }

    @Test
    void aTeacherPreviewsAWorksheetAndSavesItsKey() {
        openSample("first.pcg");
        robot.clickOn("_File").clickOn("Make a Worksheet…");
        await(() -> drawn("#sheet-preview"), texts -> texts.contains("2. Bob runs") && !texts.contains("/E"));
        TextArea sentences = (TextArea) find("#sheet-sentences");
        robot.interact(() -> sentences.setText("the dog sleeps\nBob rnus"));
        await(() -> text("#sheet-status"), status -> status.contains("no word “rnus”"));
        robot.clickOn("Answer key");
        await(() -> drawn("#sheet-preview"), texts -> texts.contains("/E"));
        answers.path = folder.resolve("key.tex");
        press("#sheet-tex");
        awaitText("#sheet-status", "Saved key.tex.");
        assertThat(answers.path).content(StandardCharsets.UTF_8).contains("answers", "1. the dog sleeps");
    }

    @Test
    void theFirstPageCanBeDoneWithTheKeyboardAlone() {
        shortcut(KeyCode.DIGIT9);
        robot.type(KeyCode.SPACE);
        await(() -> robot.lookup("#answer").tryQuery().filter(Node::isFocused), Optional::isPresent);
        robot.write("np").type(KeyCode.ENTER);
        awaitText("#mark", "Right.");
        robot.type(KeyCode.SPACE);
        await(() -> text("#lesson-place"), place -> place.startsWith("2 of"));
    }
}
