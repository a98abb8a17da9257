package org.catwalk.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.catwalk.Examples;
import org.catwalk.figure.drawing.Box;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.editor.CodeText;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Preferences;
import org.catwalk.ide.model.files.FileSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** A fresh window for each test, with dialogs that answer as the test has told them to. */
abstract class WindowTest extends ApplicationTest {
    static final class Answers implements Dialogs {
        final List<String> errors = new CopyOnWriteArrayList<>();
        volatile Path path;

        volatile Closing closing = Closing.DISCARD;

        @Override
        public List<Path> chooseToOpen(String kind, List<String> extensions) {
            return List.of(path);
        }

        @Override
        public Optional<Path> chooseToSave(FileSet files) {
            return Optional.ofNullable(path);
        }

        @Override
        public Optional<Path> chooseToExport(String name, String extension) {
            return Optional.ofNullable(path);
        }

        @Override
        public Closing askToSave(FileSet files) {
            return closing;
        }

        @Override
        public void showError(String what, String why) {
            errors.add(why);
        }
    }

    final FxRobot robot = new FxRobot();
    final Answers answers = new Answers();

    @TempDir
    Path settings;

    Stage stage;
    Workbench workbench;

    @Override
    public void start(Stage primary) {
        stage = primary;
        workbench = new Workbench(stage, answers, new Preferences(settings.resolve("settings.json")));
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
    }

    @AfterEach
    void nothingWentWrong() {
        answers.closing = Dialogs.Closing.DISCARD;
        robot.interact(workbench::quit);
        await(stage::isShowing, showing -> !showing);
        assertThat(answers.errors).isEmpty();
    }

    void openSample(String name) {
        Button card = (Button) find("#sample-" + name.replace('.', '-'));
        robot.interact(card::fire);
        await(() -> text("#verdict"), verdict -> verdict.contains("reading"));
        await(
                () -> lookUp("#reading")
                        .map(view -> ((FigureView) view).drawing().shapes())
                        .orElse(List.of()),
                shapes -> !shapes.isEmpty());
    }

    void openText(String extension, String text, String sentence) {
        Formalism formalism = Examples.grammar(extension, text).formalism();
        robot.interact(() -> workbench.add(new Document(formalism, "test." + extension, text, sentence)));
    }

    Node find(String query) {
        await(() -> lookUp(query), Optional::isPresent);
        return lookUp(query).orElseThrow();
    }

    /** The window's thread may be changing the scene, so only that thread may walk it. */
    private Optional<Node> lookUp(String query) {
        return Platform.isFxApplicationThread()
                ? robot.lookup(query).tryQuery()
                : fx(() -> robot.lookup(query).tryQuery());
    }

    FigureView figure(String query) {
        return (FigureView) lookUp(query).orElseThrow();
    }

    CodeText editor() {
        return (CodeText) lookUp("#editor").orElseThrow();
    }

    String text(String query) {
        return lookUp(query)
                .map(node -> node instanceof Labeled labeled ? labeled.getText() : node.getAccessibleText())
                .orElse("");
    }

    /** What the rows of a list or a tree show. */
    List<String> rows(String query) {
        return lookUp(query).stream()
                .flatMap(list -> list.lookupAll(".indexed-cell").stream())
                .map(cell -> (IndexedCell<?>) cell)
                .filter(cell -> cell.isVisible() && !cell.isEmpty() && cell.getText() != null)
                .sorted(Comparator.comparingInt(IndexedCell::getIndex))
                .map(Labeled::getText)
                .distinct()
                .toList();
    }

    List<String> drawn(String query) {
        return lookUp(query).isEmpty()
                ? List.of()
                : Examples.texts(figure(query).drawing());
    }

    /** Where on the screen a figure first shows this text. */
    Point2D at(String query, String text) {
        await(() -> drawn(query), texts -> texts.contains(text));
        return fx(() -> {
            FigureView view = figure(query);
            view.getScene().getRoot().layout();
            Box box = view.drawing().texts().stream()
                    .filter(shape -> shape.caption().text().equals(text))
                    .findFirst()
                    .orElseThrow()
                    .bounds();
            return view.localToScreen(view.locate(box.centre(), box.y() + box.height() / 2));
        });
    }

    void shortcut(KeyCode key) {
        robot.push(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN));
    }

    void setSentence(String sentence) {
        fill("#sentence", sentence);
    }

    void fill(String query, String text) {
        TextField field = (TextField) find(query);
        robot.interact(() -> field.setText(text));
    }

    /** Also where the button is scrolled out of sight. */
    void press(String query) {
        robot.interact(((ButtonBase) find(query))::fire);
    }

    GrammarTab tab() {
        return workbench.current().get().orElseThrow();
    }

    /** Puts the caret just after the first occurrence of some text. */
    void caretAfter(String text) {
        robot.interact(() -> {
            editor().requestFocus();
            editor().moveTo(editor().getText().indexOf(text) + text.length());
        });
    }

    <T> T fx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, question);
    }

    void awaitText(String query, String expected) {
        await(() -> text(query), expected::equals);
    }

    /** Work is done off the window's thread, so what a test expects comes a little later. */
    <T> void await(Callable<T> question, Predicate<T> expected) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Integer.getInteger("patience", 30));
        T answer = fx(question);
        while (!expected.test(answer) && System.nanoTime() < deadline) {
            WaitForAsyncUtils.sleep(15, TimeUnit.MILLISECONDS);
            answer = fx(question);
        }
        assertThat(expected.test(answer)).as("the last answer was %s", answer).isTrue();
    }
}
