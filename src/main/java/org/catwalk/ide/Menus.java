package org.catwalk.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.capability.MultiFile;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.CodeText;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.gallery.Sample;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.files.Part;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** The menu bar. Every command is here, with its shortcut. */
final class Menus extends MenuBar {
    private final Workbench workbench;

    Menus(Workbench workbench, Appearance appearance) {
        this.workbench = workbench;
        getMenus()
                .addAll(
                        file(),
                        edit(),
                        view(appearance),
                        parse(),
                        menu("_Help", item("Syntax and Shortcuts", "F1", () -> workbench.showHelp(getMenus()))));
        setUseSystemMenuBar(true);
    }

    private Menu file() {
        Menu fresh = new Menu("New");
        for (Formalism formalism : Formalisms.ALL) {
            fresh.getItems()
                    .add(item(
                            formalism.name(),
                            fresh.getItems().isEmpty() ? "Shortcut+N" : "",
                            () -> workbench.add(Sample.template(formalism).copy())));
        }
        return menu(
                "_File",
                fresh,
                item("Open…", "Shortcut+O", workbench::open),
                recent(),
                item("Samples and Lessons", "Shortcut+Shift+O", workbench::showGallery),
                new SeparatorMenuItem(),
                onFiles("Save", "Shortcut+S", tab -> workbench.saving.save(tab.files, () -> {})),
                onFiles("Save As…", "Shortcut+Shift+S", tab -> workbench.saving.saveAs(tab.files, () -> {})),
                onTab(
                        "Export Figure or Handout…",
                        "Shortcut+Shift+E",
                        tab -> tab.results.exportBar.open(tab.getContent())),
                onTab("Make a Worksheet…", "", tab -> Teaching.makeWorksheet(workbench, tab)),
                new SeparatorMenuItem(),
                loading("Load Another File First…", workbench.saving::chooseLoadedFirst),
                loading("Load No Other File", document -> document.loadedFirst().set(List.of())),
                new SeparatorMenuItem(),
                item(
                        "Close Tab",
                        "Shortcut+W",
                        () -> workbench.tabs.close(
                                workbench.tabs.getSelectionModel().getSelectedItem())),
                item("Quit", "Shortcut+Q", workbench::quit));
    }

    private Menu recent() {
        Menu menu = new Menu("Open Recent");
        Controls.follow(
                () -> {
                    menu.getItems().clear();
                    for (Path file : workbench.frame.memory().recent().get()) {
                        MenuItem item = item(file.toString(), "", () -> workbench.open(List.of(file)));
                        item.setMnemonicParsing(false);
                        menu.getItems().add(item);
                    }
                    menu.setDisable(menu.getItems().isEmpty());
                },
                workbench.frame.memory().recent());
        return menu;
    }

    /** The editor and the fields have these keys themselves, so the items must not take them away. */
    private Menu edit() {
        return menu(
                "_Edit",
                onText("Undo", CodeText::undo, TextInputControl::undo),
                onText("Redo", CodeText::redo, TextInputControl::redo),
                new SeparatorMenuItem(),
                onText("Cut", CodeText::cut, TextInputControl::cut),
                onText("Copy", CodeText::copy, TextInputControl::copy),
                onText("Paste", CodeText::paste, TextInputControl::paste),
                onText("Select All", CodeText::selectAll, TextInputControl::selectAll),
                new SeparatorMenuItem(),
                onEditor("Find and Replace", "Shortcut+F", Editor::find),
                onEditor("Find Next", "F3", editor -> editor.findNext(1)),
                onEditor("Find Previous", "Shift+F3", editor -> editor.findNext(-1)),
                onEditor("Go to Line", "Ctrl+G", Editor::goToLine),
                new SeparatorMenuItem(),
                onEditor("Complete", "Ctrl+Space", Editor::complete),
                onEditor("Toggle Comment", "Shortcut+Slash", Editor::toggleComment),
                onEditor("Go to Definition", "F12", Editor::goToDefinition),
                onEditor("Find Uses", "Shift+F12", editor -> editor.findUses(false)),
                onEditor("Rename", "F2", editor -> editor.findUses(true)),
                new SeparatorMenuItem(),
                onFiles(
                        "Go to the Next Problem",
                        "Shortcut+J",
                        tab -> tab.problems().goToNext()),
                onFiles(
                        "Fix the Problem",
                        "Shortcut+Shift+J",
                        tab -> tab.problems().fixOne()),
                new SeparatorMenuItem(),
                filing("Add the Sentence to the Suite", "Shortcut+T", true),
                filing("Add It with a Star", "Shortcut+Shift+T", false),
                onTab(
                        "Edit the Suite",
                        "Shortcut+U",
                        tab -> tab.turnTo(Part.SUITE).area().requestFocus()),
                onTab(
                        "Edit the Model",
                        "Shortcut+Shift+U",
                        tab -> tab.turnTo(Part.MODEL).area().requestFocus()));
    }

    private MenuItem filing(String name, String keys, boolean grammatical) {
        return onTab(
                name,
                keys,
                tab -> Optional.of(tab.session.sentence().get())
                        .filter(sentence -> !sentence.isBlank())
                        .ifPresent(sentence -> tab.grammar.suite.add(Words.ofSentence(sentence), grammatical)));
    }

    private Menu view(Appearance appearance) {
        CheckMenuItem dark = new CheckMenuItem("Dark Theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        dark.selectedProperty().bindBidirectional(appearance.dark);
        CheckMenuItem wrap = new CheckMenuItem("Wrap Lines");
        wrap.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+L"));
        wrap.selectedProperty().bindBidirectional(appearance.wrap);
        return menu(
                "_View",
                onTab("Readings", "Shortcut+1", tab -> tab.results.goTo(SentenceSide.Page.READINGS)),
                onTab("Why Not", "Shortcut+8", tab -> tab.results.goTo(SentenceSide.Page.WHY_NOT)),
                onTab("Steps", "Shortcut+2", tab -> tab.results.goTo(SentenceSide.Page.STEPS)),
                onTab("Forest", "Shortcut+3", tab -> tab.results.goTo(SentenceSide.Page.FOREST)),
                onTab("Prove It Yourself", "Shortcut+4", tab -> tab.results.goTo(SentenceSide.Page.PROVE)),
                onTab("Lexicon Table", "Shortcut+5", tab -> tab.grammar.goTo("Table")),
                onTab("Generate Sentences", "Shortcut+6", tab -> tab.grammar.goTo("Generate")),
                onTab("Sentences of the Suite", "Shortcut+7", tab -> tab.grammar.checks.focusSuite()),
                new SeparatorMenuItem(),
                onTab(
                        "Go to the Grammar",
                        "Shortcut+E",
                        tab -> tab.session.reveal(new Span(
                                tab.editor.area().getCaretPosition(),
                                tab.editor.area().getCaretPosition()))),
                onTab("Go to the Sentence", "Shortcut+L", tab -> tab.results.sentenceBar.focusSentence()),
                item("Go to the Lesson", "Shortcut+9", () -> Teaching.goToLesson(workbench)),
                item("Next Tab", "Ctrl+Tab", () -> workbench.tabs.turn(1)),
                item("Previous Tab", "Ctrl+Shift+Tab", () -> workbench.tabs.turn(-1)),
                new SeparatorMenuItem(),
                dark,
                wrap,
                onTab("Lecture Mode", "F11", tab -> appearance.presenting.set(!appearance.presenting.get())),
                item("Larger Text", "Shortcut+Equals", () -> appearance.enlarge(1)),
                item("Smaller Text", "Shortcut+Minus", () -> appearance.enlarge(-1)),
                item("Usual Text Size", "Shortcut+0", appearance::resetSize));
    }

    private Menu parse() {
        return menu(
                "_Parse",
                onTab("Next Reading", "F4", tab -> tab.readings.move(1)),
                onTab("Previous Reading", "Shift+F4", tab -> tab.readings.move(-1)),
                new SeparatorMenuItem(),
                onTab("Step", "F8", tab -> tab.results.steps().transport().step(1)),
                onTab("Step Back", "F7", tab -> tab.results.steps().transport().step(-1)),
                onTab("Continue", "F9", tab -> tab.results.steps().transport().resume(1)),
                onTab(
                        "Continue Back",
                        "Shift+F9",
                        tab -> tab.results.steps().transport().resume(-1)),
                onTab("Step Into", "F6", tab -> tab.results.steps().stepInto()),
                onTab("Step Out", "Shift+F6", tab -> tab.results.steps().stepOut()),
                onTab(
                        "First Step",
                        "Shift+F7",
                        tab -> tab.results.steps().transport().first()),
                onTab(
                        "Last Step",
                        "Shift+F8",
                        tab -> tab.results.steps().transport().last()),
                onTab("Predict the Step", "Shortcut+P", tab -> {
                    tab.results.steps();
                    BooleanProperty on = tab.results.stepper.prediction().active();
                    on.set(!on.get());
                }),
                onTab(
                        "Play or Pause",
                        "F5",
                        tab -> tab.results.steps().transport().togglePlay()),
                new SeparatorMenuItem(),
                onTab("Cancel Parsing", "Shortcut+Period", tab -> tab.session.cancel()));
    }

    private static Menu menu(String name, MenuItem... items) {
        return new Menu(name, null, items);
    }

    private static MenuItem item(String name, String keys, Runnable action) {
        MenuItem item = new MenuItem(name);
        Shortcuts.of(keys, Shortcuts.isMac()).ifPresent(item::setAccelerator);
        item.setOnAction(event -> action.run());
        return item;
    }

    private MenuItem onTab(String name, String keys, Consumer<GrammarTab> action) {
        MenuItem item = item(name, keys, () -> workbench.current().get().ifPresent(action));
        Controls.follow(() -> item.setDisable(workbench.current().get().isEmpty()), workbench.current());
        return item;
    }

    private MenuItem onFiles(String name, String keys, Consumer<FileTab> action) {
        MenuItem item = item(name, keys, () -> workbench.currentFiles().ifPresent(action));
        Controls.follow(
                () -> item.setDisable(workbench.currentFiles().isEmpty()),
                workbench.tabs.getSelectionModel().selectedItemProperty());
        return item;
    }

    /** These commands need the text in sight, so they leave the table or whatever else stands in its place. */
    private MenuItem onEditor(String name, String keys, Consumer<Editor> action) {
        return onFiles(
                name,
                keys,
                tab -> action.accept(tab.editor().getScene() == null ? tab.turnTo(Part.MAIN) : tab.editor()));
    }

    private MenuItem loading(String name, Consumer<Document> action) {
        Supplier<Optional<Document>> document = () -> workbench
                .current()
                .get()
                .map(tab -> tab.session.document())
                .filter(open -> open.formalism().as(MultiFile.class).isPresent());
        MenuItem item = item(name, "", () -> document.get().ifPresent(action));
        Controls.follow(() -> item.setDisable(document.get().isEmpty()), workbench.current());
        return item;
    }

    private MenuItem onText(String name, Consumer<CodeText> inEditor, Consumer<TextInputControl> inField) {
        return onFiles(name, "", tab -> {
            if (getScene().getFocusOwner() instanceof TextInputControl field) {
                inField.accept(field);
            } else {
                inEditor.accept(tab.editor().area());
            }
        });
    }
}
